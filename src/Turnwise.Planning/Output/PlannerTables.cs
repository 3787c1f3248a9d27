using Turnwise.Formats.Output;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Views;

namespace Turnwise.Planning.Output;

/// <summary>A schedule's tables in a workbook. Each has the delays and the list's own columns.</summary>
internal sealed class PlannerTables(ResultView view, ScheduleView schedule)
{
    /// <summary>Nobody hands out a longer list, and its rows would double the workbook.</summary>
    public const int MaxDispatchedJobs = 100_000;

    private readonly CarriedColumns _carried = view.List.CarriedColumns;
    private readonly TimeCells _times = new(view.TimeScale);

    /// <summary>The list may have a column of that name itself.</summary>
    private string LateByHeader =>
        _carried.Headers.Contains(PlanSheets.LateByHeader, StringComparer.OrdinalIgnoreCase)
            ? $"{PlanSheets.LateByHeader} in this plan"
            : PlanSheets.LateByHeader;

    /// <summary>Days and hours are text, so a number to sort and filter by stands beside them.</summary>
    private string[] DelayHeaders =>
        view.TimeScale.HasDates ? [LateByHeader, _times.WithUnit(LateByHeader)] : [LateByHeader];

    /// <summary>Whether the workbook has dispatch lists, and a sheet for any late orders.</summary>
    public static bool HasDispatchLists(ResultView view) => view.List.Jobs.Count <= MaxDispatchedJobs;

    /// <summary>The columns of the CSV file, and then the delay.</summary>
    public IEnumerable<OutputRow> Schedule()
    {
        var tables = new ResultTables(view);
        OutputCell[] row = [.. tables.ScheduleHeader(), .. DelayHeaders.Select(OutputCell.Of)];
        yield return new OutputRow(row, RowKind.Header);
        foreach (EntryView entry in schedule.Entries)
        {
            tables.FillRow(entry, row);
            OutputCell[] delay = DelayCells(entry);
            delay.CopyTo(row, row.Length - delay.Length);
            yield return new OutputRow(row, KindOf(entry));
        }
    }

    public IEnumerable<OutputRow> LateOrders()
    {
        int[] own = _carried.ColumnsWithout(Field.Due);
        yield return OutputRow.Of(RowKind.Header, ["order", "agent", .. DelayHeaders, "due", "end", .. Headers(own)]);
        foreach (EntryView entry in schedule.Summary.LateOrders)
        {
            yield return new OutputRow([
                OutputCell.Of(entry.Job?.Id),
                OutputCell.Of(entry.Job?.Agent),
                .. DelayCells(entry),
                _times.Due(entry.Due),
                _times.Moment(entry.End),
                .. own.Select(column => _carried.Cell(entry, column)),
            ]);
        }
    }

    /// <summary>A day's heading has its machine and its date in their columns, so that a filter keeps it.</summary>
    public IEnumerable<OutputRow> Dispatch(IEnumerable<DispatchView> lists)
    {
        int[] own = _carried.ColumnsWithout(Field.Machine);
        string[] machineHeader = view.NamesMachines ? ["machine"] : [];
        string[] headers = [.. machineHeader, "start", "end", "job", "agent", LateByHeader, .. Headers(own)];
        yield return OutputRow.Of(RowKind.Header, headers);
        foreach (DispatchView list in lists)
        {
            OutputCell[] machine = view.NamesMachines ? [OutputCell.Of(list.Plan.Machine.Name)] : [];
            foreach (DispatchDay day in list.Days)
            {
                if (day.Date is { } date)
                {
                    var blanks = new OutputCell[headers.Length - machine.Length - 1];
                    yield return new OutputRow([.. machine, OutputCell.OfDay(date), .. blanks], RowKind.Heading);
                }

                if (day.Continued is { } continued)
                {
                    OutputCell[] cells = DispatchCells(continued, $"{continued.Job?.Name} (continued)", own);
                    yield return new OutputRow([.. machine, .. cells], KindOf(continued));
                }

                foreach (EntryView entry in day.Entries)
                {
                    OutputCell[] cells = DispatchCells(entry, entry.Job?.Name ?? $"({entry.KindName})", own);
                    yield return new OutputRow([.. machine, .. cells], KindOf(entry));
                }
            }
        }
    }

    private static RowKind KindOf(EntryView entry) =>
        entry switch
        {
            { Job: null } => RowKind.Muted,
            { LateBy: null } => RowKind.Plain,
            _ => RowKind.Marked,
        };

    private IEnumerable<string> Headers(int[] carriedColumns) => carriedColumns.Select(_carried.HeaderOf);

    private OutputCell[] DelayCells(EntryView entry) =>
        view.TimeScale.HasDates
            ? [_times.Delay(entry.LateBy), OutputCell.Of(entry.LateBy)]
            : [OutputCell.Of(entry.LateBy)];

    private OutputCell[] DispatchCells(EntryView entry, string name, int[] carriedColumns) =>
        [
            _times.Moment(entry.Start),
            _times.Moment(entry.End),
            OutputCell.Of(name),
            OutputCell.Of(entry.Job?.Agent),
            _times.Delay(entry.LateBy),
            .. carriedColumns.Select(column => _carried.Cell(entry, column)),
        ];
}
