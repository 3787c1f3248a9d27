using Turnwise.Messages;

namespace Turnwise.Formats.Tables;

/// <summary>Whether a sheet shows a row.</summary>
internal enum Visibility
{
    Shown,
    Hidden,
}

/// <summary>Fills a table row by row from a sheet, whose cells may be merged or hidden.</summary>
internal sealed class SheetBuilder(string name, string? sheet, HiddenCells hiddenCells)
{
    private readonly SheetMarks _marks = new();
    private readonly HashSet<int> _hiddenColumns = [];
    private readonly List<CellValue> _row = [];

    // By column, the cells that are merged down into the current row. Each shows one value for all its rows.
    private readonly Dictionary<int, MergedCell> _mergedCells = [];

    // With the blank ones. One far-out cell or wide span makes each row cost thousands.
    private long _walkedCells;

    public Table Table => field ??= new Table(name) { Sheet = sheet, Marks = _marks };

    /// <summary>The number of the row that is being built.</summary>
    public int RowNumber { get; private set; } = 1;

    /// <summary>What messages call a sheet of a file.</summary>
    public static string NameOf(string file, string sheet) => $"{file}, sheet {Phrases.Quote(sheet)}";

    public void HideColumn(int column) => _hiddenColumns.Add(column);

    /// <summary>Whether a cell of an earlier row reaches down into this column.</summary>
    public bool IsCovered(int column) =>
        _mergedCells.TryGetValue(column, out MergedCell? cell) && cell.Covers(RowNumber);

    /// <summary>Sets a cell of the current row. Columns are counted from 0, with those that are hidden.</summary>
    public void SetCell(int column, CellValue value)
    {
        if (column >= Table.MaxColumns)
        {
            throw new InputException(TableMessages.TooManyTableColumns(name, RowNumber, Table.MaxColumns));
        }

        while (_row.Count <= column)
        {
            _row.Add(CellValue.Blank);
        }

        _row[column] = value;
    }

    /// <summary>Merges a cell of the current row with those below it. Only its first column has its value.</summary>
    public void MergeDown(int firstColumn, int height, int width = 1)
    {
        for (int column = firstColumn; height > 1 && column < firstColumn + width; column++)
        {
            CellValue value = column < _row.Count ? _row[column] : CellValue.Blank;
            _mergedCells[column] = new MergedCell(value, RowNumber, height);
        }
    }

    public void EndMerges() => _mergedCells.Clear();

    public void EndRow(Visibility visibility)
    {
        int width = Math.Max(_row.Count, _mergedCells.Count);
        _walkedCells += width;
        if (_walkedCells > Table.MaxCells)
        {
            throw new InputException(TableMessages.SheetReachesTooFar(name, RowNumber, width));
        }

        foreach ((int column, MergedCell merged) in _mergedCells)
        {
            if (!merged.Reaches(RowNumber))
            {
                _mergedCells.Remove(column);
            }
            else if (merged.Value.Text != "")
            {
                SetCell(column, merged.Value);
            }
        }

        if (visibility == Visibility.Shown || hiddenCells == HiddenCells.Read)
        {
            AddRow(visibility);
        }

        _row.Clear();
        RowNumber++;
    }

    /// <summary>Passes over rows that the file leaves out.</summary>
    public void SkipTo(int rowNumber) => RowNumber = Math.Max(RowNumber, rowNumber);

    private void AddRow(Visibility visibility)
    {
        int row = Table.RowCount;
        int place = 0;
        for (int column = 0; column < _row.Count; column++)
        {
            if (hiddenCells != HiddenCells.LeaveOut || !_hiddenColumns.Contains(column))
            {
                Table.Add(_row[column].Text, _row[column].Kind);
                MarkCell(row, place, column);
                place++;
            }
        }

        Table.EndRow(RowNumber);
        if (visibility == Visibility.Hidden && Table.RowCount > row)
        {
            _marks.AddHiddenRow(row);
        }
    }

    private void MarkCell(int row, int place, int column)
    {
        CellValue value = _row[column];
        if (string.IsNullOrWhiteSpace(value.Text))
        {
            return;
        }

        if (_hiddenColumns.Contains(column))
        {
            _marks.AddHiddenColumn(place);
        }

        if (value.StoredNumber is long number)
        {
            _marks.AddStoredNumber(row, place, number);
        }

        if (_mergedCells.TryGetValue(column, out MergedCell? merged))
        {
            if (merged.IsInTable)
            {
                _marks.AddMergedWithAbove(row, place);
            }

            merged.IsInTable = true;
        }
    }

    private sealed class MergedCell(CellValue value, int firstRowNumber, int height)
    {
        public CellValue Value => value;

        /// <summary>False until one of its rows is added, which is not the first if that was left out.</summary>
        public bool IsInTable { get; set; }

        public bool Reaches(int rowNumber) => rowNumber - firstRowNumber < height;

        public bool Covers(int rowNumber) => rowNumber > firstRowNumber && Reaches(rowNumber);
    }
}
