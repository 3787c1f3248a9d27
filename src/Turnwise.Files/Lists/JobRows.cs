using Turnwise.Files.Cells;
using Turnwise.Files.Settings;
using Turnwise.Files.Tables;
using static Turnwise.Wording;

namespace Turnwise.Files.Lists;

/// <summary>Picks the rows that are jobs from among titles, totals, notes and other machines' rows, and says what it skipped.</summary>
internal sealed class JobRows(Layout layout)
{
    private static readonly string[] TotalWords = ["total", "totals", "sum", "subtotal", "grandtotal", "summe", "gesamt", "合计", "总计", "小计", "总和", "共计"];

    private readonly Table _table = layout.Table;
    private readonly int _id = layout[Field.Id], _agent = layout[Field.Agent], _duration = layout[Field.Duration], _due = layout[Field.Due];

    // A schedule that Turnwise wrote can be read as a list again.
    private readonly bool _isSchedule = layout.Headers is ["type", "id", ..];

    public List<int> Select(SettingValues settings, List<string> notices)
    {
        List<Filter> filters = settings.Pairs(Setting.Where).ConvertAll(filter => new Filter(layout.Column(filter.Name, Setting.Where, settings), filter.Value));
        List<int> rows = new(_table.Count);
        List<string> skipped = [];
        for (int row = 0; row < layout.HeaderRow; row++)
        {
            skipped.Add($"{_table.Place(row)} (above the header)");
        }

        int end = _table.IsJson ? _table.Count : EndOfList(), filtered = 0;
        for (int row = layout.HeaderRow + 1; row < _table.Count; row++)
        {
            if ((row >= end ? "a note" : _table.IsJson ? null : NotAJob(row)) is { } reason)
            {
                skipped.Add($"{_table.Place(row)} ({reason})");
            }
            else if (filters.Count == 0 || Passes(row, filters))
            {
                rows.Add(row);
            }
            else
            {
                filtered++;
            }
        }

        if (!_table.IsJson && EndsWithSum(rows))
        {
            skipped.Add($"{_table.Place(rows[^1])} (a total)");
            rows.RemoveAt(rows.Count - 1);
        }

        if (filtered > 0)
        {
            skipped.Insert(0, $"{Count(filtered, "row")} that --where leaves out");
        }

        if (skipped.Count > 0)
        {
            notices.Add($"Skipped {List(skipped, 6)}.");
        }

        return rows.Count > JobList.MaxJobs ? throw new InputException($"{_table.Name} has {Number(rows.Count)} jobs; the limit is {Number(JobList.MaxJobs)}.")
            : rows.Count > 0 ? rows
            : filtered == 0 ? throw new InputException($"{_table.Name} has no jobs.")
            : throw settings.Refuse(Setting.Where, $"No row is left. Column {Quote(layout.Headers[filters[0].Column])} holds {List(Values(filters[0].Column))}.");
    }

    private IEnumerable<string> Values(int column) =>
        Enumerable.Range(layout.HeaderRow + 1, _table.Count - layout.HeaderRow - 1).Select(row => Quote(_table.Text(row, column))).Distinct();

    /// <summary>Values for one column are alternatives, and every column must match.</summary>
    private bool Passes(int row, List<Filter> filters) => filters.TrueForAll(filter =>
        filters.Exists(other => other.Column == filter.Column && _table[row, other.Column].Equals(other.Value, StringComparison.OrdinalIgnoreCase)));

    /// <summary>Rows of one cell at the end are notes if a blank row, or a total, sets them off.</summary>
    private int EndOfList()
    {
        int end = _table.Count;
        for (int row = _table.Count - 1; row > layout.HeaderRow + 1 && layout.Headers.Length > 1 && IsLoneText(row); row--)
        {
            end = _table.Number(row) > _table.Number(row - 1) + 1 || NotAJob(row - 1) is not null ? row : end;
        }

        return end;
    }

    private bool IsLoneText(int row) => _table.Width(row) == 1 && _table[row, 0].Contains(' ') && (_duration != 0 || !char.IsDigit(_table[row, 0][0]));

    private string? NotAJob(int row)
    {
        if (_table[row, _duration].SequenceEqual(layout.Headers[_duration]) && _table.Texts(row).SequenceEqual(layout.Headers))
        {
            return "the header again";
        }

        if (row == layout.HeaderRow + 1 && layout.HasUnitsRow)
        {
            return "units";
        }

        if (_isSchedule && _table[row, 0] is "maintenance" or "changeover" && _table[row, 1].IsEmpty)
        {
            return _table[row, 0].ToString();
        }

        if (_table.Width(row) == 1 && _table[row, 0][0] == '#' && _table[row, 0].Contains(' '))
        {
            return "a comment";
        }

        // Total is also a company's name, so the word marks a total only in a row that lacks what a job has.
        bool noId = _table[row, _id].IsEmpty, noAgent = _table[row, _agent].IsEmpty;
        if ((!_table[row, _due].IsEmpty && !(_agent >= 0 && noAgent) && !(_id >= 0 && noId)) || (!noId && !noAgent) || (noId && !noAgent && _id < 0 && row < _table.Count - 1))
        {
            return null;
        }

        int first = 0;
        while (_table[row, first].IsEmpty)
        {
            first++;
        }

        ReadOnlySpan<char> label = _table[row, first];
        label = _agent >= 0 && noAgent && label.Contains(' ') && !IsTotal(label) ? label[..label.IndexOf(' ')] : label;
        return (noId || first == _id) && (noAgent || first == _agent) && IsTotal(label) ? "a total" : null;
    }

    private static bool IsTotal(ReadOnlySpan<char> label) => char.IsLetter(label[0]) && label.Length < 16 && !char.IsDigit(label[^1]) && TotalWords.Contains(Header.Fold(label));

    /// <summary>A last row with no name but a word for a total, whose duration is the sum of the others.</summary>
    private bool EndsWithSum(List<int> rows) =>
        rows is [_, _, .., int last] && (_id >= 0 || _agent >= 0) && (_id < 0 || _agent < 0 || _table[last, _id].IsEmpty)
        && (_table[last, _id].IsEmpty || IsTotal(_table[last, _id])) && (_table[last, _agent].IsEmpty || IsTotal(_table[last, _agent]))
        && ".,".Any(mark => rows.Aggregate((Rational?)0, (sum, row) => sum + (Amount(row, mark) * (row == last ? -1 : 1))) is { } rest && Rational.Abs(rest) < 0.001m);

    private Rational? Amount(int row, char mark) =>
        NumberText.TryRead(_table[row, _duration], mark, out Rational amount) || DurationText.TryRead(_table[row, _duration], mark, out amount) ? amount : null;

    private sealed record Filter(int Column, string Value);
}
