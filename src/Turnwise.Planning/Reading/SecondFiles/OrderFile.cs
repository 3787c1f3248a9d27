using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;
using Turnwise.Problems.Calendars;

namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>
/// Reads an order to check into the settings that a JSON problem has inline. The file is a schedule as it was exported,
/// a table with an id column, or bare ids.
/// </summary>
internal static class OrderFile
{
    /// <summary>How the names of the sheets begin that hold the schedule in an exported workbook.</summary>
    public const string ScheduleSheet = "Schedule";

    public static void Read(Source source, SettingValues settings, Problem problem, NoticeList notices)
    {
        IReadOnlyDictionary<string, int> jobsById = problem.List.Places;
        List<string> order = [];
        List<string> maintainBefore = [];
        bool followsMaintenance = false;
        string lastJobEnd = "";
        foreach (OrderEntry entry in ReadEntries(SecondFile.Open(source, settings, notices), source.Name, jobsById))
        {
            if (entry.Kind == EntryKind.Maintenance)
            {
                // Counted in pieces, a stop may lie inside the job above it, and is then not one before the next.
                bool isInsideJob = settings.CountsPieces && IsNoLater(entry.End, lastJobEnd);
                followsMaintenance |= !isInsideJob;
            }
            else if (entry.Kind == EntryKind.Job)
            {
                string id = WithoutApostrophe(entry.Id, jobsById);
                order.Add(id);
                if (followsMaintenance)
                {
                    maintainBefore.Add(id);
                }

                followsMaintenance = false;
                lastJobEnd = entry.End;
            }
        }

        if (order.Count == 0)
        {
            throw new InputException(SecondFileMessages.OrderFileHasNoIds(source.Name));
        }

        settings.Set(Setting.Order, order);
        settings.Set(Setting.MaintainBefore, maintainBefore);
    }

    private static List<OrderEntry> ReadEntries(
        Document document,
        string name,
        IReadOnlyDictionary<string, int> jobsById
    )
    {
        if (document.Json is { } json)
        {
            return json.Read(new JsonOrderReader(name).Read);
        }

        return [.. TablesOfOrder(document.Tables).SelectMany(table => OrderTable.Read(table, jobsById))];
    }

    private static List<Table> TablesOfOrder(IReadOnlyList<Table> tables)
    {
        // A schedule too long for one sheet goes on in the next.
        List<Table> scheduleSheets = [.. tables.Where(IsScheduleSheet)];
        if (scheduleSheets.Count > 0)
        {
            return scheduleSheets;
        }

        return [tables.OrderByDescending(table => HeaderFinder.Default.FindHeader(table).Score).First()];
    }

    private static bool IsScheduleSheet(Table table) =>
        table.Sheet is { } name && name.StartsWith(ScheduleSheet, StringComparison.Ordinal);

    // CSV output puts an apostrophe before text that a spreadsheet would take for a formula.
    private static string WithoutApostrophe(string id, IReadOnlyDictionary<string, int> jobsById) =>
        id.StartsWith('\'') && !jobsById.ContainsKey(id) ? id[1..] : id;

    /// <summary>Compares two times of one file. False where a cell holds no time.</summary>
    private static bool IsNoLater(string cell, string other)
    {
        if (AsDate(cell) is { } date && AsDate(other) is { } otherDate)
        {
            return !date.IsAfter(otherDate);
        }

        return AsNumber(cell) <= AsNumber(other);
    }

    private static WallTime? AsDate(string cell) =>
        DateText.MayBe(cell) && DateText.TryRead(cell, DateOrder.DayFirst, out WrittenDate date)
            ? new WallTime(date.Value, date.Offset)
            : null;

    private static Rational? AsNumber(string cell) =>
        Rational.TryParse(cell.Replace(',', '.'), out Rational time) ? time : null;
}
