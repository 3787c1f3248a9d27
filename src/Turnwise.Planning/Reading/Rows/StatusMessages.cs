using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Settings;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>The statuses in doubt, and those of all rows that were planned.</summary>
internal sealed record StatusWords(string Header, string[] InDoubt, string[] Planned);

/// <summary>What is said of the jobs' statuses.</summary>
internal static class StatusMessages
{
    private const int MaxShown = 6;
    private const int MaxWordsInSetting = 12;

    private static SettingReference Unread => Setting.Column.Offer("status=");

    public static Message FinishedRowsLeftOut(int count, string header, string[] words, IEnumerable<Message> names) =>
        Message.Of(
            $"Left out {Count(count, "row")} as finished or cancelled, "
                + $"with {List(words.Select(Quote), MaxShown, "or")} "
                + $"in column {Quote(header)}: {MessageJoiner.List(names, count, MaxShown)}. "
                + $"To plan all rows, use {Unread}"
        );

    public static Message AllRowsFinished(string header, string[] words) =>
        Message.Of(
            $"There are only finished and cancelled jobs, with {List(words.Select(Quote), MaxShown, "or")} in column "
                + $"{Quote(header)}, and they were planned all the same. Confirm that with {Unread}"
        );

    public static Message UnknownStatusPlanned(int count, StatusWords words) =>
        Message.Of(
            $"Planned {Count(count, "row")} as open whose status is not known: "
                + $"{List(words.InDoubt.Select(Quote), MaxWordsInSetting)}. {LeaveOutOrKeepStatuses(words)}"
        );

    public static Message HeldStatusPlanned(int count, StatusWords words) =>
        Message.Of(
            $"Planned {Count(count, "row")} with the status {List(words.InDoubt.Select(Quote), MaxShown, "or")}, "
                + $"although such work is held back. {LeaveOutOrKeepStatuses(words)}"
        );

    public static Message LeaveOutOrKeepStatuses(StatusWords words) =>
        words.Planned.Length > MaxWordsInSetting
            ? PickAmongManyStatuses(Filter(words.Header, "!=", words.InDoubt[..1]))
            : Message.Of(
                $"To leave such rows out, use {Filter(words.Header, "!=", words.InDoubt)}. "
                    + $"To keep them, use {Filter(words.Header, "=", words.Planned)}."
            );

    public static Message PickAmongManyStatuses(SettingReference example) =>
        Message.Of($"Pick the rows to plan as in {example}. If these are no statuses, use {Unread}");

    public static Message RunningJobsGoFirst(IEnumerable<string> names) =>
        Message.Of($"A running job goes first on its machine: {List(names.Select(Quote), MaxShown)}.");

    public static Message TooManyRunningJobs(IEnumerable<string> names) =>
        Message.Of(
            $"{List(names.Select(Quote), MaxShown)} cannot all be running at once, and were put first in the order of "
                + $"their rows. Give their order with {Setting.First.Reference}, or free them with {Unread}"
        );

    public static Message RunningJobsMustWait(IEnumerable<string> names) =>
        Message.Of(
            $"A job that is marked as running but has to wait for another, or for its start, was not put first: "
                + $"{List(names.Select(Quote), MaxShown)}. To put it first, name it in {Setting.First.Reference}."
        );

    private static SettingReference Filter(string header, string sign, string[] words) =>
        Setting.Where.Offer($"{header}{sign}{string.Join(RowCondition.Or, words)}");
}
