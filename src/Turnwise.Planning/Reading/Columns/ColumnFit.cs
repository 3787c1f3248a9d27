namespace Turnwise.Planning.Reading.Columns;

/// <summary>
/// Judges a column by its cells. "Operation" may hold a step's number or what is done in it, and "Line" a machine or
/// the number of an order's line.
/// </summary>
internal static class ColumnFit
{
    /// <summary>Whether the column may be read as the field that its header names.</summary>
    public static bool Fits(TableHeader header, int column, Field field)
    {
        bool isEstablished = header.Meanings[column].IsEstablished;
        if (header.Table.IsJson || (isEstablished && !field.IsOfRouting))
        {
            return true;
        }

        string text = header.Texts[column];
        CellSample sample = CellSample.OfFirst(header, column);
        if (field == Field.Machine && sample.HoldsNumbers && new HeaderWords(text).Find(HeaderVocabulary.Lines).Any())
        {
            return isEstablished && HeaderText.Fold(text) != "line";
        }

        if (field == Field.Durations)
        {
            return sample.Most(cell => !MachineCell.IsPlainName(cell));
        }

        if (field == Field.Wait)
        {
            return text == field.Name || sample.Most(cell => cell.Any(char.IsDigit));
        }

        return (isEstablished && field != Field.Step) || CouldHold(sample, field);
    }

    /// <summary>Whether the cells are of the kind that the field takes.</summary>
    public static bool CouldHold(CellSample sample, Field field) =>
        field.Kind switch
        {
            FieldKind.Number when field == Field.Step => sample.HoldsNumbers,
            FieldKind.Number => sample.Most(cell => char.IsDigit(cell[0]) || CellSample.IsNumber(cell))
                && !sample.HoldsDates,
            FieldKind.Duration => sample.HoldsDurations,
            FieldKind.Time => sample.HoldsDates || sample.HoldsDurations || sample.HoldsTimesOfDay,
            _ => sample.Cells.Length > 0 && (sample.HoldsNumbers || !sample.HoldsDates),
        };
}
