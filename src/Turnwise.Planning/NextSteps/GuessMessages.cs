using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.NextSteps;

/// <summary>What a next step assumes, each as a line of a list.</summary>
internal static class GuessMessages
{
    private const int MaxCellsShown = 3;

    public static Message JobsAreOnSheet(string? sheet) => Message.Of($"The jobs are on sheet {Quote(sheet)}.");

    public static Message HeadersAreInRow(int number) => Message.Of($"The headers are in row {number}.");

    public static Message ColumnHoldsField(UnreadColumn column, Field field)
    {
        TimeUnit? unit = field.HasTimeUnit && !column.Sample.HoldsDates ? column.Meaning.UnitAs(field) : null;
        Message? inUnit = unit is null ? null : ColumnMessages.ColumnInUnit(unit);
        string cells = string.Join(", ", column.Sample.Values.Take(MaxCellsShown).Select(Quote));
        return Message.Of($"Read {Quote(column.Header)} as {field}{inUnit}. It holds {cells}.");
    }

    public static Message FirstRivalIsMeant(string? choice) => Message.Of($"The first of them is meant: {choice}.");

    public static Message SheetHasTheTimes(string? sheet, string header, IEnumerable<string> keys) =>
        Message.Of($"Sheet {Quote(sheet)} has {Quote(header)} for each {List(keys.Select(Quote))}.");

    public static Message DurationsAreIn(TimeUnit unit) =>
        Message.Of($"The durations are in {unit.Name}, to judge only by their size.");

    public static Message UnitIsAsInColumn(TimeUnit unit, string header) =>
        Message.Of($"The durations are in {unit.Name}, as column {Quote(header)} says.");

    public static Message UnitIsTheUsual(TimeUnit unit) =>
        Message.Of($"Rates and times go by {unit.Name}. That is usual, but the list does not say so.");

    public static Message DatesHaveDayFirst() => Message.Of($"Dates have the day first.");

    public static Message DatesHaveMonthFirst() => Message.Of($"Dates have the month first.");

    public static Message DecimalMarkIs(string mark) => Message.Of($"The decimal mark is a {mark}.");

    public static Message PlanStartsAtPresent() => Message.Of($"The plan starts now.");

    public static Message PlanStartsWithList() =>
        Message.Of($"The plan starts on the list's first day, since all of its due dates are past.");

    public static Message CheckTheseGuesses(NextStep step)
    {
        Message lines = MessageJoiner.IndentedLines(step.Guesses.Select(guess => guess.Ground));
        Message? remaining = step.Remaining is null ? null : MendThisToo(step.Remaining);
        return Message.Of($"{remaining}Check these guesses:\n  {lines}");
    }

    public static Message MendThisToo(Message refusal) => Message.Of($"This must be mended too: {refusal}\n");
}
