namespace Turnwise.Formats.Tables;

/// <summary>What a sheet shows besides the text of its cells. Rows and columns are places in its table.</summary>
internal sealed class SheetMarks
{
    private readonly List<int> _hiddenRows = [];
    private readonly SortedSet<int> _hiddenColumns = [];
    private readonly HashSet<Place> _mergedWithAbove = [];
    private readonly Dictionary<Place, long> _storedNumbers = [];

    /// <summary>The rows that were read although they are hidden or filtered out, in rising order.</summary>
    public IReadOnlyList<int> HiddenRows => _hiddenRows;

    /// <summary>The columns that were read although they are hidden, in rising order. None is blank.</summary>
    public IReadOnlyCollection<int> HiddenColumns => _hiddenColumns;

    /// <summary>Whether the cell only repeats the one above, with which it is merged.</summary>
    public bool IsMergedWithAbove(int row, int column) => _mergedWithAbove.Contains(new Place(row, column));

    /// <summary>The 7 of a cell that its format shows as PO-0007.</summary>
    public long? StoredNumber(int row, int column) =>
        _storedNumbers.TryGetValue(new Place(row, column), out long number) ? number : null;

    public void AddHiddenRow(int row) => _hiddenRows.Add(row);

    public void AddHiddenColumn(int column) => _hiddenColumns.Add(column);

    public void AddMergedWithAbove(int row, int column) => _mergedWithAbove.Add(new Place(row, column));

    public void AddStoredNumber(int row, int column, long number) => _storedNumbers[new Place(row, column)] = number;

    private readonly record struct Place(int Row, int Column);
}
