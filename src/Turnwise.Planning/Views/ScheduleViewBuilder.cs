using System.Diagnostics.CodeAnalysis;
using Turnwise.Checking;
using Turnwise.Formats;
using Turnwise.Results;

namespace Turnwise.Planning.Views;

/// <summary>Builds the view of a schedule, which reads the schedule's own rows and copies none.</summary>
internal static class ScheduleViewBuilder
{
    [return: NotNullIfNotNull(nameof(schedule))]
    public static ScheduleView? Build(Schedule? schedule, Wording wording)
    {
        if (schedule is null)
        {
            return null;
        }

        string[] agents = [.. schedule.Costs.Keys];
        var end = new Lazy<Rational>(() => schedule.Rows.Select(row => row.End).DefaultIfEmpty().Max());
        return new ScheduleView
        {
            Entries = new LazyList<EntryView>(schedule.Count, index =>
                EntryView.Of(schedule.RowByStart(index), schedule.Problem)
            ),
            End = end,
            Machines = new Lazy<IReadOnlyList<MachinePlanView>>(() =>
                new MachinePlanBuilder(schedule, end.Value).Build()
            ),
            Costs = schedule.Costs.Values.ToArray(),
            CriticalJobs = new LazyList<IReadOnlyList<Job>>(agents.Length, agent =>
                schedule.CriticalJobs[agents[agent]]
            ),
            JobsAfterEarlyStops = schedule.Plan.Jobs.Where(schedule.Plan.StopsEarlyBefore),
            Violations = new Lazy<IReadOnlyList<ViolationView>>(() =>
                Violations(RuleChecker.FindViolations(schedule), wording)
            ),
        };
    }

    public static IReadOnlyList<ViolationView> Violations(IReadOnlyList<Violation> violations, Wording wording) =>
        new LazyList<ViolationView>(violations.Count, index => Violation(violations[index], wording));

    private static ViolationView Violation(Violation violation, Wording wording) =>
        new(violation.Rule, violation.Jobs, wording.Word(violation.Reason));
}
