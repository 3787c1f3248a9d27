using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Views;

/// <summary>What to try next.</summary>
internal static class AdviceMessages
{
    public static Message TryInterval(string wearLimit) => Message.Of($"Try {Interval(wearLimit)}.");

    public static Message TryIntervalAndLength(string wearLimit) =>
        Message.Of($"Try {Interval(wearLimit)}, with {Setting.Maintenance.Reference} for its length.");

    public static Message TryMachinesOwnInterval() =>
        Message.Of($"A machine's own maintenance interval and length are set under {Setting.Machines.Reference}.");

    public static Message MakeDeadlinesDue() =>
        Message.Of($"A \"deadline\" is hard. If jobs may be late, give them a \"due\" in its place.");

    public static Message ReadDeadlinesAsDue(string header)
    {
        return Message.Of(
            $"Column {Phrases.Quote(header)} was read as hard deadlines. "
                + $"If jobs may be late, read it as due dates: {Setting.Column.Offer($"due={header}")}"
        );
    }

    public static Message RaiseTimeLimit() => Message.Of($"For more, raise {Setting.TimeLimit.Reference}.");

    public static Message RaiseTimeLimitOrFocus() => Message.Of($"{RaiseTimeLimit()} {FocusForProof()}.");

    public static Message RaiseTimeLimitOrFocusOrChangeObjective() =>
        Message.Of($"{RaiseTimeLimit()} {FocusForProof()}, or use {QuicklyProvenObjectives()}.");

    public static Message QuicklyProvenObjectives() =>
        Message.Of($"{Setting.Objective.With("fair")}, a max(...) of single agents, or ranked objectives");

    private static Message FocusForProof() =>
        Message.Of($"For a proof at once, set one agent against the rest with {Setting.Focus.Reference}");

    private static SettingReference Interval(string wearLimit) =>
        Setting.MaintainEvery.With(wearLimit.Contains(' ', StringComparison.Ordinal) ? $"\"{wearLimit}\"" : wearLimit);
}
