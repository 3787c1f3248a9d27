using ExcelDataReader;
using Turnwise.Messages;

namespace Turnwise.Formats.Tables;

/// <summary>Walks the sheets of an open workbook, and makes a table of each.</summary>
internal sealed class SheetReader(string fileName, IExcelDataReader reader, DateSystem dateSystem, XlsErrors errors)
{
    private const int MaxRows = 2 * Table.MaxListLength;

    private readonly WorkbookCells _cells = new(reader, dateSystem);

    // By column, the latest cell of the current sheet that is merged downwards. It shows one value for all its rows.
    private readonly Dictionary<int, MergedCell> _mergedCells = [];

    // The error cells of the current row.
    private ErrorCell[] _rowErrors = [];

    public List<Table> ReadAll(OpenOptions options, CancellationToken token)
    {
        List<Table> tables = [];
        int sheet = 0;
        do
        {
            if (reader.Name is not null && (options.IncludeHiddenSheets || reader.VisibleState == "visible"))
            {
                tables.Add(ReadSheet(sheet, token));
            }

            sheet++;
        } while (reader.NextResult());

        if (tables.Count == 0)
        {
            throw new InputException(TableMessages.WorkbookIsDamaged(fileName));
        }

        return tables;
    }

    private Table ReadSheet(int sheet, CancellationToken token)
    {
        var table = new Table($"{fileName}, sheet {Phrases.Quote(reader.Name)}") { Sheet = reader.Name };

        // The reader walks every cell up to the farthest one, and believes whatever size a damaged file states.
        if (reader.RowCount > MaxRows || (long)reader.RowCount * reader.FieldCount > Source.MaxBytes)
        {
            throw new InputException(TableMessages.SheetReachesTooFar(table.Name, reader.RowCount, reader.FieldCount));
        }

        ILookup<int, CellRange> mergesByFirstRow = (reader.MergeCells ?? [])
            .Where(range => range.ToRow > range.FromRow)
            .ToLookup(range => range.FromRow);
        _mergedCells.Clear();
        for (int row = 0; reader.Read(); row++)
        {
            token.ThrowIfCancellationRequested();
            _rowErrors = errors.InRow(sheet, row);
            int width = FilledWidth();
            for (int column = 0; column < width; column++)
            {
                CellValue value = ShownValue(row, column);
                table.Add(value.Text, value.Kind);
            }

            RememberMerges(mergesByFirstRow[row], width);
            table.EndRow(row + 1);
        }

        return table;
    }

    private int FilledWidth()
    {
        int width = reader.FieldCount;
        while (width > 0 && IsBlank(width - 1))
        {
            width--;
        }

        return width;
    }

    private bool IsBlank(int column) =>
        reader.IsDBNull(column) && !_mergedCells.ContainsKey(column) && ErrorIn(column) is null;

    private void RememberMerges(IEnumerable<CellRange> merges, int width)
    {
        foreach (CellRange range in merges)
        {
            if (range.FromColumn < width)
            {
                _mergedCells[range.FromColumn] = new MergedCell(range.ToRow, OwnValue(range.FromColumn));
            }
        }
    }

    private CellValue ShownValue(int row, int column) =>
        _mergedCells.TryGetValue(column, out MergedCell above) && row <= above.LastRow ? above.Value : OwnValue(column);

    private CellValue OwnValue(int column) => ErrorIn(column) is { } error ? new CellValue(error) : _cells.Read(column);

    private string? ErrorIn(int column)
    {
        foreach (ErrorCell error in _rowErrors)
        {
            if (error.Column == column)
            {
                return error.Text;
            }
        }

        return null;
    }

    private readonly record struct MergedCell(int LastRow, CellValue Value);
}
