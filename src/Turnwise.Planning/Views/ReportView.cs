using Turnwise.Formats;
using Turnwise.Planning.UseCases;

namespace Turnwise.Planning.Views;

/// <summary>Who reads a report's view.</summary>
internal enum ReportReader
{
    /// <summary>The page. It can ask for schedules that are left out.</summary>
    Page,

    /// <summary>A file that stands alone.</summary>
    File,
}

/// <summary>What the page and the report draw.</summary>
/// <param name="Result">The result.</param>
/// <param name="List">More about its list.</param>
internal sealed record ReportView(ResultView Result, BoardListView List)
{
    /// <summary>Null where there are no schedules to choose among.</summary>
    public ChartView? Chart { get; init; }

    /// <summary>False for a reader who has the list's own columns already.</summary>
    public bool HasListColumns { get; init; } = true;

    /// <summary>The plan of each offer of the result's promise, as it would be on the board.</summary>
    public IReadOnlyList<ScheduleView> OfferedPlans { get; init; } = [];

    public static ReportView Of(SolveOutcome outcome, Wording wording) =>
        new(ResultViewBuilder.Build(outcome, wording), new BoardListView(outcome, wording));

    public static ReportView Of(BoardPromise promise, Wording wording) =>
        Of(promise.Outcome, wording) with
        {
            OfferedPlans = [.. promise.Plans.Select(plan => ScheduleViewBuilder.Build(plan, wording))],
        };
}
