using Turnwise.Formats.Cells;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>What a header says of the bare numbers in a column of rates or piece times.</summary>
internal static class HeaderPace
{
    public static Pace? Of(Layout layout, int column, Field field)
    {
        if (layout.Header.HasUnitsRow && PaceText.Read(layout.Table.Text(layout.HeaderRow + 1, column)) is { } below)
        {
            return below;
        }

        return field == Field.Rate
            ? PaceText.Read(layout.Headers[column])
            : PaceText.ReadTimePerPiece(layout.Headers[column], layout.Header.Meanings[column].UnitAs(Field.PieceTime));
    }

    /// <summary>
    /// For a column in a formula. A plain time counts as a time for one piece, and any "per 100" is left to the
    /// formula.
    /// </summary>
    public static Pace? OfOperand(Layout layout, int column)
    {
        bool isTime = layout.Header.Meanings[column].Field is { HasTimeUnit: true };
        Pace? pace = (isTime ? null : Of(layout, column, Field.Rate)) ?? Of(layout, column, Field.PieceTime);
        return pace is null ? null : pace with { Scale = 1 };
    }
}
