using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>
/// Picks the table that holds the jobs: the sheet that the user names, or the one with the best header.
/// </summary>
internal static class SheetChooser
{
    // One known header, other than the duration, may be chance.
    private const int ChanceScore = 1;

    public static TableHeader Choose(IReadOnlyList<Table> tables, SettingValues settings, NoticeList notices)
    {
        if (settings.One(Setting.Sheet) is { } name)
        {
            return TableHeader.Find(Named(name, tables, settings), settings);
        }

        List<TableHeader> ranked =
        [
            .. tables
                .Select(table => TableHeader.Find(table, settings))
                .OrderByDescending(Likelihood)
                .ThenBy(header => IsCalledMachines(header.Table)),
        ];
        List<TableHeader> jobLists = ranked.FindAll(header => Likelihood(header) > ChanceScore);
        if (jobLists.Count > 1)
        {
            string?[] names = [.. jobLists.Select(header => header.Table.Sheet)];
            if (jobLists[0].Score == jobLists[1].Score)
            {
                throw new InputException(ColumnMessages.SeveralJobSheets(names)) { Setting = Setting.Sheet.Name };
            }

            notices.Add(ColumnMessages.ChoseSheet(names[0], names[1..]));
        }

        return ranked[0];
    }

    public static bool IsCalledMachines(Table table) =>
        table.Sheet is { } name && KnownWords.MachineSheets.Contains(HeaderText.Fold(name));

    // A header with nothing below it is no job list, however good it is.
    private static int Likelihood(TableHeader header) =>
        header.HasRowsBelow ? header.Score : Math.Min(header.Score, ChanceScore);

    /// <summary>The sheet with this name, or else with this number.</summary>
    private static Table Named(string name, IReadOnlyList<Table> tables, SettingValues settings)
    {
        if (tables[0].Sheet is null)
        {
            throw settings.Refuse(Setting.Sheet, ColumnMessages.NotAWorkbook(tables[0].Name));
        }

        Table? sheet = tables.FirstOrDefault(table => name.Equals(table.Sheet, StringComparison.OrdinalIgnoreCase));
        if (sheet is null && int.TryParse(name, out int number))
        {
            sheet = tables.ElementAtOrDefault(number - 1);
        }

        if (sheet is null)
        {
            string[] names = [.. tables.Select(table => table.Sheet ?? "")];
            throw settings.Refuse(Setting.Sheet, ColumnMessages.NoSuchSheet(name, names));
        }

        return sheet;
    }
}
