using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>A header over two rows: the upper has single headers and groups, and the lower the groups' parts.</summary>
internal static class TwoRowHeader
{
    /// <summary>The row below a header if that goes on with it, and otherwise the header's own.</summary>
    public static int LowerRow(Table table, int row)
    {
        int below = row + 1;
        if (below >= table.RowCount || !IsLowerRow(table, below))
        {
            return row;
        }

        bool namesField = table
            .Texts(below)
            .Any(cell => NamesField(cell) && !HeaderWords.IsUnit(HeaderText.Fold(cell)) && !PaceText.IsUnit(cell));
        return namesField ? below : row;
    }

    /// <summary>A row's headers, with those of the row above in its gaps.</summary>
    public static string[] Texts(Table table, int row)
    {
        if (!IsLowerRow(table, row))
        {
            return table.Texts(row);
        }

        IEnumerable<int> columns = Enumerable.Range(0, Math.Max(table.Width(row), table.Width(row - 1)));
        return [.. columns.Select(column => table.Text(table[row, column].IsEmpty ? row - 1 : row, column))];
    }

    /// <summary>Whether the row holds no data, and is blank right below a known header.</summary>
    private static bool IsLowerRow(Table table, int row)
    {
        if (row == 0 || table.IsJson || table.RowNumber(row) != table.RowNumber(row - 1) + 1)
        {
            return false;
        }

        string[] above = table.Texts(row - 1);
        return above.Length > 1
            && !table.Texts(row).Any(HeaderFinder.IsData)
            && !above.Any(HeaderFinder.IsData)
            && above.Index().Any(cell => table[row, cell.Index].IsEmpty && NamesField(cell.Item));
    }

    private static bool NamesField(string cell) => cell.Length > 1 && HeaderReader.Read(cell).Field is not null;
}
