using Turnwise.Formats.Cells;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>Tells the field and the unit that one header names.</summary>
internal static class HeaderReader
{
    // Ranks a guess behind every header that is known as it stands.
    private const int GuessRank = 1000;
    private const string OpeningBrackets = "([（";

    private static readonly Dictionary<string, HeaderMeaning> KnownHeaders = IndexHeaders();

    public static HeaderMeaning Read(string header)
    {
        string folded = HeaderText.Fold(header);
        return Known(folded)
            ?? KnownWithUnit(header, folded)
            ?? UnitAsDuration(folded)
            ?? KnownWithRemark(header)
            ?? new HeaderMeaning(Field: null, Unit: UnitOfUnknown(header));
    }

    private static Dictionary<string, HeaderMeaning> IndexHeaders()
    {
        Dictionary<string, HeaderMeaning> meanings = [];
        foreach (Field field in Field.All)
        {
            foreach ((int rank, string header) in field.Headers.Index())
            {
                meanings.Add(header, new HeaderMeaning(field, rank));
            }
        }

        return meanings;
    }

    private static HeaderMeaning? Known(string folded) => KnownHeaders.GetValueOrDefault(folded);

    /// <summary>
    /// A unit comes last: "Duration (h)", "duration_min", "Time in hours", "DurationHours", "加工时间(分钟)".
    /// </summary>
    private static HeaderMeaning? KnownWithUnit(string header, string folded)
    {
        foreach (TimeUnit unit in TimeUnit.All)
        {
            foreach (string unitWord in unit.Words)
            {
                if (KnownBefore(unitWord, header, folded) is { Field.HasTimeUnit: true } meaning)
                {
                    return meaning with { Unit = unit };
                }
            }
        }

        return null;
    }

    private static HeaderMeaning? KnownBefore(string unitWord, string header, string folded)
    {
        if (!folded.EndsWith(unitWord, StringComparison.Ordinal))
        {
            return null;
        }

        // A one-letter unit must stand apart, or "Durations" would be in seconds.
        if (unitWord.Length == 1 && !LastLetterStandsApart(header))
        {
            return null;
        }

        // A one-letter name needs some space or punctuation, as in "p (min)".
        string name = folded[..^unitWord.Length];
        if (name.Length <= 1 && folded.Length == header.Length)
        {
            return null;
        }

        const string In = "in";
        return Known(name) ?? (name.EndsWith(In, StringComparison.Ordinal) ? Known(name[..^In.Length]) : null);
    }

    private static bool LastLetterStandsApart(string header) =>
        header.TrimEnd(')', ']', '）', '.', ' ') is [.., var before, var last]
        && (!char.IsLetter(before) || !char.IsAscii(last));

    private static HeaderMeaning? UnitAsDuration(string folded)
    {
        if (!KnownWords.UnitsAsDurationHeaders.Contains(folded))
        {
            return null;
        }

        // Those that are more than a unit, such as "Run hours", are all in hours.
        return new HeaderMeaning(Field.Duration, GuessRank, TimeUnit.Find(folded) ?? TimeUnit.Hour);
    }

    /// <summary>
    /// "Due (dd/mm/yyyy)" is a due date, but "Weight (kg)" is not a weight, nor is "Duration (weeks)" in a known unit,
    /// nor "Machine (h)" a machine.
    /// </summary>
    private static HeaderMeaning? KnownWithRemark(string header)
    {
        if (SplitAtBracket(header) is not { } parts || Known(parts.Name) is not { } meaning)
        {
            return null;
        }

        bool isInUnknownUnit =
            meaning.Field?.Kind == FieldKind.Duration && !KnownWords.ClockFormats.Contains(parts.Remark);
        bool holdsTimes = meaning.Field is { IsOfRouting: true } && TimeUnit.Find(parts.Remark) is not null;
        if (meaning.Field == Field.Weight || isInUnknownUnit || holdsTimes)
        {
            return null;
        }

        return meaning with
        {
            Rank = meaning.Rank + GuessRank,
        };
    }

    /// <summary>The unit in brackets, or as the last word. The user may yet name the column as a field.</summary>
    private static TimeUnit? UnitOfUnknown(string header)
    {
        if (SplitAtBracket(header) is { } parts)
        {
            return TimeUnit.Find(parts.Remark);
        }

        return header.Split(' ', '_') is [_, .., { Length: > 2 } lastWord]
            ? TimeUnit.Find(HeaderText.Fold(lastWord))
            : null;
    }

    private static NameAndRemark? SplitAtBracket(string header)
    {
        int bracket = header.AsSpan().IndexOfAny(OpeningBrackets);
        if (bracket <= 0)
        {
            return null;
        }

        return new NameAndRemark(HeaderText.Fold(header.AsSpan(0, bracket)), HeaderText.Fold(header.AsSpan(bracket)));
    }

    private sealed record NameAndRemark(string Name, string Remark);
}
