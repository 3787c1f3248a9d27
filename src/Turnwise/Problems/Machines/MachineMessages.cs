using Turnwise.Messages;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Problems;

/// <summary>What can be wrong with a machine's settings.</summary>
internal static class MachineMessages
{
    private static string MaxWear => Number(MaintenanceRule.MaxWear);

    public static Message IntervalOutOfRange(long interval) =>
        Message.Of($"The maintenance interval is {interval}; expected a whole number from 1 to {MaxWear}.");

    public static Message WearLimitOutOfRange(long limit) =>
        Message.Of($"The wear limit is {limit}; expected a whole number from 1 to {MaxWear}.");

    public static Message WearOutOfRange(long wear) =>
        Message.Of($"The count since maintenance is {wear}; expected a whole number from 0 to {MaxWear}.");

    public static Message NegativeMaintenance(Rational length) =>
        Message.Of($"A maintenance takes {length}; expected zero or more.");

    public static Message MaintenanceWithoutLength() => Message.Of($"Say how long a maintenance takes.");

    public static Message MaintenanceNeverDue() =>
        Message.Of($"A maintenance has a length, but nothing says when it is due.");

    public static Message TooManyStops(long stops) =>
        Message.Of($"That makes {Number(stops)} maintenance stops; the limit is {Number(ResolvedMachine.MaxStops)}.");

    public static Message NegativeChangeover(Rational time) =>
        Message.Of($"A changeover takes {time}; expected zero or more.");

    public static Message NegativeListedChangeover(string from, string to, Rational time) =>
        Message.Of($"The changeover from {Quote(from)} to {Quote(to)} takes {time}; expected zero or more.");

    public static Message ChangeoverWithinFamily(string family, Rational time) =>
        Message.Of(
            $"The changeover from {Quote(family)} to {Quote(family)} takes {time}; "
                + $"expected 0, since jobs of one family need no changeover."
        );

    public static Message NoJobHasFamily() =>
        Message.Of($"This applies between jobs of different families, and no job has a family.");

    public static Message ChangeoverMatrixIncomplete() =>
        Message.Of(
            $"The changeover matrix does not give a time for every change between the list's families. "
                + $"Those changes take no time."
        );

    public static Message PlanPastLastYear() =>
        Message.Of($"The plan would run past the year 9999. Check the unit of the durations.");

    public static Message TooManyShifts(int limit) =>
        Message.Of($"The plan spans more than {Number(limit)} shifts, which is the limit.");

    public static Message WearUnitNotPositive(Rational unit) =>
        Message.Of($"The unit of wear is {unit}; expected more than zero.");

    public static Message DurationsTooFineToCount() =>
        Message.Of($"The durations have too many digits to count maintenance by running time. Round them.");

    public static Message ForbiddenWithinFamily(string family) =>
        Message.Of($"The change from {Quote(family)} to itself is forbidden; jobs of one family need no change.");

    public static Message CurrentFamilyUnknown(string family, string? nearest) =>
        Message.Of($"No job and no listed changeover has the current family, {Quote(family)}.{DidYouMean(nearest)}");

    public static Message MachineWithoutName() => Message.Of($"A machine has no name.");

    public static Message RepeatedMachineName(string name) =>
        Message.Of($"Machine {Quote(name)} is listed twice; each name must be different.");

    public static Message CopiesOutOfRange(string name, int copies) =>
        Message.Of($"Machine {Quote(name)} has {copies} copies; expected 1 or more.");

    public static Message TooManyMachines(int limit) =>
        Message.Of($"There are more than {Number(limit)} machines, which is the limit.");

    public static Message UnknownMachine(string name, IReadOnlyCollection<string> known) =>
        Message.Of($"There is no machine {Quote(name)}.{Suggest(name, known)}");

    public static Message DurationOnOtherMachine(string id, string machine) =>
        Message.Of($"Job {Quote(id)} has a duration on {Quote(machine)}, which is not among its machines.");

    public static Message OwnHoursWithoutCalendar() =>
        Message.Of($"Shifts and closures need the date on which the plan starts.");

    public static Message OnMachine(string name, Message reason) => Message.Of($"On {Quote(name)}: {reason}");

    public static Message MaintainedAtWearLimit(string most) =>
        Message.Of(
            $"The maintenance interval is above the wear limit, so maintenance comes early: at least every {most}."
        );

    /// <summary>The machine would pass its wear limit.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="machine">The machine's number.</param>
    /// <param name="limit">Its wear limit.</param>
    /// <param name="listWear">The wear of all its jobs.</param>
    public static Message WearLimitPassed(ResolvedProblem problem, int machine, long limit, Rational listWear)
    {
        MaintenanceRule rule = problem.Machines[machine].Maintenance;
        string subject = problem.Machines[machine].Name is { } name ? $"Machine {Quote(name)}" : "The machine";
        string most = NameWear(problem, rule, limit);
        string alreadyRun = rule.WearAtStart > 0 ? $", with {Amount(rule.WearAtStart)} already run" : "";
        string planned = rule.Interval is long interval
            ? $"maintenance comes only every {Amount(interval)}"
            : "no maintenance is planned";
        return Message.Of(
            $"{subject} fails past {most}, but the list has {Amount(listWear)}{alreadyRun} and {planned}. "
                + $"Maintain it every {most}."
        );

        string Amount(Rational wear) =>
            rule.Unit == WearCount.Time
                ? problem.WriteDuration(wear * rule.TimePerCount)
                : Number((long)wear.Numerator);
    }

    /// <summary>Such as "3 jobs" or "40 h of running time".</summary>
    public static string NameWear(ResolvedProblem problem, MaintenanceRule rule, long wear) =>
        rule.Unit switch
        {
            WearCount.Time => $"{problem.WriteDuration(wear * rule.TimePerCount)} of running time",
            WearCount.Pieces => Count(wear, "piece"),
            _ => Count(wear, "job"),
        };
}
