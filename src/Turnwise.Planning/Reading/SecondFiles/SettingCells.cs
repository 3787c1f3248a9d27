using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Messages;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>Reads the numbers and times in a table of settings, and gives them as a setting would have them.</summary>
internal sealed class SettingCells(Table table, DecimalMark? statedMark)
{
    /// <summary>Whether the cell is empty, or holds the dash that stands for that.</summary>
    public bool IsBlank(int row, int column) => table[row, column] is "" or "-" or "–";

    /// <summary>A number or a time of zero or more, with a decimal point, and its unit if it has one.</summary>
    /// <param name="row">The cell's row.</param>
    /// <param name="column">The cell's column.</param>
    /// <param name="unit">The unit of a bare number, where the table states one.</param>
    /// <param name="refuse">Makes the refusal of a bad cell.</param>
    public string ReadAmount(int row, int column, TimeUnit? unit, Func<Message, Exception> refuse)
    {
        string cell = table.Text(row, column);
        string[] readings =
        [
            .. PossibleMarks(row, column).Select(mark => AsSettingText(cell, mark, unit)).OfType<string>().Distinct(),
        ];
        if (readings.Length == 0 || readings[0].StartsWith('-'))
        {
            throw refuse(SecondFileMessages.NotAnAmount(cell));
        }

        if (readings.Length > 1)
        {
            throw refuse(SecondFileMessages.AmbiguousAmount(cell));
        }

        return readings[0];
    }

    /// <summary>As <see cref="ReadAmount"/>, or the word for a forbidden change.</summary>
    public string ReadChangeoverTime(int row, int column, TimeUnit? unit, Func<Message, Exception> refuse) =>
        ChangeoverEntry.IsNever(table.Text(row, column))
            ? ChangeoverEntry.Never
            : ReadAmount(row, column, unit, refuse);

    /// <summary>Null where the cell cannot be read with this mark.</summary>
    private static string? AsSettingText(string cell, DecimalMark mark, TimeUnit? unit)
    {
        if (NumberText.TryRead(cell, mark, out Rational number))
        {
            return unit is null ? $"{number}" : $"{number} {unit.Symbol}";
        }

        return DurationText.TryRead(cell, mark, out Rational seconds) ? $"{seconds} {TimeUnit.Second.Symbol}" : null;
    }

    private DecimalMark[] PossibleMarks(int row, int column)
    {
        bool isPlainCsv = table.Separator == ',' && !table[row, column].Contains(',');
        if (isPlainCsv || table.Kind(row, column) == CellKind.Number)
        {
            return [DecimalMark.Point];
        }

        return statedMark is { } stated ? [stated] : [DecimalMark.Point, DecimalMark.Comma];
    }
}
