using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;
using Turnwise.Problems;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>Picks the rows that are jobs and that the user asks for, and says what it skipped.</summary>
internal sealed class JobRowSelector(Layout layout, SettingValues settings, NoticeList notices)
{
    private readonly Table _table = layout.Table;
    private readonly RowFilter _filter = new(layout, settings);
    private readonly StatusColumn _statuses = new(layout);
    private readonly RowClassifier _classifier = new(layout);
    private readonly List<int> _jobRows = new(layout.Table.RowCount);
    private readonly List<SkippedRow> _skipped = [];
    private readonly List<int> _finishedRows = [];
    private readonly List<int> _finishedOfFilter = [];
    private readonly List<int> _runningRows = [];
    private int _filteredOut;
    private bool _plansFinishedRows;

    /// <summary>There is at least one job.</summary>
    public RowSelection Select()
    {
        SortRows();
        NoticeSkippedRows();
        _filter.AddNotices(notices);
        _statuses.NoticeFinished(_finishedOfFilter, notices);
        if (_plansFinishedRows)
        {
            _statuses.DoubtAllFinished(_jobRows, notices);
        }
        else if (!_filter.ListsValuesOf(layout[Field.Status]))
        {
            _statuses.DoubtUnclear(_jobRows, notices);
        }

        NoticeDoubtfulTotals();
        MergedRows.NoticeSharedDurations(layout, _jobRows, notices);
        if (_filter.IsEmpty && layout.LeavesMachinesUnread && !settings.GivesMachines)
        {
            NoticeSeveralMachines();
        }

        RequireSomeJobsAndNotTooMany();
        return Selection();
    }

    /// <summary>The same rows, with no notice, and no refusal where there are none.</summary>
    public RowSelection SelectInSilence()
    {
        SortRows();
        return Selection();
    }

    private RowSelection Selection() => new(_jobRows, _runningRows, _finishedRows, _finishedOfFilter);

    private void SortRows()
    {
        for (int row = 0; row < layout.HeaderRow; row++)
        {
            _skipped.Add(new SkippedRow(row, SkipReason.AboveHeader));
        }

        for (int row = layout.HeaderRow + 1; row < _table.RowCount; row++)
        {
            if (_classifier.Classify(row) is { } reason)
            {
                _skipped.Add(new SkippedRow(row, reason));
            }
            else
            {
                SortJobRow(row);
            }
        }

        if (_jobRows.Count == 0 && _finishedOfFilter.Count > 0)
        {
            PlanFinishedRows();
        }
    }

    // Whoever asks for a plan of nothing but finished work most likely wants to replay it.
    private void PlanFinishedRows()
    {
        _plansFinishedRows = true;
        _jobRows.AddRange(_finishedOfFilter);
        _finishedRows.RemoveAll(row => _jobRows.BinarySearch(row) >= 0);
        _finishedOfFilter.Clear();
    }

    private void SortJobRow(int row)
    {
        JobStatus status = _statuses.Of(row);
        bool isOver = status is JobStatus.Finished or JobStatus.Cancelled;
        if (row >= _table.OwnRowCount)
        {
            _jobRows.Add(row);
            return;
        }

        if (!_filter.Passes(row))
        {
            _filteredOut++;
        }
        else if (isOver && !_filter.ListsValuesOf(layout[Field.Status]))
        {
            _finishedOfFilter.Add(row);
        }
        else
        {
            _jobRows.Add(row);
            if (status == JobStatus.Running)
            {
                _runningRows.Add(row);
            }

            return;
        }

        if (isOver)
        {
            _finishedRows.Add(row);
        }
    }

    private void NoticeSkippedRows()
    {
        IEnumerable<Message> parts = _skipped.Select(skipped =>
            RowMessages.SkippedRowWithReason(Place(skipped.Row), skipped.Reason)
        );
        int count = _skipped.Count;
        if (_filteredOut > 0)
        {
            parts = parts.Prepend(RowMessages.RowsFilteredOut(_filteredOut));
            count++;
        }

        if (count > 0)
        {
            notices.Add(RowMessages.SkippedRows(parts, count));
        }
    }

    private void NoticeDoubtfulTotals()
    {
        List<int> rows = [.. _classifier.DoubtfulTotals.Where(row => _jobRows.BinarySearch(row) >= 0)];
        if (rows.Count == 1)
        {
            notices.Add(RowMessages.JobLooksLikeTotal(Place(rows[0])));
        }
        else if (rows.Count > 1)
        {
            notices.Add(RowMessages.JobsLookLikeTotals(rows.Select(Place), rows.Count));
        }
    }

    private void NoticeSeveralMachines()
    {
        int column = Array.FindIndex(layout.Headers, header => HeaderReader.Read(header).Field == Field.Machine);
        if (column == Table.NoColumn || layout.FieldOf(column) is not null || _jobRows.Count == 0)
        {
            return;
        }

        string firstMachine = _table.Text(_jobRows[0], column);
        if (_jobRows.Exists(row => _table.Text(row, column) != firstMachine))
        {
            notices.Add(RowMessages.SeveralMachinesPlannedAsOne(layout.Headers[column], firstMachine));
        }
    }

    private void RequireSomeJobsAndNotTooMany()
    {
        if (_jobRows.Count > JobList.MaxJobs)
        {
            throw new InputException(RowMessages.TooManyJobRows(_table.Name, _jobRows.Count, JobList.MaxJobs));
        }

        if (_jobRows.Count > 0)
        {
            return;
        }

        if (_filteredOut > 0)
        {
            throw _filter.RefuseAsTooNarrow();
        }

        throw new InputException(ColumnMessages.NoJobRows(_table.Name));
    }

    private Message Place(int row) => RowMessages.Place(_table, row);

    private readonly record struct SkippedRow(int Row, SkipReason Reason);
}
