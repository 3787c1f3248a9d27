using Turnwise.Formats;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>
/// The rows that the user asks for. Values for one column are alternatives, and every column must match.
/// </summary>
internal sealed class RowFilter
{
    private readonly Layout _layout;
    private readonly SettingValues _settings;
    private readonly Condition[] _conditions;

    public RowFilter(Layout layout, SettingValues settings)
    {
        _layout = layout;
        _settings = settings;
        _conditions =
        [
            .. settings
                .NamedValues(Setting.Where)
                .GroupBy(wanted => layout.Header.ColumnNamed(wanted.Name, Setting.Where, settings))
                .Select(column => new Condition(column.Key, [.. column.Select(wanted => wanted.Value)])),
        ];
    }

    public bool IsEmpty => _conditions.Length == 0;

    public bool Passes(int row)
    {
        foreach (Condition condition in _conditions)
        {
            if (!condition.IsMetBy(_layout.Table[row, condition.Column]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The refusal of a filter that no row passes. It shows what the first of its columns does hold.</summary>
    public InputException RefuseAsTooNarrow()
    {
        int column = _conditions[0].Column;
        IEnumerable<string> values = _layout.BodyRows.Select(row => _layout.Table.Text(row, column));
        return _settings.Refuse(Setting.Where, RowMessages.NoRowPassesFilter(_layout.Headers[column], values));
    }

    private sealed record Condition(int Column, string[] Values)
    {
        public bool IsMetBy(ReadOnlySpan<char> cell)
        {
            foreach (string value in Values)
            {
                if (cell.Equals(value, StringComparison.OrdinalIgnoreCase))
                {
                    return true;
                }
            }

            return false;
        }
    }
}
