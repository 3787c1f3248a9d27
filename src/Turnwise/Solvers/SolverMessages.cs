using Turnwise.Messages;

namespace Turnwise.Solvers;

/// <summary>What a search says of its result, and why a method cannot be used.</summary>
internal static class SolverMessages
{
    public static Message NoRegretRanges() =>
        Message.Of($"Time ran out before each agent's range of costs was known, which the fair objective needs.");

    public static Message RegretRangesUnproven() =>
        Message.Of($"The agents' ranges of cost are not proven, so regret is measured on the ranges that were found.");

    public static Message MayBeDominated() =>
        Message.Of(
            $"Time ran out before every agent's cost was lowered as far as it goes, "
                + $"so another schedule may beat this one for all of them."
        );

    public static Message NondominanceUnproven() =>
        Message.Of(
            $"The objective is proven, but time ran out before it was proven that no agent could have less "
                + $"at no cost to the others."
        );

    public static Message FrontCutByMemory() =>
        Message.Of(
            $"The front is incomplete: it has more points than fit in memory. Set limits to see one part of it whole."
        );

    public static Message FrontCutByTime() =>
        Message.Of($"The front is incomplete: it was not proven whole in the time allowed.");

    public static Message HardProblemProven(Message features) =>
        Message.Of(
            $"This problem has {features}, which the exact method does not cover, so it was proven by a slower search."
        );

    public static Message HardProblemUnproven(Message features) =>
        Message.Of(
            $"This problem has {features}, which the exact method does not cover, "
                + $"so the search may end without a proof."
        );

    public static Message HardProblemWithoutProver(Message features, Message obstacle) =>
        Message.Of($"{HardProblemUnproven(features)} {obstacle} Only the local search was used.");

    public static Message ObjectiveFallsAtLowerBounds(Message fall) =>
        Message.Of($"{fall} No schedule was found, so that range starts at lower bounds.");

    public static Message ObjectiveMayFallAtLowerCosts(string objective) =>
        Message.Of(
            $"The objective {Phrases.Quote(objective)} may fall at lower costs than any that were found, and it was "
                + $"not proven that no schedule has such costs. So the result is not proven either."
        );

    public static Message NumbersTooLargeForProver() => Message.Of($"Its numbers are too large for CP-SAT.");

    public static Message BeyondReferenceMethod(string feature) =>
        Message.Of($"The reference method does not cover {feature}. Use the fast method.");
}
