using System.Globalization;
using Turnwise.Formats;
using Turnwise.Messages;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Settings;

/// <summary>What is said of settings.</summary>
internal static class SettingMessages
{
    public static Message RefusedOption(SettingReference setting, Message complaint) =>
        Message.Of($"{setting}: {complaint}");

    public static Message RefusedKey(string key, Message complaint) => Message.Of($"\"{key}\": {complaint}");

    public static Message RefusedKeyInDocument(string document, string key, Message complaint) =>
        Message.Of($"{document}, \"{key}\": {complaint}");

    public static Message RefusedMachineCell(string table, int row, string header, Message complaint) =>
        Message.Of($"{table}, row {row}, column {Quote(header)}: {complaint}");

    public static Message RefusedRowOfFile(string table, int row, Message complaint) =>
        Message.Of($"{table}, row {row}: {complaint}");

    public static Message RefusedEntryOfFile(string document, int number, Message complaint) =>
        Message.Of($"{document}, entry {number}: {complaint}");

    public static Message RefusedMachineList(string source, Message complaint) => Message.Of($"{source}: {complaint}");

    public static Message NotOfTheForm(string form, string found) =>
        Message.Of($"Expected {form}, but found {Quote(found)}.");

    public static Message NotAChoice(IEnumerable<string> choices, string found) =>
        Message.Of($"Expected {List(choices, last: "or")}, but found {Quote(found)}.");

    public static Message CommonCostGivenTwice() => Message.Of($"The cost for all agents is given more than once.");

    public static Message GivenTwiceForAgent(string agent) =>
        Message.Of($"It is given more than once for {Quote(agent)}.");

    public static Message NotAWholeSetting(string found) =>
        Message.Of($"Expected a whole number, but found {Quote(found)}.");

    public static Message WearIsATime(string found) =>
        Message.Of(
            $"Expected a whole number, but found {Quote(found)}. "
                + $"To count running time, use {Setting.Count.With("time")}."
        );

    public static Message NegativeTimeSetting(string? found) =>
        Message.Of($"Expected a time of zero or more, but found {Quote(found)}.");

    public static Message NotAPositiveRunningTime(string? found) =>
        Message.Of($"Expected a running time above zero, such as \"40 h\", but found {Quote(found)}.");

    public static Message WearTimeOutOfRange(string? found) =>
        Message.Of($"{Quote(found)} is too long, or the running times have too many decimal places.");

    public static Message NotAMachineCount(string found, int limit) =>
        Message.Of($"Expected a whole number of machines from 1 to {Number(limit)}, but found {Quote(found)}.");

    public static Message MachineLacksName() => Message.Of($"Expected the name of a machine.");

    public static Message MachineListedTwice(string name) =>
        Message.Of($"The machine {Quote(name)} is listed twice; expected each once.");

    public static Message MachineIsNotListed(string name, string suggestion) =>
        Message.Of(
            $"There is no machine {Quote(name)}.{suggestion} "
                + $"If it is a further machine, list it under \"{Setting.Machines.Name}\" too."
        );

    public static Message ListNamesItsMachines(string machine) =>
        Message.Of(
            $"A number of machines is for a list that names none, and this one names {Quote(machine)}. Leave the "
                + $"number out, or leave the list's machines unread with {Setting.Column.With("machine=")}"
        );

    public static Message TooManyFamiliesForNever(int count, int limit) =>
        Message.Of($"The list has {Number(count)} families; with never, the limit is {Number(limit)}.");

    public static Message CurrentFamilyHasNoEffect() =>
        Message.Of(
            $"{Setting.CurrentFamily.Reference} has no effect without {Setting.Changeover.Reference}, "
                + $"{Setting.Changeovers.Reference} or {Setting.MaintainOnChange.Reference}."
        );

    public static Message OrderMachinesDoNotMatch(int machines, int jobs) =>
        Message.Of($"There are {Count(machines, "machine")} for {Count(jobs, "job")}; expected one for each.");

    public static Message NotADurationSetting(string found) =>
        Message.Of($"Expected a time such as 0.5 or \"30 min\", but found {Quote(found)}.");

    public static Message SettingHasUnitButListHasNone(string found) =>
        Message.Of(
            $"{Quote(found)} has a unit, but the list's durations have none. "
                + $"Give a bare number, or add {Setting.Unit.Reference}."
        );

    public static Message NotAnAgentLimit(string agent, string found) =>
        Message.Of($"Expected a number such as 12.5 for {Quote(agent)}, but found {Quote(found)}.");

    public static Message NotATimeLimit(string found) =>
        Message.Of($"Expected seconds, zero or more, or none, but found {Quote(found)}.");

    public static Message SinceMaintenanceHasNoEffect() =>
        Message.Of(
            $"{Setting.SinceMaintenance.Reference} has no effect without "
                + $"{Setting.MaintainEvery.Reference} or {Setting.WearLimit.Reference}."
        );

    public static Message NotAStartDate(string found) =>
        Message.Of($"Expected a date such as \"2026-03-02 08:00\", but found {Quote(found)}.");

    public static Message PlanStartsNow(DateTime start) =>
        Message.Of(
            $"The plan starts now, at {ShopCalendar.Write(start)}. Set another time with {Setting.Start.Reference}."
        );

    public static Message NotAClosure(string found) =>
        Message.Of(
            $"Expected a day such as 2026-04-03, or a stretch such as 2026-04-03/2026-04-06 or "
                + $"\"2026-04-03 10:00/2026-04-03 14:00\", but found {Quote(found)}."
        );

    public static Message AmbiguousDateSetting(string found, DateTime dayFirst, DateTime monthFirst) =>
        Message.Of(
            $"{Quote(found)} could have the day first or the month first. "
                + $"Write it as {Day(dayFirst)} or {Day(monthFirst)}, or give {Setting.DateOrder.Reference}."
        );

    public static Message OffsetNeedsTimeZone(string found) =>
        Message.Of(
            $"{Quote(found)} states its offset from UTC. Give the shop's own zone with {Setting.TimeZone.Reference}."
        );

    private static string Day(DateTime date) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
}
