using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>What is said while cells become jobs. What follows the place of a cell begins in lower case.</summary>
internal static class CellMessages
{
    private const int MaxSpellingsShown = 4;

    public static Message ListHasOneFault(string table, Message fault) => Message.Of($"{table}, {fault}");

    public static Message ListHasFaults(string table, long count, Message lines) =>
        Message.Of($"{table} has {Count(count, "fault")}:\n  {lines}");

    public static Message FurtherFaults(long count) => Message.Of($"and {Number(count)} more.");

    public static Message FaultInRow(Message place, Message reason) => Message.Of($"{place}: {reason}");

    public static Message FaultInColumn(Message place, string header, Message reason) =>
        Message.Of($"{place}, column {Quote(header)}: {reason}");

    public static Message FaultInJoinedColumn(Message place, string header, string table, Message reason) =>
        Message.Of($"{place}, column {Quote(header)} from {table}: {reason}");

    public static Message FaultInKey(Message place, string key, Message reason) =>
        Message.Of($"{place}, key {Quote(key)}: {reason}");

    public static Message ExpectedButFound(Message expected, string found) =>
        Message.Of($"expected {expected}, but found {Quote(found)}.");

    public static Message ExpectedButEmpty(Message expected) =>
        Message.Of($"expected {expected}, but the cell is empty.");

    public static Message ExpectedButAbsent(Message expected) => Message.Of($"expected {expected}, but there is none.");

    public static Message FormulaHasNoSavedValue() =>
        Message.Of($"the cell has a formula with no saved value. Open the workbook in Excel and save it again.");

    public static Message AnId() => Message.Of($"an id");

    public static Message AnAgentName() => Message.Of($"the name of an agent");

    public static Message AFamilyName() => Message.Of($"the name of a family");

    public static Message AMachineName() => Message.Of($"the name of a machine, or several as in L1|L2 or L1=3|L2=5");

    public static Message DurationsByMachine() => Message.Of($"a duration for each machine, as in L1=3|L2=5");

    public static Message AStepNumber() => Message.Of($"the number of a step, such as 10");

    public static Message ADuration() => Message.Of($"a duration of zero or more, such as 90, 1.5, 1:30 or 1 h 30 min");

    public static Message ANumberOrDate() => Message.Of($"a number, or a date such as 2026-03-16 or 2026-03-16 14:00");

    public static Message ADateLikeTheOthers() =>
        Message.Of($"a date, like the other cells of the column, such as 2026-03-16 or 2026-03-16 14:00");

    public static Message AWeight() => Message.Of($"a number, zero or more");

    public static Message AQuantity() => Message.Of($"a whole number of pieces, at least 1");

    public static Message RowWiderThanHeader(int cells, int headers, char separator)
    {
        Message named = separator == '\t' ? TabSeparator() : VisibleSeparator(separator);
        return Message.Of(
            $"it has {cells} cells, and the header has {headers}. Put quotes around a cell that holds {named}."
        );
    }

    public static Message TabSeparator() => Message.Of($"a tab");

    public static Message VisibleSeparator(char separator) => Message.Of($"\"{separator}\"");

    public static Message RepeatedIdCell(string id, Message firstPlace, Message? advice) =>
        Message.Of($"{Quote(id)} is also the id of {firstPlace}; expected each id once.{advice}");

    public static Message RowsDifferInColumn(string header) => Message.Of($" The rows differ in {Quote(header)}.");

    public static Message NameStepsOrIds(Message? difference) =>
        Message.Of(
            $"{difference} If they are an order's steps, give them a column of numbers called step. "
                + $"If another column tells the jobs apart, name it as the id with {Setting.Column.Reference}."
        );

    public static Message SharedIdLacksStep(string id, Message firstPlace) =>
        Message.Of($"{Quote(id)} is also the id of {firstPlace}; expected the number of a step in each.");

    public static Message RepeatedStepCell(string id, Rational step) =>
        Message.Of($"{Quote(id)} has step {step} twice; expected each step of an order once.");

