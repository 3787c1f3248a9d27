using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>How a cell must stand to a value.</summary>
internal enum Relation
{
    Equal,
    NotEqual,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

/// <summary>One condition on the rows, as the user wrote it: <c>Status!=Done|Closed</c>, <c>Qty&gt;0</c>.</summary>
internal sealed record RowCondition(int Column, Relation Relation, string Value)
{
    public const char Or = '|';

    // Each comes before any that it begins with.
    private static readonly Sign[] Signs =
    [
        new("!=", Relation.NotEqual),
        new("<>", Relation.NotEqual),
        new("<=", Relation.AtMost),
        new(">=", Relation.AtLeast),
        new("<", Relation.Less),
        new(">", Relation.Greater),
        new("=", Relation.Equal),
    ];

    /// <summary>Each alternative, and the whole, since a cell may hold a bar itself.</summary>
    public IEnumerable<string> Alternatives => Value.Split(Or, StringSplitOptions.TrimEntries).Append(Value).Distinct();

    public static RowCondition Parse(string text, TableHeader header, SettingValues settings)
    {
        Split[] splits = [.. Splits(text)];
        if (splits.Length == 0)
        {
            throw settings.Refuse(Setting.Where, FilterMessages.NotACondition(text));
        }

        // A header may hold a sign itself, as "Qty>5" and "Urgent!" do.
        Split split = splits.LastOrDefault(split =>
            header.Texts.Contains(split.Header, StringComparer.OrdinalIgnoreCase) && split.Header != ""
        ) ?? splits[0];
        return new RowCondition(header.ColumnNamed(split.Header, Setting.Where, settings), split.Relation, split.Value);
    }

    /// <summary>Whether it holds for a cell that is below the value, equal to it or above it.</summary>
    public bool Holds(int comparison) =>
        Relation switch
        {
            Relation.Less => comparison < 0,
            Relation.AtMost => comparison <= 0,
            Relation.Greater => comparison > 0,
            Relation.AtLeast => comparison >= 0,
            Relation.Equal => comparison == 0,
            _ => comparison != 0,
        };

    private static IEnumerable<Split> Splits(string text)
    {
        for (int place = 0; place < text.Length; place++)
        {
            if (Array.Find(Signs, sign => text.AsSpan(place).StartsWith(sign.Text)) is { } sign)
            {
                yield return new Split(text[..place].Trim(), sign.Relation, text[(place + sign.Text.Length)..].Trim());
            }
        }
    }

    private sealed record Sign(string Text, Relation Relation);

    private sealed record Split(string Header, Relation Relation, string Value);
}
