using Turnwise.Messages;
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
