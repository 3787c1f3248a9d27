using Turnwise.Messages;

namespace Turnwise.Solvers;

/// <summary>Why an objective is refused by <see cref="MonotonicityCheck"/>.</summary>
internal static class ObjectiveMessages
{
    public static Message ObjectiveFalls(string objective, Rational before, Rational after, Message place) =>
        Message.Of(
            $"The objective {Phrases.Quote(objective)} falls from {before} to {after} as {place}. "
                + $"An objective must never fall as a cost grows."
        );

    public static Message AgentCostGrows(string agent, Rational from, Rational to) =>
        Message.Of($"{agent} grows from {from} to {to}");

    public static Message AgentCostGrowsBesideOthers(Message growth, IEnumerable<string> otherCosts) =>
        Message.Of($"{growth} with {Phrases.List(otherCosts)}");

    public static Message ObjectiveNotProvenMonotone(string objective, Message growth) =>
        Message.Of(
            $"Could not prove that the objective {Phrases.Quote(objective)} never falls as the cost of {growth}. "
                + $"Write it in a simpler form."
        );
}
