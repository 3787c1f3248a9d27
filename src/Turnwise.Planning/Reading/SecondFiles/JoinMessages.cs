using Turnwise.Messages;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>What is said of a second table whose columns are added to the job list.</summary>
internal static class JoinMessages
{
    private const int MaxHeadersShown = 20;

    public static Message JoinedTable(string table, string[] keys) =>
        Message.Of($"Added the columns of {table}, matched on {List(keys.Select(Quote))}.");

    public static Message JoinFileNotInline(string value) =>
        Message.Of(
            $"Expected a table as an array of rows, or #SHEET for a sheet beside the jobs, but found {Quote(value)}. "
                + $"Only the command line can name a file."
        );

    public static Message JoinedTableIsEmpty(string table) => Message.Of($"{table} has no rows.");

    public static Message NoCommonHeader(string table, string[] headers, string[] listHeaders) =>
        Message.Of(
            $"{table} shares no header with the jobs. It has {Headers(headers)}; the jobs have {Headers(listHeaders)}. "
                + $"Give the column to match on the same header in both."
        );

    public static Message NoFurtherHeader(string table) => Message.Of($"{table} has no column that the jobs lack.");

    public static Message NoRowMatches(Message example) => Message.Of($"No job has a match. For example, {example}");

    public static Message NoJoinedRow(string table, string[] keys) =>
        Message.Of($"{table} has no row with {List(keys)}.");

    public static Message SeveralJoinedRows(string table, string[] keys, int[] rows) =>
        Message.Of(
            $"{table} has several rows with {List(keys)}, which differ: {List(rows.Select(row => Number(row)))}. "
                + $"Expected one, or one for each machine that differs only in its times."
        );

    private static string Headers(string[] headers) =>
        List(headers.Where(header => header != "").Select(Quote), MaxHeadersShown);
}
