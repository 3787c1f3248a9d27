using Turnwise.Formats.Output;
using Turnwise.Planning.Reading.SecondFiles;
using Turnwise.Planning.Views;

namespace Turnwise.Planning.Output;

/// <summary>Writes a workbook: a summary, the schedule and the front.</summary>
internal static class WorkbookResult
{
    private const int MaxViolations = 1000;
    private const int MaxCriticalJobs = 8;

    /// <param name="view">One that has a table.</param>
    /// <param name="front">The view's own front, or one to show beside its schedule.</param>
    /// <param name="stream">Left open.</param>
    /// <param name="rowsPerSheet">Where a table goes on in the next sheet.</param>
    public static void Write(
        ResultView view,
        FrontView? front,
        Stream stream,
        int rowsPerSheet = WorkbookWriter.MaxRows
    )
    {
        var tables = new ResultTables(view);
        List<OutputSheet> sheets = [new OutputSheet("Summary", SummaryRows(view))];
        if (view.Schedule is { } schedule)
        {
            sheets.Add(new OutputSheet(OrderFile.ScheduleSheet, tables.Schedule(schedule), rowsPerSheet));
        }

        if (front is { Points.Count: > 0 })
        {
            string name = front.IsComplete ? "Front" : "Front (incomplete)";
            sheets.Add(new OutputSheet(name, tables.Points(front), rowsPerSheet));
        }

        if (view is { Front: { } ownFront, ShowsPointSchedules: true })
        {
            sheets.Add(new OutputSheet("Each point's schedule", tables.PointSchedules(ownFront), rowsPerSheet));
        }

        WorkbookWriter.Write(sheets, stream);
    }

    private static IEnumerable<OutputCell[]> SummaryRows(ResultView view) =>
        StatusRows(view).Concat(AgentRows(view)).Concat(MachineRows(view)).Concat(NoticeRows(view));

    private static IEnumerable<OutputCell[]> StatusRows(ResultView view) =>
        [
            TextRow(view.Headline),
            TextRow("status", view.StatusName),
            .. view.Doubts.Select(doubt => TextRow("doubt", doubt.Message)),
            TextRow(view.ProblemSummary),
            .. view.ObjectiveLines.Select(line => TextRow(line)),
        ];

    private static IEnumerable<OutputCell[]> AgentRows(ResultView view)
    {
        if (view.Schedule is not { } schedule)
        {
            yield break;
        }

        yield return TextRow();
        yield return TextRow("agent", "cost", "in the list's order", "limit", "measure", "set by");
        foreach ((int index, AgentView agent) in view.Agents.Index())
        {
            IEnumerable<string> criticalJobs = schedule.CriticalJobs[index].Select(job => job.Name);
            yield return
            [
                OutputCell.Of(agent.Name),
                OutputCell.Of(schedule.Costs[index]),
                OutputCell.Of(view.ListOrder.Value.Costs[index]),
                OutputCell.Of(agent.Limit),
                OutputCell.Of(agent.Measure),
                OutputCell.Of(DisplayText.List(criticalJobs, MaxCriticalJobs)),
            ];
        }
    }

    // These have no sheet of their own, since one called Machines is read as the machines' settings.
    private static IEnumerable<OutputCell[]> MachineRows(ResultView view) =>
        view is { HasSeveralMachines: true, Schedule: { } schedule }
            ? new ResultTables(view).Loads(schedule).Prepend(TextRow())
            : [];

    private static IEnumerable<OutputCell[]> NoticeRows(ResultView view)
    {
        IEnumerable<ViolationView> violations = view.Verdict?.Violations.Take(MaxViolations) ?? [];
        return
        [
            TextRow(),
            .. violations.Select(violation => TextRow(violation.Reason)),
            .. view.AllNotices.Select(notice => TextRow(notice)),
        ];
    }

    private static OutputCell[] TextRow(params string[] texts) => Array.ConvertAll(texts, OutputCell.Of);
}
