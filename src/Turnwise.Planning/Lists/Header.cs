using System.Text;
using Turnwise.Planning.Cells;
using Turnwise.Planning.Tables;

namespace Turnwise.Planning.Lists;

/// <summary>What a header says of its column.</summary>
/// <param name="Field">The field that it names, if any.</param>
/// <param name="Rank">Lower is surer.</param>
/// <param name="Unit">The unit that it states.</param>
internal sealed record Header(Field? Field, int Rank, TimeUnit? Unit)
{
    private const int SearchedRows = 50,
        Unsure = 1000;

    public static Header Read(string text)
    {
        string name = Fold(text);
        if (Known(name) is { } plain)
        {
            return plain;
        }

        // A unit comes last: "Duration (h)", "duration_min", "Time in hours", "DurationHours", "加工时间(分钟)", or alone.
        foreach (TimeUnit unit in TimeUnit.All)
        {
            foreach (string word in unit.Words)
            {
                if (
                    name.EndsWith(word, StringComparison.Ordinal)
                    && name[..^word.Length] is var rest
                    && (Known(rest) ?? (rest.EndsWith("in", StringComparison.Ordinal) ? Known(rest[..^2]) : null))
                        is { Field.Kind: FieldKind.Duration or FieldKind.Time } timed
                    && (rest.Length > 1 || name.Length < text.Length)
                    && (word.Length > 1 || IsSetOff(text))
                )
                {
                    return timed with { Unit = unit };
                }
            }
        }

        if (
            name
            is "hours"
                or "hrs"
                or "minutes"
                or "mins"
                or "seconds"
                or "runhours"
                or "runhrs"
                or "machinehours"
                or "machinehrs"
                or "小时"
                or "分钟"
        )
        {
            return new(Field.Duration, Unsure, TimeUnit.Find(name) ?? TimeUnit.Hour);
        }

        // "Due (dd/mm/yyyy)" is a due date, but "Weight (kg)" is not a weight, nor is "Duration (weeks)" in a known unit.
        int bracket = text.AsSpan().IndexOfAny("([（");
        string note = bracket > 0 ? Fold(text.AsSpan(bracket)) : "";
        return
            bracket > 0
            && Known(Fold(text.AsSpan(0, bracket))) is { } noted
            && noted.Field != Field.Weight
            && (noted.Field != Field.Duration || note is "hmm" or "hhmm" or "hhmmss" or "hmmss")
            ? noted with
            {
                Rank = noted.Rank + Unsure,
            }
            : new(
                null,
                0,
                bracket > 0 ? TimeUnit.Find(note)
                    : text.Split(' ', '_') is [_, .., { Length: > 2 } last] ? TimeUnit.Find(Fold(last))
                    : null
            );
    }

    /// <summary>Lower-case letters and digits only.</summary>
    public static string Fold(ReadOnlySpan<char> text)
    {
        var folded = new StringBuilder();
        foreach (char c in text[..Math.Min(text.Length, 200)])
        {
            folded.Append(char.IsLetterOrDigit(c) ? char.ToLowerInvariant(NumberText.Narrow(c)).ToString() : "");
        }

        return folded.ToString();
    }

    /// <summary>The row with the most known headers, counting the duration double, or else the first of the widest.</summary>
    public static (int Row, int Score) Find(Table table, IReadOnlyList<string> named)
    {
        (int best, int bestScore) = (0, 0);
        for (
            int row = 0;
            row < Math.Min(table.Count, table.IsJson ? 1 : SearchedRows) && !(bestScore >= 4 && row > best + 2);
            row++
        )
        {
            List<object> found = [];
            foreach (string cell in table.Texts(row))
            {
                object? match =
                    named.Contains(cell, StringComparer.OrdinalIgnoreCase) ? cell
                    : cell.Length > 1 || row == 0 ? Read(cell).Field
                    : null;
                if (match is not null && !found.Contains(match))
                {
                    found.Add(match);
                }
            }

            int score = found.Count + (found.Contains(Field.Duration) ? 1 : 0);
            (best, bestScore) =
                score > bestScore || (bestScore == 0 && table.Width(row) > Math.Max(1, table.Width(best) * 2))
                    ? (row, score)
                    : (best, bestScore);
        }

        return (best, bestScore);
    }

    // A one-letter unit must stand apart, or "Durations" would be in seconds.
    private static bool IsSetOff(string text) =>
        text.TrimEnd(')', ']', '）', '.', ' ') is [.., var before, var last]
        && (!char.IsLetter(before) || !char.IsAscii(last));

    private static Header? Known(string name)
    {
        foreach (Field field in Field.All)
        {
            if (Array.IndexOf(field.Headers, name) is int rank and >= 0)
            {
                return new(field, rank, null);
            }
        }

        return null;
    }
}
