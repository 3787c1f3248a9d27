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

    /// <summary>The machine would pass its wear limit.</summary>
    /// <param name="rule">The machine's maintenance.</param>
    /// <param name="limit">Its wear limit.</param>
    /// <param name="listWear">The wear of all its jobs.</param>
    public static Message WearLimitPassed(MaintenanceRule rule, long limit, long listWear)
    {
        string most = Count(limit, rule.Unit == WearCount.Pieces ? "piece" : "job");
        string alreadyRun = rule.WearAtStart > 0 ? $", with {Number(rule.WearAtStart)} already run" : "";
        string planned = rule.Interval is long interval
            ? $"maintenance comes only every {Number(interval)}"
            : "no maintenance is planned";
        return Message.Of(
            $"The machine fails past {most}, but the list has {Number(listWear)}{alreadyRun} and {planned}. "
                + $"Maintain it every {most}."
        );
    }
}
