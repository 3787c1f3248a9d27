using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>
/// The rows that the user asks for. Values that one column must equal are alternatives, and all else must hold
/// together.
/// </summary>
internal sealed class RowFilter
{
    private readonly Layout _layout;
    private readonly SettingValues _settings;
    private readonly RowCondition[] _conditions;
    private readonly ValueSet[] _wanted;
    private readonly ValueSet[] _unwanted;
    private readonly ColumnComparison[] _comparisons;
    private readonly List<UncomparedCell> _uncompared = [];

    public RowFilter(Layout layout, SettingValues settings)
    {
        _layout = layout;
        _settings = settings;
        _conditions =
        [
            .. settings.All(Setting.Where).Select(text => RowCondition.Parse(text, layout.Header, settings)),
        ];
        _wanted = ValueSets(Relation.Equal);
        _unwanted = ValueSets(Relation.NotEqual);
        _comparisons =
        [
            .. _conditions
                .Where(condition => condition.Relation is not (Relation.Equal or Relation.NotEqual))
                .Select(condition => new ColumnComparison(layout, condition, settings)),
        ];
    }

    public bool IsEmpty => _conditions.Length == 0;

    /// <summary>Whether the user has said just which values of this column to plan.</summary>
    public bool ListsValuesOf(int column) => Array.Exists(_wanted, values => values.Column == column);

    public bool Passes(int row) => HasWantedValues(row) && IsInRange(row);

    public void AddNotices(NoticeList notices)
    {
        foreach (ValueSet values in _unwanted.Where(values => !HasAnyOf(values)))
        {
            notices.Add(FilterMessages.FilterExcludesNothing(_layout.Headers[values.Column], CellsOf(values.Column)));
        }

        foreach (IGrouping<int, UncomparedCell> cells in _uncompared.GroupBy(cell => cell.Column))
        {
            string header = _layout.Headers[cells.Key];
            string[] texts = [.. cells.Select(cell => _layout.Table.Text(cell.Row, cell.Column)).Distinct()];
            notices.AddDoubt(header, FilterMessages.CellsNotCompared(header, cells.Count(), texts));
        }
    }

    /// <summary>The refusal of a filter that no row passes. It shows what the first of its columns does hold.</summary>
    public InputException RefuseAsTooNarrow()
    {
        int column = _conditions[0].Column;
        return _settings.Refuse(
            Setting.Where,
            FilterMessages.NoRowPassesFilter(_layout.Headers[column], CellsOf(column))
        );
    }

    private IEnumerable<string> CellsOf(int column) => _layout.BodyRows.Select(row => _layout.Table.Text(row, column));

    private bool HasAnyOf(ValueSet values) =>
        _layout.BodyRows.Any(row => values.Contains(_layout.Table[row, values.Column]));

    private bool HasWantedValues(int row)
    {
        foreach (ValueSet values in _wanted)
        {
            if (!values.Contains(_layout.Table[row, values.Column]))
            {
                return false;
            }
        }

        foreach (ValueSet values in _unwanted)
        {
            if (values.Contains(_layout.Table[row, values.Column]))
            {
                return false;
            }
        }

        return true;
    }

    private bool IsInRange(int row)
    {
        foreach (ColumnComparison comparison in _comparisons)
        {
            CellOutcome outcome = comparison.Of(row);
            if (outcome == CellOutcome.Unreadable)
            {
                _uncompared.Add(new UncomparedCell(row, comparison.Column));
            }

            if (outcome != CellOutcome.Passes)
            {
                return false;
            }
        }

        return true;
    }

    private ValueSet[] ValueSets(Relation relation) =>
        [
            .. _conditions
                .Where(condition => condition.Relation == relation)
                .GroupBy(condition => condition.Column)
                .Select(column => new ValueSet(column.Key, column.SelectMany(condition => condition.Alternatives))),
        ];

    private sealed record UncomparedCell(int Row, int Column);

    /// <summary>Values for one column, which are compared as names are.</summary>
    private sealed class ValueSet(int column, IEnumerable<string> values)
    {
        private readonly HashSet<string> _values = new(
            values.Select(NameText.Standard),
            StringComparer.OrdinalIgnoreCase
        );

        public int Column => column;

        public bool Contains(ReadOnlySpan<char> cell) =>
            _values.GetAlternateLookup<ReadOnlySpan<char>>().Contains(cell)
            || (!NameText.IsStandard(cell) && _values.Contains(NameText.Standard(cell.ToString())));
    }
}
