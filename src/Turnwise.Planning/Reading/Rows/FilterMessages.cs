using Turnwise.Messages;
using Turnwise.Planning.Settings;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>What is said of the conditions that pick rows.</summary>
internal static class FilterMessages
{
    public static Message NotACondition(string text) =>
        Message.Of($"Expected HEADER=VALUE, or !=, <, <=, > or >= in place of the =, but found {Quote(text)}.");

    public static Message NoRowPassesFilter(string header, IEnumerable<string> cells) =>
        Message.Of($"No row is left. {ColumnHoldsCells(header, cells)}");

    public static Message FilterExcludesNothing(string header, IEnumerable<string> cells) =>
        Message.Of($"No row has a value that {Setting.Where.Reference} excludes. {ColumnHoldsCells(header, cells)}");

    public static Message BoundNotComparable(string bound) =>
        Message.Of($"Expected a number, a duration or a date to compare with, but found {Quote(bound)}.");

    public static Message ColumnNotComparable(string header, string bound, IEnumerable<string> cells) =>
        Message.Of($"No cell can be compared with {Quote(bound)}. {ColumnHoldsCells(header, cells)}");

    public static Message ComparisonIsAmbiguous(string header, Setting setting) =>
        Message.Of(
            $"{Setting.Where.Reference} can read column {Quote(header)} in two ways, which pick different rows. "
                + $"Say which with {setting.With(setting.Choices[0])} or {setting.With(setting.Choices[1])}."
        );

    public static Message CellsNotCompared(string header, int rows, string[] cells) =>
        Message.Of(
            $"Left out {Count(rows, "row")} whose cell in column {Quote(header)} cannot be compared: "
                + $"{List(cells.Select(Quote))}. If that is meant, add {Setting.Where.Offer($"{header}!={cells[0]}")}."
        );

    public static Message ColumnHoldsCells(string header, IEnumerable<string> cells) =>
        Message.Of($"Column {Quote(header)} holds {List(cells.Select(Quote).Distinct())}.");
}
