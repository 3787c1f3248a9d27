using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>Makes one job of the rows that an export writes for each of an order's components.</summary>
internal sealed class RepeatedRows(Layout layout)
{
    private readonly Table _table = layout.Table;
    private readonly List<int> _merged = [];

    // The columns that are not read, and in which merged rows differ.
    private readonly SortedSet<int> _detailColumns = [];

    private IEnumerable<int> Columns => Enumerable.Range(0, layout.Headers.Length);

    private int[] UnreadColumns => field ??= [.. Columns.Where(column => !layout.Reads(column))];

    // Another operation or machine is other work, whether or not its column is read.
    private int[] TellingColumns =>
        field ??= [.. Columns.Where(column => layout.Reads(column) || NamesWork(layout.Header.Meanings[column].Field))];

    /// <summary>Whether the row says nothing new of the job in the earlier one, and so counts as merged.</summary>
    public bool TryMerge(int row, int earlierRow)
    {
        // Where every column is read, there is no component that could explain the row.
        if (_table.IsJson || UnreadColumns.Length == 0 || DifferingColumn(row, earlierRow) is not null)
        {
            return false;
        }

        _merged.Add(row);
        _detailColumns.UnionWith(UnreadColumns.Where(column => Differs(row, earlierRow, column)));
        return true;
    }

    /// <summary>The first column that shows two rows to be different jobs, if any does.</summary>
    public int? DifferingColumn(int row, int earlierRow)
    {
        foreach (int column in TellingColumns)
        {
            if (Differs(row, earlierRow, column))
            {
                return column;
            }
        }

        return null;
    }

    public void AddNotices(List<int> jobRows, NoticeList notices)
    {
        if (_merged.Count > 0)
        {
            NoticeMerged(notices);
        }
        else if (layout.IsChosen(Field.Id) && !layout.Has(Field.Id))
        {
            NoticeUnreadRepeats(jobRows, notices);
        }
    }

    private static bool NamesWork(Field? field) => field == Field.Step || field == Field.Machine;

    private bool Differs(int row, int earlierRow, int column) =>
        !_table[row, column].IsEmpty && !_table[row, column].SequenceEqual(_table[earlierRow, column]);

    private void NoticeMerged(NoticeList notices)
    {
        string idHeader = layout.Headers[layout[Field.Id]];
        string[] details = [.. _detailColumns.Select(column => layout.Headers[column]).Where(header => header != "")];
        IEnumerable<string> ids = _merged.Select(row => _table.Text(row, layout[Field.Id])).Distinct();
        notices.Add(RowMessages.RepeatedRowsMerged(_merged.Count, ids));
        if (!details.Any(ComponentHeader.Is) && !layout.IsChosen(Field.Id))
        {
            notices.AddDoubt(idHeader, RowMessages.RepeatedRowsMayBeJobs(idHeader, details));
        }
    }

    private void NoticeUnreadRepeats(List<int> jobRows, NoticeList notices)
    {
        foreach (int column in Columns.Where(column => layout.Header.Meanings[column].Field == Field.Id).Take(1))
        {
            int orders = jobRows.Select(row => _table.Text(row, column)).Distinct().Count();
            if (orders < jobRows.Count)
            {
                notices.Add(RowMessages.RepeatedOrdersReadAsJobs(layout.Headers[column], orders, jobRows.Count));
            }
        }
    }
}
