using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>Reads each row's status, and says what came of it. A blank one is open.</summary>
internal sealed class StatusColumn(Layout layout)
{
    private readonly Table _table = layout.Table;
    private readonly int _column = layout[Field.Status];
    private readonly Dictionary<string, JobStatus> _statusByCell = [];

    private string Header => layout.Headers[_column];

    public JobStatus Of(int row)
    {
        ReadOnlySpan<char> cell = _table[row, _column];
        if (cell is "" or "-" or "–")
        {
            return JobStatus.Open;
        }

        if (!_statusByCell.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(cell, out JobStatus status))
        {
            string text = cell.ToString();
            status = StatusText.Read(text);
            _statusByCell[text] = status;
        }

        return status;
    }

    public void NoticeFinished(List<int> rows, NoticeList notices)
    {
        if (rows.Count == 0)
        {
            return;
        }

        IEnumerable<Message> names = rows.Select(row => RowMessages.Name(layout, row));
        notices.Add(StatusMessages.FinishedRowsLeftOut(rows.Count, Header, WordsOf(rows), names));
    }

    public void DoubtAllFinished(List<int> rows, NoticeList notices) =>
        notices.AddDoubt(Header, StatusMessages.AllRowsFinished(Header, WordsOf(rows)));

    /// <summary>Doubts the jobs whose status does not say that they are to be planned.</summary>
    public void DoubtUnclear(List<int> rows, NoticeList notices)
    {
        if (!_statusByCell.ContainsValue(JobStatus.Unknown) && !_statusByCell.ContainsValue(JobStatus.Held))
        {
            return;
        }

        List<int> unknown = rows.FindAll(row => Of(row) == JobStatus.Unknown);
        if (unknown.Count > 0)
        {
            var words = new StatusWords(Header, WordsOf(unknown), WordsOf(rows));
            notices.AddDoubt(Header, StatusMessages.UnknownStatusPlanned(unknown.Count, words));
        }

        List<int> held = rows.FindAll(row => Of(row) == JobStatus.Held);
        if (held.Count > 0)
        {
            var words = new StatusWords(Header, WordsOf(held), WordsOf(rows));
            notices.AddDoubt(Header, StatusMessages.HeldStatusPlanned(held.Count, words));
        }
    }

    private string[] WordsOf(List<int> rows) =>
        [.. rows.Select(row => _table.Text(row, _column)).Distinct(StringComparer.OrdinalIgnoreCase)];
}
