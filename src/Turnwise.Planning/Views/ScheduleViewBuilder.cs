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
        return new ScheduleView
        {
            Entries = new LazyList<EntryView>(schedule.Count, index =>
                EntryView.Of(schedule.RowByStart(index), schedule.Problem)
            ),
            Summary = new SummaryView(schedule, wording),
            End = new Lazy<Rational>(() => schedule.Summary.End),
            Machines = new Lazy<IReadOnlyList<MachinePlanView>>(() => [.. MachinePlans(schedule)]),
            Costs = schedule.Costs.Values.ToArray(),
            CriticalJobs = new LazyList<IReadOnlyList<Job>>(agents.Length, agent =>
                schedule.CriticalJobs[agents[agent]]
            ),
            Changes = new Lazy<ChangesView?>(() => ChangesView.Of(schedule, wording)),
            JobsAfterEarlyStops = schedule.Plan.Jobs.Where(schedule.Plan.StopsEarlyBefore),
            Violations = new Lazy<IReadOnlyList<ViolationView>>(() =>
                Violations(RuleChecker.FindViolations(schedule), wording)
            ),
        };
    }

    public static IReadOnlyList<ViolationView> Violations(IReadOnlyList<Violation> violations, Wording wording) =>
        new LazyList<ViolationView>(violations.Count, index => Violation(violations[index], wording));

    private static IEnumerable<MachinePlanView> MachinePlans(Schedule schedule)
    {
        int rowsBefore = 0;
        foreach ((int machine, MachineLoad load) in schedule.Summary.Machines.Index())
        {
            int firstRow = rowsBefore;
            var entries = new LazyList<EntryView>(schedule.RowsOn(machine).Length, index =>
                EntryView.Of(schedule.Rows[firstRow + index], schedule.Problem)
            );
            yield return new MachinePlanView(MachineView.Of(schedule.Problem.Machines[machine]), entries, load);
            rowsBefore += entries.Count;
        }
    }

    private static ViolationView Violation(Violation violation, Wording wording) =>
        new(violation.Rule, violation.Jobs, wording.Word(violation.Reason));
}
