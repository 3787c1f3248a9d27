using Turnwise.Formats.Cells;
using Turnwise.Formats.Words;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>Reads the headers that lists rely on, which are read whatever their cells hold.</summary>
internal static class EstablishedHeaders
{
    // Ranks a guess behind every header that is known as it stands.
    private const int GuessRank = 1000;

    private static readonly string[] WeakHeaders = Words("weak");
    private static readonly string[] UnitsAsDurationHeaders = Words("unit");
    private static readonly Dictionary<string, HeaderMeaning> KnownHeaders = IndexHeaders();

    /// <summary>Null where the header is none of them.</summary>
    public static HeaderMeaning? Read(string header)
    {
        string folded = HeaderText.Fold(header);
        return Known(folded) ?? KnownWithUnit(header, folded) ?? UnitAsDuration(folded) ?? KnownWithRemark(header);
    }

    /// <summary>A field's own name and its other headers, folded, the surest first.</summary>
    public static string[] Of(Field field) =>
        [.. Words($"header.{field.Name}").Prepend(HeaderText.Fold(field.Name)).Distinct()];

    private static string[] Words(string key) =>
        Array.ConvertAll(Vocabulary.Established[key], word => HeaderText.Fold(word));

    private static HeaderMeaning Meaning(Field field, int rank, string folded) =>
        new(field, rank) { IsEstablished = true, IsWeak = WeakHeaders.Contains(folded) };

    private static Dictionary<string, HeaderMeaning> IndexHeaders()
    {
        Dictionary<string, HeaderMeaning> meanings = [];
        foreach (Field field in Field.All)
        {
            foreach ((int rank, string header) in Of(field).Index())
            {
                meanings.Add(header, Meaning(field, rank, header));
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
        if (!UnitsAsDurationHeaders.Contains(folded))
        {
            return null;
        }

        // Those that are more than a unit, such as "Run hours", are all in hours.
        return Meaning(Field.Duration, GuessRank, folded) with
        {
            Unit = TimeUnit.Find(folded) ?? TimeUnit.Hour,
        };
    }

    private static HeaderMeaning? KnownWithRemark(string header)
    {
        if (BracketedHeader.Of(header) is not { } parts || Known(HeaderText.Fold(parts.Name)) is not { } meaning)
        {
            return null;
        }

        if (meaning.Field is not { } field || parts.ChangesSenseOf(field))
        {
            return null;
        }

        return meaning with
        {
            Rank = meaning.Rank + GuessRank,
        };
    }
}