    public static Message StepHasOtherAgent(Job step, string agent, Message place) =>
        Message.Of(
            $"{Quote(step.Id)} belongs to {Quote(step.Agent)} here, but to {Quote(agent)} in {place}; "
                + $"expected one agent for all steps of an order."
        );

    public static Message StepsDifferInOrderValues(List<string> orders) =>
        Message.Of(
            $"The steps of {List(orders.Select(Quote), MaxSpellingsShown)} differ in due date, weight or cost. "
                + $"An order counts once, with those of its last step."
        );

    public static Message MachineTwiceInCell(string machine) =>
        Message.Of($"the machine {Quote(machine)} is given twice.");

    public static Message MachineLacksDuration(string machine) =>
        Message.Of($"the job has no duration on {Quote(machine)}. Give it one, as in {Quote($"{machine}=3")}.");

    public static Message MachinesWithDurations() => Message.Of($"machines with their durations, as in L1=3|L2=5");

    public static Message MachinesReadAsOneName(string name) =>
        Message.Of($"Read {Quote(name)} as the name of one machine. For a choice of machines, put | between them.");

    public static Message MachinesLookAlike(List<NamePair> pairs) =>
        Message.Of(
            $"Some machines look alike but were kept apart: "
                + $"{MessageJoiner.List(pairs.Select(NameBesideLookalike), pairs.Count, MaxSpellingsShown)}."
        );

    public static Message UnknownPredecessorCell(string id, string? nearest) =>
        Message.Of($"{Quote(id)} is not the id of a job in the list.{DidYouMean(nearest)}");

    public static Message DurationLacksUnit(string cell) =>
        Message.Of(
            $"{Quote(cell)} has no unit, where other cells have theirs. Add it, or give {Setting.Unit.Reference}."
        );

    public static Message AmbiguousClockDuration(string cell) =>
        Message.Of(
            $"{Quote(cell)} could be hours and minutes or, under this header, minutes and seconds. "
                + $"Write it as h:mm:ss or as a number."
        );

    public static Message BlankAgentsTakenAsStock(string[] ids, string agent) =>
        Message.Of(
            $"Orders with no customer are taken to be for stock, and belong to {Quote(agent)}: "
                + $"{List(ids.Select(Quote), MaxSpellingsShown)}."
        );

    public static Message BlankAgentsMayRepeatAbove(string header) =>
        Message.Of(
            $"Each name in column {Quote(header)} stands once, and the blanks were read as orders for stock. If they "
                + $"mean the name above, fill them in; otherwise confirm with "
                + $"{Setting.Column.Offer($"agent={header}")}."
        );

    public static Message RowsLackMatch(JoinedColumns join, IEnumerable<Message> rows, int count) =>
        Message.Of(
            $"{join.Table} has no match on {List(join.Keys.Select(Quote))} for "
                + $"{MessageJoiner.List(rows, count, MaxSpellingsShown)}, so its columns are blank there. "
                + $"Add to that table, or leave such rows out with {Setting.Where.Reference}."
        );

    public static Message BlankWeightsTakenAsOne(int rows) =>
        Message.Of($"Took the weight as 1 in {Count(rows, "row")} where it is blank.");

    public static Message MergedSpellings(List<NamePair> pairs) =>
        Message.Of($"Read {MessageJoiner.List(pairs.Select(SpellingReadAs), pairs.Count, MaxSpellingsShown)}.");

    public static Message SpellingReadAs(NamePair pair) => Message.Of($"{Quote(pair.Later)} as {Quote(pair.Earlier)}");

    public static Message AgentsLookAlike(List<NamePair> pairs) =>
        Message.Of(
            $"Some agents look alike but were kept apart: "
                + $"{MessageJoiner.List(pairs.Select(NameBesideLookalike), pairs.Count, MaxSpellingsShown)}."
        );

    public static Message NameBesideLookalike(NamePair pair) =>
        Message.Of($"{Quote(pair.Earlier)} beside {Quote(pair.Later)}");
}
