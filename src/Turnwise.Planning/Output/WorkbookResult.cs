using Turnwise.Formats.Output;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Views;

namespace Turnwise.Planning.Output;

/// <summary>Writes a workbook: a summary, and then a schedule's sheets or a front's.</summary>
internal static class WorkbookResult
{
    /// <summary>More tabs than this are harder to search than one sheet's filter.</summary>
    private const int MaxDispatchSheets = 30;

    /// <param name="view">One that has a table.</param>
    /// <param name="stream">Left open.</param>
    /// <param name="rowsPerSheet">Where a schedule or a front goes on in the next sheet.</param>
    public static void Write(ResultView view, Stream stream, int rowsPerSheet = WorkbookWriter.MaxRows)
    {
        List<OutputSheet> sheets = [new OutputSheet(PlanSheets.Summary, new SummarySheet(view).Rows())];
        if (view.Schedule is { } schedule)
        {
            sheets.AddRange(SheetsOf(view, schedule, rowsPerSheet));
        }

        if (view.Front is { Points.Count: > 0 } front)
        {
            sheets.AddRange(SheetsOf(view, front, rowsPerSheet));
        }

        WorkbookWriter.Write(sheets, stream);
    }

    private static IEnumerable<OutputSheet> SheetsOf(ResultView view, ScheduleView schedule, int rowsPerSheet)
    {
        var tables = new PlannerTables(view, schedule);
        yield return new OutputSheet(PlanSheets.Schedule, tables.Schedule(), rowsPerSheet);
        if (schedule.Changes.Value is { } changes)
        {
            yield return new OutputSheet(PlanSheets.Changes, new ChangesSheet(view, changes).Rows());
        }

        if (!PlannerTables.HasDispatchLists(view))
        {
            yield break;
        }

        if (schedule.Summary.Figures.LateJobs > 0)
        {
            yield return new OutputSheet(PlanSheets.LateOrders, tables.LateOrders());
        }

        List<DispatchView> lists = DispatchView.Of(view, schedule);
        if (!view.HasSeveralMachines || lists.Count > MaxDispatchSheets)
        {
            yield return new OutputSheet(PlanSheets.Dispatch, tables.Dispatch(lists));
            yield break;
        }

        foreach (DispatchView list in lists)
        {
            yield return new OutputSheet($"{PlanSheets.Dispatch} {list.Plan.Machine.Name}", tables.Dispatch([list]));
        }
    }

    private static IEnumerable<OutputSheet> SheetsOf(ResultView view, FrontView front, int rowsPerSheet)
    {
        var tables = new ResultTables(view);
        string name = front.IsComplete ? "Front" : "Front (incomplete)";
        yield return new OutputSheet(name, AsTable(tables.Points(front)), rowsPerSheet);
        if (view.ShowsPointSchedules)
        {
            yield return new OutputSheet("Each point's schedule", AsTable(tables.PointSchedules(front)), rowsPerSheet);
        }
    }

    private static IEnumerable<OutputRow> AsTable(IEnumerable<OutputCell[]> rows) =>
        rows.Select((cells, index) => new OutputRow(cells, index == 0 ? RowKind.Header : RowKind.Plain));
}
