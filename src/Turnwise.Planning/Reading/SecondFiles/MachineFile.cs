using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Json;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>Reads the machines from a file of their own, or from a sheet beside the jobs.</summary>
internal static class MachineFile
{
    public static ListedMachines Read(Source source, SettingValues settings, NoticeList notices)
    {
        var options = new OpenOptions(MachineHeaders.Words) { LikelyEncoding = settings.One(Setting.Encoding) };
        Document document = Document.Open(source, options, notices);
        if (document.Json is { } json)
        {
            var list = new ListedMachines { Source = source.Name };
            return json.Read(root => new JsonMachinesReader(source.Name).ReadInto(list, root));
        }

        Table table = document.Tables.FirstOrDefault(SheetChooser.IsCalledMachines) ?? document.Tables[0];
        return new MachineTable(table, document.Tables, settings.StatedDecimalMark).Read(notices);
    }

    /// <summary>
    /// Null where the settings give the machines, or merge them, or the workbook has no such sheet. Today's sheet wins
    /// over machines that were saved on another day.
    /// </summary>
    public static ListedMachines? ReadSheet(
        IReadOnlyList<Table> tables,
        Layout layout,
        SettingValues settings,
        NoticeList notices
    )
    {
        Table? sheet = tables.FirstOrDefault(table => table != layout.Table && SheetChooser.IsCalledMachines(table));
        bool areGiven = settings.GivesMachines && !settings.HasSavedMachineList;
        if (sheet is null || areGiven || layout.LeavesMachinesUnread)
        {
            return null;
        }

        var table = new MachineTable(sheet, tables, settings.StatedDecimalMark);
        if (!table.HasMachines)
        {
            notices.Add(SecondFileMessages.MachinesSheetNotUsed(sheet.Sheet));
            return null;
        }

        notices.Add(SecondFileMessages.ReadMachinesSheet(sheet.Sheet));
        return table.Read(notices);
    }
}
