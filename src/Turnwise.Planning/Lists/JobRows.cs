using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Settings;
using Turnwise.Planning.Tables;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Lists;

/// <summary>Picks the rows that are jobs from among titles, totals, notes and other machines' rows, and says what it skipped.</summary>
internal sealed class JobRows(Layout layout)
{
    private static readonly string[] MachineHeaders =
    [
        "machine",
        "workcenter",
        "workcentre",
        "resource",
        "line",
        "maschine",
        "arbeitsplatz",
        "机器",
        "设备",
        "机台",
    ];

    private readonly Table _table = layout.Table;
    private readonly int _duration = layout[Field.Duration];
    private readonly Totals _totals = new(layout);

    // A schedule that Turnwise wrote can be read as a list again.
    private readonly bool _isSchedule = layout.Headers is ["type", "id", ..];

    public List<int> Select(SettingValues settings, List<Message> notices)
    {
        List<Filter> filters = settings
            .Pairs(Setting.Where)
            .ConvertAll(filter => new Filter(layout.Column(filter.Name, Setting.Where, settings), filter.Value));
        List<int> rows = new(_table.Count);
        List<string> skipped = [];
        for (int row = 0; row < layout.HeaderRow; row++)
        {
            skipped.Add($"{_table.Place(row)} (above the header)");
        }

        int end = _table.IsJson ? _table.Count : EndOfList(),
            filtered = 0;
        for (int row = layout.HeaderRow + 1; row < _table.Count; row++)
        {
            if (
                (
                    row >= end ? "a note"
                    : _table.IsJson ? null
                    : NotAJob(row, end)
                ) is
                { } reason
            )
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

        if (filtered > 0)
        {
            skipped.Insert(0, $"{Count(filtered, "row")} that --where leaves out");
        }

        if (skipped.Count > 0)
        {
            notices.Add($"Skipped {List(skipped, 6)}.");
        }

        if (_totals.Doubtful.FindAll(row => rows.BinarySearch(row) >= 0) is [_, ..] doubtful)
        {
            notices.Add(
                $"Read {List(doubtful.Select(_table.Place), 4)} as {(doubtful.Count == 1 ? "a job, although it looks like a total" : "jobs, although they look like totals")}."
            );
        }

        if (
            filters.Count == 0
            && Array.FindIndex(layout.Headers, header => MachineHeaders.Contains(Header.Fold(header)))
                is int machine
                    and >= 0
            && layout.FieldOf(machine) is null
            && rows.Select(row => _table.Text(row, machine)).Distinct().Take(2).ToList() is [var one, _]
        )
        {
            notices.Add(
                $"Column {Quote(layout.Headers[machine])} names several machines, and all rows were planned on one. To pick one, use --where {Quote($"{layout.Headers[machine]}={one}")}."
            );
        }

        return rows.Count > JobList.MaxJobs
                ? throw new InputException(
                    $"{_table.Name} has {Number(rows.Count)} jobs; the limit is {Number(JobList.MaxJobs)}."
                )
            : rows.Count > 0 ? rows
            : filtered == 0 ? throw new InputException($"{_table.Name} has no jobs.")
            : throw settings.Refuse(
                Setting.Where,
                $"No row is left. Column {Quote(layout.Headers[filters[0].Column])} holds {List(Values(filters[0].Column))}."
            );
    }

    private IEnumerable<string> Values(int column) =>
        Enumerable
            .Range(layout.HeaderRow + 1, _table.Count - layout.HeaderRow - 1)
            .Select(row => Quote(_table.Text(row, column)))
            .Distinct();

    /// <summary>Values for one column are alternatives, and every column must match.</summary>
    private bool Passes(int row, List<Filter> filters) =>
        filters.TrueForAll(filter =>
            filters.Exists(other =>
                other.Column == filter.Column
                && _table[row, other.Column].Equals(other.Value, StringComparison.OrdinalIgnoreCase)
            )
        );

    /// <summary>Rows of one cell at the end are notes if a blank row, or a total, sets them off.</summary>
    private int EndOfList()
    {
        int end = _table.Count;
        for (
            int row = _table.Count - 1;
            row > layout.HeaderRow + 1 && layout.Headers.Length > 1 && IsLoneText(row);
            row--
        )
        {
            end =
                _table.Number(row) > _table.Number(row - 1) + 1 || (!IsLoneText(row - 1) && IsLastTotal(row - 1))
                    ? row
                    : end;
        }

        return end;
    }

    // A total may be known only by adding up, which takes all the rows above it.
    private bool IsLastTotal(int last)
    {
        var totals = new Totals(layout);
        for (int row = layout.HeaderRow + 1; row < last; row++)
        {
            totals.Holds(row, isLast: false);
        }

        return totals.Holds(last, isLast: true);
    }

    private bool IsLoneText(int row) =>
        _table.Width(row) == 1 && _table[row, 0].Contains(' ') && (_duration != 0 || !char.IsDigit(_table[row, 0][0]));

    private string? NotAJob(int row, int end)
    {
        if (
            _table[row, _duration].SequenceEqual(layout.Headers[_duration])
            && _table.Texts(row).SequenceEqual(layout.Headers)
        )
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

        // "Page 2 of 7", "Seite 2 von 7", "第 2 页"
        return _table.Width(row) == 1
            && layout.Headers.Length > 1
            && _table.Text(row, 0).Split(' ') is ["Page" or "Seite" or "第", [>= '0' and <= '9', ..], ..]
                ? "a page number"
            : _totals.Holds(row, isLast: row == end - 1) ? "a total"
            : null;
    }

    private sealed record Filter(int Column, string Value);
}
