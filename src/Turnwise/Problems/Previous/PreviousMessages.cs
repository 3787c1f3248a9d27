using Turnwise.Messages;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Problems;

/// <summary>About the previous plan and the freeze.</summary>
internal static class PreviousMessages
{
    public static Message PlannedJobWithoutName() => Message.Of($"A job of the previous plan has no name.");

    public static Message JobTwiceInPreviousPlan(string name) =>
        Message.Of($"The previous plan has {Quote(name)} twice. Expected each job once.");

    public static Message FreezeWithoutPreviousPlan() => Message.Of($"A freeze needs a previous plan.");

    public static Message NegativeFreeze(Rational freeze) =>
        Message.Of($"Expected a freeze of zero or more, not {freeze}.");

    public static Message MovesWithoutPreviousPlan() => Message.Of($"Moves can be counted only from a previous plan.");

    public static Message UnknownMeasure(Measure measure) => Message.Of($"There is no measure {measure}.");

    public static Message NotFrozenOnLostMachine(IReadOnlyList<string> names) =>
        Message.Of($"Not frozen, since the planned machine is no longer allowed: {List(names.Select(Quote))}.");

    public static Message NotFrozenAfterFreeJob(IReadOnlyList<string> names) =>
        Message.Of($"Not frozen, since a job that is not frozen must come first: {List(names.Select(Quote))}.");

    public static Message NothingIsFrozen() =>
        Message.Of($"Nothing is frozen, since the previous plan starts none of today's jobs within the frozen time.");

    public static Message FrozenButNotReady(IReadOnlyList<string> names) =>
        Message.Of(
            $"Frozen, but not ready until after the frozen time, so that a machine waits: {List(names.Select(Quote))}."
        );
}
