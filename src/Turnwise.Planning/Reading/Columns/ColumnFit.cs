using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>
/// Judges by its cells a column whose header has more than one meaning. "Operation" may hold a step's number or what
/// is done in it, and "Line" a machine or the number of an order's line.
/// </summary>
internal static class ColumnFit
{
    private const int SampledCells = 200;

    /// <summary>Whether the column may be read as the field that its header names.</summary>
    public static bool Fits(TableHeader header, int column, Field field)
    {
        if (header.Table.IsJson)
        {
            return true;
        }

        if (field == Field.Step)
        {
            return MostCells(header, column, cell => IsNumber(cell));
        }

        if (field == Field.Wait)
        {
            return header.Texts[column] == field.Name || MostCells(header, column, cell => cell.Any(char.IsDigit));
        }

        if (field == Field.Durations)
        {
            return MostCells(header, column, cell => !MachineCell.IsPlainName(cell));
        }

        if (field == Field.Machine && KnownWords.LineNumberHeaders.Contains(HeaderText.Fold(header.Texts[column])))
        {
            return !MostCells(header, column, cell => IsNumber(cell));
        }

        return true;
    }

    public static bool IsNumber(ReadOnlySpan<char> cell) =>
        NumberText.TryRead(cell, DecimalMark.Point, out _) || NumberText.TryRead(cell, DecimalMark.Comma, out _);

    /// <summary>Whether there are filled cells, and at least half of the first ones pass the test.</summary>
    private static bool MostCells(TableHeader header, int column, Func<string, bool> test)
    {
        Table table = header.Table;
        IEnumerable<int> filledRows = header.BodyRows.Where(row => !table[row, column].IsEmpty);
        string[] cells = [.. filledRows.Take(SampledCells).Select(row => table.Text(row, column))];
        return cells.Length > 0 && 2 * cells.Count(test) >= cells.Length;
    }
}
