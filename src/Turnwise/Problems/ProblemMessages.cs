using Turnwise.Messages;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Problems;

/// <summary>What can be wrong with a problem's jobs and agents, and what is worth knowing about them.</summary>
internal static class ProblemMessages
{
    private const int MaxNamedInCycle = 100;

    public static Message NoJobs() => Message.Of($"There are no jobs.");

    public static Message TooManyJobs(int limit) =>
        Message.Of($"There are more than {Number(limit)} jobs, which is the limit.");

    public static Message NullJob(int number) => Message.Of($"Job {number} is null.");

    public static Message JobWithoutId() => Message.Of($"Job \"\" has no id.");

    public static Message JobWithoutAgent(string id) => Message.Of($"Job {Quote(id)} has no agent.");

    public static Message RepeatedJobId(string id) =>
        Message.Of($"Job {Quote(id)} is listed twice; each id must be different.");

    public static Message RepeatedStep(string id, Rational step) =>
        Message.Of($"Order {Quote(id)} has step {step} twice; each of its steps must have a different number.");

    public static Message StepMissing(string id) =>
        Message.Of($"Order {Quote(id)} has steps, but this job of it has no step number.");

    public static Message StepsOfDifferentAgents(string id, string agent, string other) =>
        Message.Of($"Order {Quote(id)} belongs to {Quote(agent)}, but this step of it to {Quote(other)}.");

    public static Message NegativeJobWait(string id, Rational wait) =>
        Message.Of($"Job {Quote(id)} has a wait of {wait}; expected zero or more.");

    public static Message JobNamesEmptyMachine(string id) => Message.Of($"Job {Quote(id)} has a machine with no name.");

    public static Message WaitsWithoutPredecessor(int count, string first) =>
        Message.Of(
            $"A wait follows a predecessor, so it has no effect on {Count(count, "job")} with none, "
                + $"from {Quote(first)} on."
        );

    public static Message NegativeJobDuration(string id, Rational duration) =>
        Message.Of($"Job {Quote(id)} has a duration of {duration}; expected zero or more.");

    public static Message NegativeJobWeight(string id, Rational weight) =>
        Message.Of($"Job {Quote(id)} has a weight of {weight}; expected zero or more.");

    public static Message QuantityOutOfRange(string id, long quantity) =>
        Message.Of($"Job {Quote(id)} has a quantity of {quantity}; expected 1 to {Number(MaintenanceRule.MaxWear)}.");

    public static Message SummedCostOnJob(string id, Cost cost) =>
        Message.Of(
            $"Job {Quote(id)} has the cost {cost}, which is a sum over an agent's jobs and not the cost of one job."
        );

    public static Message JobsWithoutDueDate(int count) =>
        count == 1
            ? Message.Of($"{count} job has no due date, so it is left out of its agent's cost.")
            : Message.Of($"{Number(count)} jobs have no due date, so they are left out of their agents' costs.");

    public static Message MisspeltCost(string text, string nearest) =>
        Message.Of($"There is no cost {Quote(text)}.{DidYouMean(nearest)}");

    public static Message UnknownCostVariable(string name, IEnumerable<string> costNames) =>
        Message.Of(
            $"There is no {Quote(name)}; a cost is {string.Join(", ", costNames)}, or a formula in C, p, d and w."
        );

    public static Message UnknownAgent(string name, IReadOnlyCollection<string> known) =>
        Message.Of($"There is no agent {Quote(name)}.{Suggest(name, known)}");

    public static Message AgentNeedsBrackets(string name, string fullName) =>
        Message.Of($"There is no agent {Quote(name)}. Did you mean [{Shorten(fullName, 60)}], with the brackets?");

    public static Message AgentNotInFocus(string name) =>
        Message.Of($"{Quote(name)} is not in focus, so it is part of {Quote(Agents.Others)}.");

    public static Message OthersInFocus() =>
        Message.Of(
            $"{Quote(Agents.Others)} is the name for the agents that are not in focus, "
                + $"so it cannot be in focus itself."
        );

    public static Message NoCostsWithoutSchedule() => Message.Of($"There is no schedule, so there are no costs.");

    public static Message UnknownPinnedJob(string id, string? nearest) =>
        Message.Of($"There is no job {Quote(id)} to run first.{DidYouMean(nearest)}");

    public static Message JobPinnedTwice(string id) =>
        Message.Of($"Job {Quote(id)} is named twice among the jobs to run first.");

    public static Message UnknownPredecessor(string id, string predecessor, string? nearest) =>
        Message.Of($"Job {Quote(id)} comes after {Quote(predecessor)}, which is not in the list.{DidYouMean(nearest)}");

    public static Message PrecedenceCycle(IReadOnlyList<string> ids)
    {
        List<string> chain = [.. ids.Take(MaxNamedInCycle).Select(Quote)];
        if (ids.Count > MaxNamedInCycle)
        {
            chain.Add($"{Number(ids.Count - MaxNamedInCycle)} more");
        }

        chain.Add(Quote(ids[0]));
        return Message.Of(
            $"These jobs wait for each other in a cycle: {string.Join(" before ", chain)}. Remove one of those links."
        );
    }

    /// <summary>Such as "release times and changeovers".</summary>
    public static Message HardFeatureList(IEnumerable<HardFeature> features) =>
        Message.Of($"{List(features.Select(NameOf))}");

    private static string NameOf(HardFeature feature) =>
        feature switch
        {
            HardFeature.ReleaseTimes => "release times",
            HardFeature.Changeovers => "changeovers",
            HardFeature.MaintenanceOnFamilyChange => "maintenance at each change of family",
            HardFeature.SummedCosts => "summed costs",
            HardFeature.ChoiceOfMachines => "alternative machines",
            HardFeature.LinksBetweenMachines => "precedence between machines",
            HardFeature.Waits => "waits",
            HardFeature.FixedStarts => "fixed starts",
            HardFeature.ForbiddenChanges => "forbidden changes",
            HardFeature.NoPause => "jobs that may not pause",
            _ => throw new ArgumentOutOfRangeException(nameof(feature)),
        };
}
