using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Messages;
using Turnwise.Planning.Settings;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>What is said of the rows that are read as jobs, and of those that are not.</summary>
internal static class RowMessages
{
    private const int MaxSkippedShown = 6;
    private const int MaxDoubtfulShown = 4;

    /// <summary>A row as the user counts it.</summary>
    public static Message Place(Table table, int row) =>
        table.IsJson ? PlaceOfJsonJob(table.RowNumber(row)) : PlaceOfRow(table.RowNumber(row));

    public static Message PlaceOfRow(int number) => Message.Of($"row {number}");

    public static Message PlaceOfJsonJob(int number) => Message.Of($"job {number}");

    public static Message SkippedRows(IEnumerable<Message> parts, long count) =>
        Message.Of($"Skipped {MessageJoiner.List(parts, count, MaxSkippedShown)}.");

    public static Message RowsFilteredOut(int count) =>
        Message.Of($"{Count(count, "row")} that {Setting.Where.Reference} leaves out");

    public static Message SkippedRowWithReason(Message place, SkipReason reason) =>
        Message.Of($"{place} ({Describe(reason)})");

    public static Message DurationMergedOverJobs(Message place) =>
        Message.Of(
            $"The duration in {place} is merged with that of another job, and was counted for each. "
                + $"If it is for both together, give each job its share."
        );

    public static Message JobLooksLikeTotal(Message place) =>
        Message.Of($"Read {place} as a job, although it looks like a total.");

    public static Message JobsLookLikeTotals(IEnumerable<Message> places, int count) =>
        Message.Of(
            $"Read {MessageJoiner.List(places, count, MaxDoubtfulShown)} as jobs, although they look like totals."
        );

    public static Message SeveralMachinesPlannedAsOne(string header, string machine) =>
        Message.Of(
            $"Column {Quote(header)} names several machines, and all rows were planned on one. "
                + $"To plan them apart, use {Setting.Column.With(Quote($"machine={header}"))}. "
                + $"To pick one, use {Setting.Where.With(Quote($"{header}={machine}"))}."
        );

    public static Message TooManyJobRows(string table, int count, int limit) =>
        Message.Of($"{table} has {Number(count)} jobs; the limit is {Number(limit)}.");

    public static Message NoJobRows(string table) => Message.Of($"{table} has no jobs.");

    public static Message NoRowPassesFilter(string header, IEnumerable<string> values) =>
        Message.Of($"No row is left. Column {Quote(header)} holds {List(values.Select(Quote).Distinct())}.");

    private static Message Describe(SkipReason reason)
    {
        string code = $"Skipped{reason}";
        return reason switch
        {
            SkipReason.AboveHeader => Message.Of($"above the header", code),
            SkipReason.RepeatedHeader => Message.Of($"the header again", code),
            SkipReason.Units => Message.Of($"units", code),
            SkipReason.Maintenance => Message.Of($"maintenance", code),
            SkipReason.Changeover => Message.Of($"changeover", code),
            SkipReason.Comment => Message.Of($"a comment", code),
            SkipReason.PageNumber => Message.Of($"a page number", code),
            SkipReason.Total => Message.Of($"a total", code),
            SkipReason.Note => Message.Of($"a note", code),
            SkipReason.RestOfJob => Message.Of($"merged with the job above", code),
            _ => throw new ArgumentOutOfRangeException(nameof(reason)),
        };
    }
}
