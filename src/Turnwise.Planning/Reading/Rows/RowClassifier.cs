using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>Tells the rows that are jobs from titles, totals, notes and the like.</summary>
internal sealed class RowClassifier
{
    // A schedule that Turnwise wrote can be read as a list again. These are its first two columns.
    private const int ScheduleTypeColumn = 0;
    private const int ScheduleIdColumn = 1;

    private readonly Layout _layout;
    private readonly Table _table;
    private readonly TotalDetector _totals;
    private readonly int _idColumn;
    private readonly int _durationColumn;
    private readonly bool _isSchedule;
    private readonly int _firstNoteRow;

    public RowClassifier(Layout layout)
    {
        _layout = layout;
        _table = layout.Table;
        _totals = new TotalDetector(layout);
        _idColumn = layout[Field.Id];
        _durationColumn = layout[Field.Duration];
        _isSchedule = layout.IsSchedule;
        _firstNoteRow = _table.IsJson ? _table.RowCount : FindFirstNoteRow();
    }

    /// <inheritdoc cref="TotalDetector.DoubtfulRows"/>
    public IReadOnlyList<int> DoubtfulTotals => _totals.DoubtfulRows;

    /// <summary>
    /// Why a row below the header is no job, or null if it is one. Rows must be asked about in order.
    /// </summary>
    public SkipReason? Classify(int row)
    {
        if (_table.IsJson || row >= _table.OwnRowCount)
        {
            return null;
        }

        if (row >= _firstNoteRow)
        {
            return SkipReason.Note;
        }

        if (RepeatsHeader(row))
        {
            return SkipReason.RepeatedHeader;
        }

        if (row == _layout.HeaderRow + 1 && _layout.Header.HasUnitsRow)
        {
            return SkipReason.Units;
        }

        if (MergedRows.ContinuesJobAbove(_layout, row))
        {
            return SkipReason.RestOfJob;
        }

        return ClassifyStop(row) ?? ClassifyLoneCell(row) ?? ClassifyTotal(row) ?? ClassifyDetail(row);
    }

    // Odoo and ERPNext write an order once, and its further components in rows that are otherwise blank.
    private SkipReason? ClassifyDetail(int row)
    {
        bool lacksId = _idColumn != Table.NoColumn && _table[row, _idColumn].IsEmpty;
        return lacksId && row > _layout.HeaderRow + 1 && HoldsOnlyAComponent(row) ? SkipReason.Component : null;
    }

    private bool HoldsOnlyAComponent(int row)
    {
        int[] filled = [.. Enumerable.Range(0, _table.Width(row)).Where(column => !_table[row, column].IsEmpty)];
        bool isUnread = Array.TrueForAll(filled, column => column < _layout.Headers.Length && !_layout.Reads(column));
        return isUnread && filled.Any(column => ComponentHeader.Is(_layout.Headers[column]));
    }

    // One cell is compared first, which spares the other rows a string for each cell.
    private bool RepeatsHeader(int row) =>
        _table[row, _layout.Headers.Length - 1].SequenceEqual(_layout.Headers[^1])
        && _table.Texts(row).SequenceEqual(_layout.Headers);

    private SkipReason? ClassifyStop(int row)
    {
        if (!_isSchedule || !_table[row, ScheduleIdColumn].IsEmpty)
        {
            return null;
        }

        return _table[row, ScheduleTypeColumn] switch
        {
            "maintenance" => SkipReason.Maintenance,
            "changeover" => SkipReason.Changeover,
            _ => null,
        };
    }

    private SkipReason? ClassifyLoneCell(int row)
    {
        if (_table.Width(row) != 1)
        {
            return null;
        }

        ReadOnlySpan<char> cell = _table[row, 0];
        if (cell.StartsWith('#') && cell.Contains(' '))
        {
            return SkipReason.Comment;
        }

        return _layout.Headers.Length > 1 && IsPageNumber(cell) ? SkipReason.PageNumber : null;
    }

    private static bool IsPageNumber(ReadOnlySpan<char> cell) =>
        cell.ToString().Split(' ') is [var word, [>= '0' and <= '9', ..], ..] && KnownWords.PageWords.Contains(word);

    private SkipReason? ClassifyTotal(int row)
    {
        RowPosition position = row == _firstNoteRow - 1 ? RowPosition.Last : RowPosition.Inner;
        return _totals.IsTotal(row, position) ? SkipReason.Total : null;
    }

    /// <summary>
    /// Rows of one cell at the end are notes if a blank row, or a total, sets them off. The row count if none are.
    /// </summary>
    private int FindFirstNoteRow()
    {
        int firstNoteRow = _table.OwnRowCount;
        if (_layout.Headers.Length <= 1)
        {
            return firstNoteRow;
        }

        for (int row = _table.OwnRowCount - 1; row > _layout.HeaderRow + 1 && IsLoneText(row); row--)
        {
            bool followsBlankRow = _table.RowNumber(row) > _table.RowNumber(row - 1) + 1;
            if (followsBlankRow || (!IsLoneText(row - 1) && IsClosingTotal(row - 1)))
            {
                firstNoteRow = row;
            }
        }

        return firstNoteRow;
    }

    /// <summary>Whether the row is one cell of several words, other than a duration such as "1 h".</summary>
    private bool IsLoneText(int row)
    {
        ReadOnlySpan<char> cell = _table[row, 0];
        if (_table.Width(row) != 1 || !cell.Contains(' '))
        {
            return false;
        }

        return _durationColumn != 0 || !char.IsDigit(cell[0]);
    }

    // A total may be known only by adding up, which takes all the rows above it.
    private bool IsClosingTotal(int lastRow)
    {
        var totals = new TotalDetector(_layout);
        for (int row = _layout.HeaderRow + 1; row < lastRow; row++)
        {
            totals.IsTotal(row, RowPosition.Inner);
        }

        return totals.IsTotal(lastRow, RowPosition.Last);
    }
}
