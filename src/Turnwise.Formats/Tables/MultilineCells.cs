using CsvHelper;

namespace Turnwise.Formats.Tables;

/// <summary>What a cell of several lines in well-formed quotes seems to be.</summary>
internal enum MultilineCell
{
    Text,

    /// <summary>It has as many separators as whole rows would.</summary>
    LikeRows,

    /// <summary>The rows between two ditto marks, each of which is a cell of its own.</summary>
    BetweenDittoMarks,
}

/// <summary>Tells a note or an address from the rows between two quotes that were not meant as a pair.</summary>
internal static class MultilineCells
{
    /// <summary>Judges the cells of the reader's current record.</summary>
    public static MultilineCell Judge(CsvReader reader, char separator)
    {
        int separatorsInRow = reader.FieldCount - 1;
        for (int field = 0; separatorsInRow > 0 && field < reader.FieldCount; field++)
        {
            ReadOnlySpan<byte> cell = reader.GetRawSpan(field).Trim((byte)' ');
            int lineBreaks = Math.Max(cell.Count((byte)'\n'), cell.Count((byte)'\r'));
            if (lineBreaks > 0 && cell.Count((byte)separator) == lineBreaks * separatorsInRow)
            {
                return HasLoneQuote(cell, separator) ? MultilineCell.BetweenDittoMarks : MultilineCell.LikeRows;
            }
        }

        return MultilineCell.Text;
    }

    /// <summary>Whether the opening or the closing quote would be all of its cell.</summary>
    private static bool HasLoneQuote(ReadOnlySpan<byte> cell, char separator)
    {
        ReadOnlySpan<byte> cellEnds = [(byte)separator, (byte)'\r', (byte)'\n'];
        return cell is [_, var first, .., var last, _] && (cellEnds.Contains(first) || cellEnds.Contains(last));
    }
}
