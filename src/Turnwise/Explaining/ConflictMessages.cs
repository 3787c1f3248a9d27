using Turnwise.Messages;
using Turnwise.Problems;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Explaining;

/// <summary>An agent's name and its limit.</summary>
internal sealed record AgentLimit(string Agent, Rational Value);

/// <summary>A job of a conflict, and by when it is needed and why.</summary>
internal sealed record JobNeed(string Id, Message Reason);

/// <summary>Why no schedule exists.</summary>
internal static class ConflictMessages
{
    public const int MaxNamedJobs = 6;
    private const int MaxNamedWishes = 4;

    public static string NameLimit(AgentLimit limit) => $"the limit of {limit.Value} for {limit.Agent}";

    public static Message PinnedBeforePredecessor(string id, string predecessor) =>
        Message.Of(
            $"Job {Quote(id)} must wait for {Quote(predecessor)}, yet it is pinned to run ahead of it. "
                + $"Pin {Quote(predecessor)} before it, or unpin it."
        );

    public static Message PinsMakeCycle(IEnumerable<string> ids) =>
        Message.Of(
            $"The pins make these jobs wait for each other: {List(ids.Select(Quote))}. "
                + $"Pin each job's predecessors too, or unpin it."
        );

    /// <summary>Names the machine of a reason, and says where other machines are no better.</summary>
    public static Message OnItsMachines(Message reason, string? machine, int machineCount = 1)
    {
        if (machine is null)
        {
            return reason;
        }

        Message named = MachineMessages.OnMachine(machine, reason);
        return machineCount == 1 ? named : Message.Of($"{named} None of its other machines can run it either.");
    }

    public static Message JobFitsNoShift(string id, string duration) =>
        Message.Of($"Job {Quote(id)} takes {duration} and may not pause, but no shift is that long.");

    public static Message JobOutlastsInterval(string id, string interval) =>
        Message.Of($"Job {Quote(id)} may not pause, but it is more than the {interval} between two maintenances.");

    public static Message FixedStartBeforePlan(string id, string start, string planStart) =>
        Message.Of($"Job {Quote(id)} is fixed to start at {start}, before the plan starts at {planStart}.");

    public static Message FixedStartBeforeRelease(string id, string start, string release) =>
        Message.Of($"Job {Quote(id)} is fixed to start at {start}, before its release at {release}.");

    public static Message FixedStartWhileClosed(string id, string start) =>
        Message.Of($"Job {Quote(id)} is fixed to start at {start}, when the machine is closed.");

    public static Message FixedStartTooLateInShift(string id, string start) =>
        Message.Of(
            $"Job {Quote(id)} is fixed to start at {start} and may not pause, but the shift ends before it does."
        );

    public static Message FixedStartsOverlap(string id, string start, string end, string other, string otherStart) =>
        Message.Of(
            $"Job {Quote(id)} is fixed to start at {start} and runs until {end}, "
                + $"but {Quote(other)} is fixed to start at {otherStart}."
        );

    public static Message JobCostsTooMuch(string id, Rational leastCost, AgentLimit limit) =>
        Message.Of($"Job {Quote(id)} costs at least {leastCost} even if it runs first, above {NameLimit(limit)}.");

    public static Message LimitOutOfReach(Rational leastCost, AgentLimit limit) =>
        Message.Of(
            $"The cost of {limit.Agent} is at least {leastCost} in any order, above its limit of {limit.Value}."
        );

    public static Message JobCannotEndInTime(JobNeed need, string end, long stops) =>
        Message.Of(
            $"Job {Quote(need.Id)} cannot be done before {end}{WithStops(stops)}, yet it is needed {need.Reason}."
        );

    public static Message JobsCannotEndInTime(int jobCount, IReadOnlyList<JobNeed> latestNeeds, string end, long stops)
    {
        string needs = string.Join("; ", latestNeeds.Select(need => $"{Quote(need.Id)} {need.Reason}"));
        int unnamed = jobCount - latestNeeds.Count;
        string more = unnamed > 0 ? $"; and {Number(unnamed)} more, no later than those" : "";
        return Message.Of(
            $"These {Number(jobCount)} jobs cannot all be done before {end}{WithStops(stops)}, "
                + $"yet each is needed earlier: {needs}{more}."
        );
    }

    public static Message NeededAsPredecessor(string successor) => Message.Of($"before {Quote(successor)}");

    public static Message NeededAsPinned(string successor) =>
        Message.Of($"before {Quote(successor)} (it is pinned first)");

    public static Message NeededByDeadline(string time) => Message.Of($"by {time} (its deadline)");

    public static Message NeededByLimit(string time, AgentLimit limit) => Message.Of($"by {time} ({NameLimit(limit)})");

    public static Message NoOrderKeepsWishes(
        int jobCount,
        IEnumerable<string> wishes,
        Message features,
        IReadOnlyList<string> firstJobs
    )
    {
        string subject = jobCount == 1 ? "This job cannot keep" : $"No order of these {Number(jobCount)} jobs keeps";
        int unnamed = jobCount - firstJobs.Count;
        string more = unnamed > 0 ? $"; and {Number(unnamed)} more" : "";
        return Message.Of(
            $"{subject} {List(wishes, MaxNamedWishes)}, given the {features}: {string.Join("; ", firstJobs)}{more}."
        );
    }

    public static Message ConflictMayHaveSpareJobs() =>
        Message.Of($"Time ran out while narrowing down the conflict, so some of its jobs may have no part in it.");

    public static Message RemediesUnproven() =>
        Message.Of(
            $"Each remedy works, but is not proven to be the least that would, and another limit might help too."
        );

    private static string WithStops(long stops) => stops == 0 ? "" : $", with {Count(stops, "maintenance stop")}";
}
