using Turnwise.Messages;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Editing;

/// <summary>What can be wrong with a planner's edit, and what became of one that no longer fits.</summary>
internal static class EditMessages
{
    public static Message AListOfEdits() => Message.Of($"an array of objects");

    public static Message EditedDurationIsBad(string job, string text) =>
        Message.Of($"Expected a duration for {Quote(job)}, such as 2.5, but found {Quote(text)}.");

    public static Message EditedDateIsBad(string subject, string text) =>
        Message.Of(
            $"Expected a date for {Quote(subject)}, such as 2026-03-02 or 2026-03-02 14:00, but found {Quote(text)}."
        );

    public static Message EditedTimeIsBad(string subject, string text) =>
        Message.Of($"Expected a number for {Quote(subject)}, since the list has no dates, but found {Quote(text)}.");

    public static Message AddedOrderIsIncomplete() =>
        Message.Of($"An added order needs an id, a customer and a duration.");

    public static Message AddedOrderNeedsKnownFamily(string id) =>
        Message.Of($"Some changes of family are forbidden, so {Quote(id)} needs one of the list's families.");

    public static Message AddedOrderIsNowListed(string id) =>
        Message.Of($"The list now has {Quote(id)}, and takes the place of the order that was added by hand.");

    public static Message DowntimeNeedsDates() => Message.Of($"A machine can be down only in a plan with dates.");

    public static Message DowntimeEndsFirst(string from, string to) =>
        Message.Of($"A machine is down from {from} to {to}, which is no later.");

    public static Message DownMachineIsGone(string machine) =>
        Message.Of($"{Quote(machine)} was taken down, but the shop has no such machine now.");

    public static Message LockedMachineIsGone(string job, string machine) =>
        Message.Of($"{Quote(job)} is locked on {Quote(machine)}, which cannot run it now. Its lock is set aside.");

    public static Message LockIsPast(string job) =>
        Message.Of(
            $"{Quote(job)} is locked at a time that has passed, and is not done. "
                + $"It keeps its machine, but not its time."
        );

    public static Message PastLockRunsFirst(string job) =>
        Message.Of($"{Quote(job)} is locked at a time that has passed, and is not done. It runs first on its machine.");

    public static Message LockFollowsFrozenWork(string job) =>
        Message.Of(
            $"The frozen work leaves {Quote(job)} no way to start at its locked time. "
                + $"It runs as soon as that work allows."
        );

    public static Message LockYieldsToFreeze(string job) =>
        Message.Of(
            $"The frozen work leaves {Quote(job)} no way to start at its locked time. It keeps its machine, "
                + $"but may now run at any time."
        );
}
