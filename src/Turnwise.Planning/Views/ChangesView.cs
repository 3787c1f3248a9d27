using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Problems;
using Turnwise.Results;

namespace Turnwise.Planning.Views;

/// <summary>What has changed since the previous plan.</summary>
/// <param name="Orders">The ids of the orders by kind of change, and the names of the frozen jobs.</param>
/// <param name="Groups">The same with labels, for people.</param>
/// <param name="Moves">Each job that has moved, by its new start.</param>
internal sealed record ChangesView(
    PlanChanges Orders,
    IReadOnlyList<ChangeGroupView> Groups,
    IReadOnlyList<MoveView> Moves
)
{
    /// <summary>The group of the orders that have <see cref="Moves"/>. It comes last.</summary>
    public ChangeGroupView MovedGroup => Groups[^1];

    /// <summary>Null without a previous plan.</summary>
    public static ChangesView? Of(Schedule schedule, Wording wording)
    {
        if (schedule.Changes is not { } changes)
        {
            return null;
        }

        ChangeGroupView[] groups =
        [
            Group(NextDayMessages.OrdersAreNew(), changes.New),
            Group(NextDayMessages.OrdersAreGone(), changes.Gone),
            Group(NextDayMessages.JobsAreFrozen(), changes.Frozen),
            Group(NextDayMessages.OrdersAreNewlyLate(), changes.NewlyLate),
            Group(NextDayMessages.OrdersAreNoLongerLate(), changes.NoLongerLate),
            Group(NextDayMessages.OrdersHaveMoved(), changes.Moved),
        ];
        ScheduleRow[] moved = [.. changes.MovedJobs.OrderBy(row => row.Start)];
        return new ChangesView(
            changes,
            groups,
            new LazyList<MoveView>(moved.Length, index => MoveOf(moved[index], schedule.Problem))
        );

        ChangeGroupView Group(Message label, IReadOnlyList<string> names) => new(wording.Word(label), names);
    }

    private static MoveView MoveOf(ScheduleRow row, ResolvedProblem problem)
    {
        PlannedJob? before = problem.Previous?.EntryOf(row.Job);
        return new MoveView(
            problem.Jobs[row.Job],
            row.Job,
            From: new PlaceView(before?.Machine, before?.Start),
            To: new PlaceView(problem.Machines[row.Machine].Name, row.Start)
        );
    }
}

/// <param name="Label">Such as "newly late".</param>
/// <param name="Names">It may be empty.</param>
internal sealed record ChangeGroupView(string Label, IReadOnlyList<string> Names);

internal sealed record MoveView(Job Job, int JobIndex, PlaceView From, PlaceView To);

/// <summary>Where and when a plan starts a job. A previous plan without times has been timed afresh.</summary>
/// <param name="Machine">Null where the plan names none.</param>
/// <param name="Start">On today's clock.</param>
internal sealed record PlaceView(string? Machine, Rational? Start);
