using Turnwise.Formats;
using Turnwise.Messages;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Settings;

/// <summary>What is said of settings that are carried from one day to the next.</summary>
internal static class SavedSettingMessages
{
    public static Message SavedAgentsAreGone(Setting setting, IEnumerable<string> agents) =>
        Message.Of(
            $"The saved {setting.Reference} for {List(agents.Select(Quote))} has no effect today, "
                + $"with no such orders to plan."
        );

    public static Message SavedObjectiveLacksAgents(IEnumerable<string> agents) =>
        Message.Of(
            $"The saved {Setting.Objective.Reference} counts nothing for {List(agents.Select(Quote))} today, "
                + $"with no such orders to plan."
        );

    public static Message SavedPinsAreGone(IEnumerable<string> jobs) =>
        Message.Of(
            $"The saved {Setting.First.Reference} for {List(jobs.Select(Quote))} has no effect today, "
                + $"with no such job to plan."
        );

    public static Message SavedSettingNeedsPreviousPlan(SettingReference setting) =>
        Message.Of($"The saved {setting} has no effect without {Setting.Previous.Reference}.");

    public static Message SavedSettingsFixOneDay(string file, IReadOnlyList<Setting> settings) =>
        Message.Of($"{file} gives {Names(settings)}, which may be another day's. Options win over it.");

    public static Message SavedValuesAreReplaced(string file, Setting setting, IEnumerable<string> values) =>
        Message.Of(
            $"{setting.Reference} takes the place of what {file} has: {List(values.Select(Quote))}. "
                + $"To keep that, give it too."
        );

    public static Message SavedJobsNotUsed(string file) =>
        Message.Of($"Only the settings of {file} were used, and not its jobs.");

    public static Message SettingsAreNotJson(string file) =>
        Message.Of($"{file}: expected settings as a JSON object, such as {{ \"maintainEvery\": 10 }}.");

    public static Message OneDaySettingsNotSaved(IReadOnlyList<Setting> settings) =>
        Message.Of($"Not saved, being true of today only: {Names(settings)}.");

    public static Message PipedJoinNotSaved() =>
        Message.Of($"A {Setting.Join.Reference} from standard input is not saved.");

    private static Message Names(IReadOnlyList<Setting> settings) =>
        MessageJoiner.List(settings.Select(NameOfSetting), settings.Count, settings.Count);

    private static Message NameOfSetting(Setting setting) => Message.Of($"{setting.Reference}");
}
