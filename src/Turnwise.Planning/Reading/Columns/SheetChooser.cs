using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>
/// Picks the table that holds the jobs: the sheet that the user names, or the one with the best header.
/// </summary>
internal static class SheetChooser
{
    private const int ChanceScore = HeaderFinder.ChanceScore;

    public static TableHeader Choose(IReadOnlyList<Table> tables, SettingValues settings, NoticeList notices)
    {
        TableHeader header = Likeliest(tables, settings, notices);
        Table table = header.Table;
        bool hasStatedRow = settings.Has(Setting.HeaderRow) && !table.IsJson && table.RowCount > 0;
        if (hasStatedRow && int.TryParse(settings.One(Setting.HeaderRow), out int number) && table.RowNumber(header.Row) < number)
        {
            throw settings.Refuse(Setting.HeaderRow, ColumnMessages.TableEndsAboveRow(table.Name, number));
        }

        return header;
    }

    public static bool IsCalledMachines(Table table) =>
        table.Sheet is { } name && KnownWords.MachineSheets.Contains(HeaderText.Fold(name));

    private static TableHeader Likeliest(IReadOnlyList<Table> tables, SettingValues settings, NoticeList notices)
    {
        if (settings.One(Setting.Sheet) is { } name)
        {
            return TableHeader.Find(Named(name, tables, settings), settings);
        }

        List<TableHeader> ranked =
        [
            .. tables
                .Select(table => TableHeader.Find(table, settings))
                .OrderByDescending(IsPlainJobList)
                .ThenByDescending(Likelihood)
                .ThenBy(header => IsCalledMachines(header.Table))
                .ThenByDescending(header => header.Meanings.Count(meaning => meaning.IsKnown)),
        ];
        List<TableHeader> jobLists = ranked.FindAll(header => Likelihood(header) > ChanceScore);
        if (jobLists.Count > 1)
        {
            string?[] names = [.. jobLists.Select(header => header.Table.Sheet)];
            if (jobLists[0].Score == jobLists[1].Score && IsPlainJobList(jobLists[0]) == IsPlainJobList(jobLists[1]))
            {
                throw new InputException(ColumnMessages.SeveralJobSheets(names)) { Setting = Setting.Sheet.Name };
            }

            notices.Add(ColumnMessages.ChoseSheet(names[0], names[1..]));
        }

        return ranked[0];
    }

    // A sheet that has durations comes before one that only has more known headers.
    private static bool IsPlainJobList(TableHeader header) =>
        header.HasEstablishedDuration && Likelihood(header) > ChanceScore + 1;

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
