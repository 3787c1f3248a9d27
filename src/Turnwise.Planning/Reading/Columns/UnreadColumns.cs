using Turnwise.Messages;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>A column that is only carried along.</summary>
internal sealed record UnreadColumn(int Index, string Header, HeaderMeaning Meaning, CellSample Sample)
{
    /// <summary>Whether its header says nothing, so that only its cells can.</summary>
    public bool IsUnexplained => !Meaning.IsKnown && !Meaning.IsUnrelated;

    /// <summary>Whether it holds amounts or times of which nothing is known.</summary>
    public bool HoldsUnexplainedAmounts =>
        IsUnexplained && Sample is { HoldsDurations: true, IsAllZero: false, HoldsCodes: false, HoldsFlags: false };

    public bool Suggests(Field field) => Meaning.Suggests(field) && !Meaning.IsUnrelated;
}

/// <summary>The columns of a list that are not read, and which of them could be a field.</summary>
internal sealed class UnreadColumns
{
    // What a schedule that Turnwise wrote has before the list's own columns.
    private const int ScheduleColumns = 6;

    // A sheet this wide has a column for each day or the like.
    private const int MaxColumns = 300;

    private readonly Layout _layout;

    /// <param name="layout">The list.</param>
    /// <param name="rows">The rows to judge by.</param>
    public UnreadColumns(Layout layout, IReadOnlyList<int> rows)
    {
        _layout = layout;
        int columns = layout.Table.IsJson ? 0 : Math.Min(layout.Headers.Length, MaxColumns);
        All =
        [
            .. Enumerable
                .Range(0, columns)
                .Skip(layout.IsSchedule ? ScheduleColumns : 0)
                .Where(column => !layout.Reads(column) && layout.Headers[column] != "")
                .Select(column => new UnreadColumn(
                    column,
                    layout.Headers[column],
                    layout.Header.Meanings[column],
                    CellSample.Of(layout.Table, column, rows)
                ))
                .Where(column => column.Sample.Cells.Length > 0),
        ];
    }

    public List<UnreadColumn> All { get; }

    /// <summary>For a list whose rows have not been sorted yet.</summary>
    public static UnreadColumns OfFirstRows(Layout layout) =>
        new(layout, [.. layout.BodyRows.Take(CellSample.MaxCells)]);

    /// <summary>Those whose header suggests the field and whose cells fit it, the likeliest first.</summary>
    public List<UnreadColumn> Suggesting(Field field) =>
        [
            .. All.Where(column => column.Suggests(field) && ColumnFit.CouldHold(column.Sample, field))
                .OrderByDescending(column => column.Meaning.Field == field)
                .ThenBy(column => column.Meaning.Hints.Count),
        ];

    /// <summary>Those whose cells could be durations, the likeliest first.</summary>
    public List<UnreadColumn> Durations() =>
        [
            .. All.Where(column => column.Sample is { HoldsDurations: true, IsAllZero: false })
                .Where(column => SuggestsDuration(column) || column.HoldsUnexplainedAmounts)
                .OrderByDescending(SuggestsDuration)
                .ThenByDescending(column => column.Meaning.UnitAs(Field.Duration) is not null)
                .ThenBy(column => column.Meaning.Hints.Count),
        ];

    /// <summary>Those that hold dates, or numbers under a header like a due date's, the likeliest first.</summary>
    public List<UnreadColumn> DueDates() =>
        [
            .. All.Where(column => column.Sample.HoldsDates || HoldsDueNumbers(column))
                .OrderByDescending(column => column.Suggests(Field.Due))
                .ThenBy(column => column.Meaning.IsUnrelated)
                .ThenBy(column => column.Meaning.IsKnown),
        ];

    /// <summary>The first column of nothing but units of time, where the durations have none of their own.</summary>
    public UnreadColumn? UnitsOfDurations()
    {
        // S and M alone are sizes.
        UnreadColumn? units = All.Find(column =>
            column.Sample.Cells.All(HeaderWords.IsUnit)
            && column.Sample.Cells.Any(cell => cell is "h" or "H" or [_, _, ..])
        );
        if (units is null || !_layout.Has(Field.Duration) || _layout.UnitOf(Field.Duration) is not null)
        {
            return null;
        }

        return CellSample.OfFirst(_layout.Header, _layout[Field.Duration]).HoldsNumbers ? units : null;
    }

    /// <summary>Whether more speaks for it than that it holds numbers.</summary>
    public static bool SuggestsDuration(UnreadColumn column)
    {
        Field[] otherTimes = [Field.Setup, Field.PieceTime, Field.Rate, Field.Wait, Field.Due, Field.Release];
        if (otherTimes.Any(column.Meaning.Suggests))
        {
            return false;
        }

        bool spellsUnits = column.IsUnexplained && !column.Sample.HoldsNumbers && !column.Sample.HoldsTimesOfDay;
        bool isMisspelt = Phrases.Nearest(column.Header, [Field.Duration.Name]) is not null;
        return column.Suggests(Field.Duration) || spellsUnits || isMisspelt;
    }

    private static bool HoldsDueNumbers(UnreadColumn column) =>
        column.Suggests(Field.Due)
        && column.Meaning.Hints.All(hint => hint == Field.Due || hint == Field.Duration)
        && ColumnFit.CouldHold(column.Sample, Field.Due);
}
