using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Formats.Output;
using Turnwise.Messages;
using Turnwise.Planning.Settings;
using Turnwise.Problems;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Reading.Previous;

/// <summary>What is said of a previous plan's file, and of what follows from it.</summary>
internal static class PreviousPlanMessages
{
    private const int MaxMachinesShown = 8;

    public static Message NeedsPreviousPlan() =>
        Message.Of($"This needs a previous plan. Give one with {Setting.Previous.Reference}.");

    public static Message PreviousPlanNotInline(string found) =>
        Message.Of($"Expected a result, its schedule or an array of ids, but found {Quote(found)}. No file is opened.");

    public static Message PlanEntryLacksId() => Message.Of($"Expected a job's id.");

    public static Message ATimeOfAPlan() => Message.Of($"a number, or a date such as 2026-03-02T08:00");

    public static Message PlanHasDayNumbers() =>
        Message.Of($"these numbers look like Excel's day numbers. Format the cells as dates with times.");

    public static Message AnAmountOfWear() => Message.Of($"a number of zero or more");

    public static Message PreviousPlanSharesNoJob(string plan, string firstJob) =>
        Message.Of(
            $"{plan} shares no job with the list, so all of its jobs count as finished. "
                + $"Its first is {Quote(firstJob)}. Give another {Setting.Previous.Reference}, or none."
        );

    public static Message PreviousPlanMatchedByPlace() =>
        Message.Of(
            $"The list has no ids and is shorter than the previous plan, so a job's number may be another job's there. "
                + $"Name a column of ids with {Setting.Column.Reference}."
        );

    public static Message PreviousTimesNotUsable(string plan) =>
        Message.Of($"{plan} does not give every job a time on today's clock, so its order was timed afresh.");

    public static Message PreviousRowsReordered(string plan) =>
        Message.Of(
            $"{plan} has jobs out of the order of their times. The order of its rows was taken, and timed afresh."
        );

    public static Message PreviousPlanHasNoDates(string plan) =>
        Message.Of($"{plan} has no dates, so its times count from today's start.");

    public static Message RunningJobsStay(IReadOnlyDictionary<string, string> machines) =>
        Message.Of(
            $"A running job stays where the previous plan has it: "
                + $"{List(machines.Select(job => $"{Quote(job.Key)} on {Quote(job.Value)}"))}. "
                + $"If it runs elsewhere, name that machine in the list."
        );

    public static Message MachinesAreLeft(int finished, List<Message> machines, List<Setting> overrides)
    {
        Message states = MessageJoiner.List(machines, machines.Count, MaxMachinesShown);
        Message advice = overrides is [var only]
            ? SettingChangesThat(only)
            : SettingsChangeThat(overrides[0], overrides[1]);
        return Message.Of($"With {Count(finished, "job")} of the previous plan finished, {states}. {advice}");
    }

    public static Message MachineIsLeft(MachineSettings machine, MachineState state, TimeUnit? unit)
    {
        List<Message> facts = [];
        if (state.Wear is { } wear)
        {
            facts.Add(MachineHasRun(AmountOfWear(machine.Count, wear, unit)));
        }

        if (state.Family is { } family)
        {
            facts.Add(family == "" ? MachineIsSetUpForNoFamily() : MachineIsSetUpFor(family));
        }

        string name = machine.Name is null ? "the machine" : Quote(machine.Name);
        return Message.Of($"{name} {MessageJoiner.List(facts, facts.Count, facts.Count)}");
    }

    public static Message GoneOutOfTurnCountAsFinished(IEnumerable<string> jobs) =>
        Message.Of(
            $"Counted as finished, being gone, though planned after work that is not: {List(jobs.Select(Quote))}. "
                + $"A row that is marked cancelled does not count."
        );

    public static Message FinishedJobsLackMachine(IEnumerable<string> jobs) =>
        Message.Of(
            $"The previous plan does not say where {List(jobs.Select(Quote))} ran, so no machine's wear or family "
                + $"follows from that. Give {Setting.SinceMaintenance.Reference} and {Setting.CurrentFamily.Reference} "
                + $"where they matter, or a plan as it was exported."
        );

    public static Message FinishedJobsLackWear(IEnumerable<string> jobs) =>
        Message.Of(
            $"The previous plan does not say how much wear came of {List(jobs.Select(Quote))}, so none was counted. "
                + $"Give the count with {Setting.SinceMaintenance.Reference}."
        );

    public static Message FinishedJobsLackFamily(IEnumerable<string> jobs) =>
        Message.Of(
            $"The previous plan does not give the family of {List(jobs.Select(Quote))}, finished last, so no change "
                + $"from it was planned. Give it with {Setting.CurrentFamily.Reference}."
        );

    private static Message MachineHasRun(string wear) => Message.Of($"has run {wear} since its last maintenance");

    private static Message MachineIsSetUpFor(string family) => Message.Of($"is set up for {Quote(family)}");

    private static Message MachineIsSetUpForNoFamily() => Message.Of($"is set up for jobs without a family");

    private static Message SettingChangesThat(Setting setting) => Message.Of($"{setting.Reference} changes that.");

    private static Message SettingsChangeThat(Setting first, Setting second) =>
        Message.Of($"{first.Reference} and {second.Reference} change that.");

    private static string AmountOfWear(WearCount count, Rational wear, TimeUnit? unit)
    {
        if (count == WearCount.Time)
        {
            return $"for {DisplayText.Brief(wear)} {unit?.Symbol}".TrimEnd();
        }

        string noun = count == WearCount.Pieces ? "piece" : "job";
        return wear.IsLong(out long whole) ? Count(whole, noun) : $"{wear} {noun}s";
    }
}
