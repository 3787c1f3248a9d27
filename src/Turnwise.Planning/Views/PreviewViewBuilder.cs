using Turnwise.Formats;
using Turnwise.Planning.Reading;
using Turnwise.Planning.UseCases;

namespace Turnwise.Planning.Views;

/// <summary>Builds the page's view of a schedule that a running search has reported.</summary>
internal static class PreviewViewBuilder
{
    public static ReportView Build(Request request, Schedule schedule, Wording wording)
    {
        var solution = new Solution(schedule.Problem, Status.Feasible, schedule);
        ResultView result = ResultViewBuilder.Build(new SolveOutcome(request, solution), wording);
        ScheduleView view = ScheduleViewBuilder.Build(schedule, wording);
        var chart = new ChartView
        {
            Points = [new ChartPoint(view.Costs, () => view) { IncludesSchedule = true, Marks = { PointMark.Best } }],
            OwnName = "",
            Opening = PointMark.Best,
            CanFetchSchedules = false,
            ShowsWholeFront = false,
            FrontNote = null,
        };
        return new ReportView(result, Notices: [], chart);
    }
}
