using ExcelDataReader;

namespace Turnwise.Formats.Tables;

/// <summary>Walks the sheets of an open workbook, and makes a table of each.</summary>
internal sealed class SheetReader(string fileName, IExcelDataReader reader, DateSystem dateSystem, XlsErrors errors)
{
    public const int MaxRows = 2 * Table.MaxListLength;

    private readonly WorkbookCells _cells = new(reader, dateSystem);

    public List<Table> ReadAll(OpenOptions options, CancellationToken token)
    {
        List<Table> tables = [];
        int sheet = 0;
        do
        {
            if (reader.Name is not null && (options.IncludeHiddenSheets || reader.VisibleState == "visible"))
            {
                tables.Add(ReadSheet(sheet, options.HiddenCells, token));
            }

            sheet++;
        } while (reader.NextResult());

        if (tables.Count == 0)
        {
            throw new InputException(TableMessages.WorkbookIsDamaged(fileName));
        }

        return tables;
    }

    private Table ReadSheet(int sheet, HiddenCells hiddenCells, CancellationToken token)
    {
        string name = SheetBuilder.NameOf(fileName, reader.Name);

        // The reader walks every cell up to the farthest one, and believes whatever size a damaged file states.
        if (reader.RowCount > MaxRows || (long)reader.RowCount * reader.FieldCount > Source.MaxBytes)
        {
            throw new InputException(TableMessages.SheetReachesTooFar(name, reader.RowCount, reader.FieldCount));
        }

        var builder = new SheetBuilder(name, reader.Name, hiddenCells);
        HideColumns(builder);
        ILookup<int, CellRange> mergesByFirstRow = (reader.MergeCells ?? []).ToLookup(range => range.FromRow);
        for (int row = 0; reader.Read(); row++)
        {
            token.ThrowIfCancellationRequested();
            SetCells(builder, errors.InRow(sheet, row), mergesByFirstRow[row]);
            builder.EndRow(reader.RowHeight == 0 ? Visibility.Hidden : Visibility.Shown);
        }

        return builder.Table;
    }

    private void HideColumns(SheetBuilder builder)
    {
        for (int column = 0; column < Math.Min(reader.FieldCount, Table.MaxColumns); column++)
        {
            if (reader.GetColumnWidth(column) == 0)
            {
                builder.HideColumn(column);
            }
        }
    }

    private void SetCells(SheetBuilder builder, ErrorCell[] rowErrors, IEnumerable<CellRange> merges)
    {
        for (int column = 0; column < reader.FieldCount; column++)
        {
            if (!reader.IsDBNull(column))
            {
                builder.SetCell(column, _cells.Read(column));
            }
        }

        foreach (ErrorCell error in rowErrors)
        {
            builder.SetCell(error.Column, new CellValue(error.Text));
        }

        foreach (CellRange range in merges)
        {
            builder.MergeDown(range.FromColumn, height: range.ToRow - range.FromRow + 1);
        }
    }
}
