using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>What is said of durations that are worked out from several cells.</summary>
internal static class DurationPartMessages
{
    public static Message ARate() => Message.Of($"a rate above zero, such as 200, 200 pcs/h or 18 s/pc");

    public static Message AnyQuantity() => Message.Of($"a quantity of zero or more");

    public static Message AnOperand() => Message.Of($"a number or a duration for {Setting.Duration.Reference}");

    public static Message JobLacksQuantity() =>
        Message.Of($"the job has no duration, and no quantity to work one out.");

    public static Message FormulaDividesByCell() =>
        Message.Of($"{Setting.Duration.Reference} divides by zero here, or meets a number out of all range.");

    public static Message FormulaGivesNegative(Rational duration) =>
        Message.Of($"{Setting.Duration.Reference} gives {duration}; expected a duration of zero or more.");

    public static Message FormulaUsedInUnit(string formula, TimeUnit unit) =>
        Message.Of(
            $"Each duration is {Quote(formula)} in {unit.Name}, with the units in its headers converted to that."
        );

    public static Message FormulaUsedAsWritten(string formula, TimeUnit? unit)
    {
        Message? inUnit = unit is null ? null : ColumnMessages.ColumnInUnit(unit);
        return Message.Of($"Each duration is {Quote(formula)}{inUnit}, with the numbers as they stand.");
    }

    public static Message SetupAdded(string header) =>
        Message.Of($"Added {Quote(header)} to each run time. If that holds it already, use {Unread(Field.Setup)}");

    public static Message RoundedToSeconds() => Message.Of($"Rounded the durations to the nearest second.");

    public static Message RoundedToSixPlaces() => Message.Of($"Rounded the durations to six decimal places.");

    public static Message CellPassedOver(string header, Field field, string cell, Message place) =>
        Message.Of(
            $"Cells of column {Quote(header)} that are no time were taken as blank, such as {Quote(cell)} in {place}. "
                + $"Correct them, or leave the column unread with {Unread(field)}"
        );

    public static Message RemainingIsOdd(string header, Message place) =>
        Message.Of(
            $"Column {Quote(header)} was read as the time still needed, but in {place} it is zero or more than the "
                + $"whole duration. {ConfirmRemaining(header)}"
        );

    public static Message RemainingMayBePieces(string header) =>
        Message.Of(
            $"Column {Quote(header)} was read as the time still needed, but may count pieces. "
                + $"{ConfirmRemaining(header)}"
        );

    public static Message ConfirmRemaining(string header) =>
        Message.Of(
            $"Confirm it with {Setting.Column.Offer($"{Field.Remaining.Name}={header}")}, "
                + $"or leave it unread with {Unread(Field.Remaining)}"
        );

    public static Message RateLacksUnit(string header, TimeUnit? unit) =>
        Message.Of(
            $"The rates in column {Quote(header)} have no unit of time, and were read as {PiecesInTime(unit)}. "
                + $"Say which with {Setting.Unit.Offer("hours")}, or seconds, minutes or days."
        );

    public static Message RateIsPerUnknownTime(string header, TimeUnit? unit) =>
        Message.Of(
            $"The rates in column {Quote(header)} are for a time of unknown length, and were read as "
                + $"{PiecesInTime(unit)}. Give the run time with {Setting.Duration.Reference}."
        );

    public static Message RateIsPerWholeDay(string header) =>
        Message.Of(
            $"The rates in column {Quote(header)} were read as pieces in 24 hours of running. If they are for a "
                + $"working day, give the run time with {Setting.Duration.Reference}."
        );

    public static Message PiecesInTime(TimeUnit? unit) =>
        unit is null ? PiecesInOneUnit() : Message.Of($"pieces in 1 {unit.Symbol}");

    public static Message PiecesInOneUnit() => Message.Of($"pieces in one unit of the list's other times");

    public static Message PartLacksUnit(string header, TimeUnit unit) =>
        Message.Of(
            $"Column {Quote(header)} has no unit, and was read in {unit.Name}, as another column is. "
                + $"Confirm that with {Setting.Unit.Offer(unit.Name)}, or give its own unit there."
        );

    private static SettingReference Unread(Field field) => Setting.Column.Offer($"{field.Name}=");
}
