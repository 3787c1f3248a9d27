using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Jobs;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>
/// Reads an order to check into the settings that a JSON problem has inline. The file is a schedule as it was exported,
/// a table with an id column, or bare ids.
/// </summary>
internal sealed class OrderFile(Problem problem, Layout list)
{
    private readonly JobNames _names = new(problem.List);
    private readonly OrderMachines _machines = new(problem);

    /// <summary>Those of a file's tables that hold the order.</summary>
    public static List<Table> TablesOfOrder(IReadOnlyList<Table> tables)
    {
        // A schedule too long for one sheet goes on in the next.
        List<Table> scheduleSheets = [.. tables.Where(IsScheduleSheet)];
        if (scheduleSheets.Count > 0)
        {
            return scheduleSheets;
        }

        return [tables.OrderByDescending(table => HeaderFinder.Default.FindHeader(table).Score).First()];
    }

    public void Read(Source source, SettingValues settings, NoticeList notices)
    {
        var stops = new EarlyStops(_machines);
        List<string> order = [];
        List<string> machineOfEach = [];
        foreach (OrderEntry entry in ReadEntries(source, settings, notices))
        {
            if (entry.Kind == EntryKind.Maintenance)
            {
                stops.AddMaintenance(_machines.Of(entry.Machine), entry.End);
            }
            else if (entry.Kind == EntryKind.Job)
            {
                string name = _names.Of(entry.Id, entry.Step);
                string machine = entry.Machine == "" ? OnlyMachineOf(name) : _machines.Of(entry.Machine);
                order.Add(name);
                settings.OrderPlaces.Add(entry.Place);
                machineOfEach.Add(machine);
                stops.AddJob(name, machine, entry.End);
            }
        }

        if (order.Count == 0)
        {
            throw new InputException(SecondFileMessages.OrderFileHasNoIds(source.Name));
        }

        settings.Set(Setting.Order, order);
        settings.Set(Setting.MaintainBefore, stops.Jobs);
        settings.Set(Setting.OrderMachines, _machines.HasNames ? machineOfEach : []);
    }

    private static bool IsScheduleSheet(Table table) =>
        table.Sheet is { } name && name.StartsWith(PlanSheets.Schedule, StringComparison.Ordinal);

    private List<OrderEntry> ReadEntries(Source source, SettingValues settings, NoticeList notices)
    {
        Document document = SecondFile.Open(source, settings, notices);
        if (document.Json is { } json)
        {
            return json.Read(new JsonOrderReader(source.Name).Read);
        }

        return [.. TablesOfOrder(document.Tables).SelectMany(new OrderTable(list, _names, _machines).Read)];
    }

    private string OnlyMachineOf(string name) =>
        _machines.HasNames && _names.Find(name)?.Machines is [var only] ? _machines.Of(only) : OrderMachines.Open;
}
