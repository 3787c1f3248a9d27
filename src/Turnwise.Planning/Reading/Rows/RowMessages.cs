using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>What is said of the rows that are read as jobs, and of those that are not.</summary>
internal static class RowMessages
{
    private const int MaxSkippedShown = 6;
    private const int MaxDoubtfulShown = 4;

    /// <summary>A row as the user counts it.</summary>
    public static Message Place(Table table, int row)
    {
        if (row >= table.OwnRowCount)
        {
            return table.AddedRowCount == 1 ? PlaceOfNewOrder() : PlaceOfNewStep(row - table.OwnRowCount + 1);
        }

        return table.IsJson ? PlaceOfJsonJob(table.RowNumber(row)) : PlaceOfRow(table.RowNumber(row));
    }

    public static Message PlaceOfNewOrder() => Message.Of($"the new order");

    public static Message PlaceOfNewStep(int number) => Message.Of($"row {number} of the new order");

    /// <summary>A row's place, with its id where it has one.</summary>
    public static Message Name(Layout layout, int row)
    {
        Message place = Place(layout.Table, row);
        string id = layout.Table.Text(row, layout[Field.Id]);
        return id == "" ? place : PlaceWithId(place, id);
    }

    public static Message PlaceWithId(Message place, string id) => Message.Of($"{place} ({Quote(id)})");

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

    public static Message RepeatedRowsMerged(int rows, IEnumerable<string> ids) =>
        Message.Of(
            $"Skipped {Count(rows, "repeated row")} of {List(ids.Select(Quote), MaxSkippedShown)}: "
                + $"an order that stands once for each component is one job."
        );

    public static Message RepeatedRowsMayBeJobs(string idHeader, string[] details) =>
        Message.Of(
            $"Rows with the same {Quote(idHeader)} were counted once"
                + $"{(details.Length == 0 ? null : AlthoughRowsDiffer(details))}. "
                + $"Confirm that with {Setting.Column.Offer($"id={idHeader}")}. "
                + $"If each row is work of its own, give each its own id or step."
        );

    public static Message AlthoughRowsDiffer(string[] headers) =>
        Message.Of($", although they differ in {List(headers.Select(Quote))}");

    public static Message RepeatedOrdersReadAsJobs(string header, int orders, int jobs) =>
        Message.Of(
            $"Column {Quote(header)} is unread and has {Count(orders, "different value")}, "
                + $"so an order counts once for each of its rows: {Count(jobs, "job")} in all."
        );

    public static Message PaceLacksQuantity(string header) =>
        Message.Of(
            $"Column {Quote(header)} gives a run time only with a quantity, and no column is known as that. "
                + $"{ColumnMessages.NameAColumn(Field.Quantity)}"
        );

    public static Message TooManyJobRows(string table, int count, int limit) =>
        Message.Of($"{table} has {Number(count)} jobs; the limit is {Number(limit)}.");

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
            SkipReason.Component => Message.Of($"a component of the job above", code),
            _ => throw new ArgumentOutOfRangeException(nameof(reason)),
        };
    }
}
