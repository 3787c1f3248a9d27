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
        if (
            hasStatedRow
            && int.TryParse(settings.One(Setting.HeaderRow), out int number)
            && table.RowNumber(header.Row) < number
        )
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
            .. PlanSheets
                .WithoutViews(tables)
                .Select(table => TableHeader.Find(table, settings))
                .OrderByDescending(Likelihood)
                .ThenBy(header => IsCalledMachines(header.Table))
                .ThenByDescending(header => header.Meanings.Count(meaning => meaning.IsKnown)),
        ];
        List<TableHeader> jobLists = ranked.FindAll(header => Likelihood(header) > ChanceScore);
        return jobLists.Count > 1 ? ChooseAmong(jobLists, notices) : ranked[0];
    }

    private static TableHeader ChooseAmong(List<TableHeader> jobLists, NoticeList notices)
    {
        TableHeader best = jobLists[0];
        string[] names = [.. jobLists.Select(header => header.Table.Sheet ?? "")];

        // The word lists do not take a workbook away from the sheet that its established headers lead to.
        TableHeader established = jobLists.OrderByDescending(EstablishedScore).First();
        if (established.HasEstablishedDuration && EstablishedScore(established) > EstablishedScore(best))
        {
            notices.AddDoubt(
                column: null,
                ColumnMessages.OtherSheetHasMoreHeaders(established.Table.Sheet ?? "", names[0])
            );
            return established;
        }

        if (best.Score == jobLists[1].Score && EstablishedScore(best) <= EstablishedScore(jobLists[1]))
        {
            throw new InputException(ColumnMessages.SeveralJobSheets(names))
            {
                Setting = Setting.Sheet.Name,
                Offer = Setting.Sheet.Offer(names[0]),
            };
        }

        notices.Add(ColumnMessages.ChoseSheet(names[0], names[1..]));
        return best;
    }

    private static int EstablishedScore(TableHeader header) =>
        header.HasEstablishedDuration ? header.EstablishedFields + 1 : header.EstablishedFields;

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
