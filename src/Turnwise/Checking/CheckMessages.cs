using Turnwise.Messages;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Checking;

/// <summary>What can be wrong with an order that is checked.</summary>
internal static class CheckMessages
{
    private const int MaxNamedInDeadlock = 20;

    public static string NameJobOnMachine(string job, string? machine) => $"{Quote(job)} on {Quote(machine)}";

    public static Message UnknownJobInOrder(string id, string? nearest) =>
        Message.Of($"The order has job {Quote(id)}, which is not in the list.{DidYouMean(nearest)}");

    public static Message JobTwiceInOrder(string id) => Message.Of($"The order has job {Quote(id)} twice.");

    public static Message JobsMissingFromOrder(IReadOnlyCollection<string> ids) =>
        Message.Of($"The order leaves out {Count(ids.Count, "job")}: {List(ids.Select(Quote))}.");

    public static Message PinnedJobDisplaced(string id, int place, string running) =>
        Message.Of($"Job {Quote(id)} must run in place {place}, where {Quote(running)} runs.");

    public static Message DeadlineMissed(string id, string end, string deadline) =>
        Message.Of($"Job {Quote(id)} ends at {end}, after its deadline of {deadline}.");

    public static Message RunsBeforePredecessor(string id, string predecessor) =>
        Message.Of($"Job {Quote(id)} runs before {Quote(predecessor)}, which must be finished first.");

    public static Message SequencesDeadlock(IReadOnlyList<string> jobs)
    {
        List<string> named = [.. jobs.Take(MaxNamedInDeadlock)];
        if (jobs.Count > MaxNamedInDeadlock)
        {
            named.Add($"{Number(jobs.Count - MaxNamedInDeadlock)} more");
        }

        return Message.Of(
            $"The machines' sequences deadlock. Each of these waits for the next, and the last for the first: "
                + $"{string.Join(", ", named)}. The times are as if the first did not wait."
        );
    }

    public static Message JobOnWrongMachine(string id, string? machine, IEnumerable<string> allowed) =>
        Message.Of(
            $"Job {Quote(id)} is on {Quote(machine)}, but runs only on {List(allowed.Select(Quote), last: "or")}."
        );

    public static Message FixedStartMissed(string id, string start, string fixedStart) =>
        Message.Of($"Job {Quote(id)} starts at {start}, and not at its fixed start of {fixedStart}.");

    public static Message ChangeForbidden(string id, string from, string to) =>
        Message.Of($"Job {Quote(id)} needs a change from {Quote(from)} to {Quote(to)}, which is forbidden.");

    public static Message JobInterrupted(string id) =>
        Message.Of($"Job {Quote(id)} may not pause, but is too long to run without a break on its machine.");

    public static Message LimitPassed(string agent, Rational cost, Rational limit) =>
        Message.Of($"The cost of {agent} is {cost}, above its limit of {limit}.");

    public static Message DominanceUndecided() =>
        Message.Of($"Nothing that beats this order was found in the time allowed, but something may.");

    public static Message StopsMoved() =>
        Message.Of($"Maintenance was put where the count calls for it, and not where the order has it.");
}
