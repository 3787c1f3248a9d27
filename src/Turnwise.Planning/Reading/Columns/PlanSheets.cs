using Turnwise.Formats.Tables;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>The names in a workbook that Turnwise wrote, by which it is known when it is read again.</summary>
internal static class PlanSheets
{
    public const string Summary = "Summary";
    public const string Schedule = "Schedule";
    public const string LateOrders = "Late orders";
    public const string Changes = "Changes";

    /// <summary>A machine's name may follow.</summary>
    public const string Dispatch = "Dispatch";

    /// <summary>How the headers begin that follow the list's own in the schedule's sheet.</summary>
    public const string LateByHeader = "Late by";

    /// <summary>The tables of a file, without the sheets that only show its schedule in another way.</summary>
    public static IEnumerable<Table> WithoutViews(IReadOnlyList<Table> tables) =>
        tables.Any(IsWrittenSchedule) ? tables.Where(table => !IsView(table)) : tables;

    /// <summary>Whether it is one that a workbook adds to a schedule, and so no part of the list.</summary>
    public static bool IsDelayColumn(Table table, string[] headers, int column) =>
        table.Sheet is not null
        && headers is ["type", "id", ..]
        && headers[column].StartsWith(LateByHeader, StringComparison.Ordinal);

    private static bool IsWrittenSchedule(Table table) =>
        table is { Sheet: Schedule, RowCount: > 0 } && table.Texts(0) is ["type", "id", ..];

    private static bool IsView(Table table) =>
        table.Sheet is { } name
        && (name is Summary or LateOrders or Changes || name.StartsWith(Dispatch, StringComparison.Ordinal));
}
