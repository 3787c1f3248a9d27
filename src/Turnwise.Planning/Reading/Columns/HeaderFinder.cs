using Turnwise.Formats.Tables;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>Finds a job list's header row among the titles above it.</summary>
/// <param name="namedHeaders">Headers that the user has named, which count like known ones.</param>
internal sealed class HeaderFinder(IReadOnlyList<string> namedHeaders) : IHeaderWords
{
    private const int SearchedRows = 50;

    // After a row with this score, only the next few are looked at.
    private const int ConvincingScore = 4;
    private const int RowsAfterConvincing = 2;

    /// <summary>Goes by the known headers alone.</summary>
    public static HeaderFinder Default { get; } = new([]);

    /// <summary>The row with the most known headers, or else the first that is much wider than those above.</summary>
    public HeaderGuess FindHeader(Table table)
    {
        int rows = Math.Min(table.RowCount, table.IsJson ? 1 : SearchedRows);
        var best = new HeaderGuess(Row: 0, Score: 0);
        for (int row = 0; row < rows; row++)
        {
            if (best.Score >= ConvincingScore && row > best.Row + RowsAfterConvincing)
            {
                break;
            }

            int score = Score(table, row);
            bool isMuchWider = table.Width(row) > Math.Max(1, 2 * table.Width(best.Row));
            if (score > best.Score || (best.Score == 0 && isMuchWider))
            {
                best = new HeaderGuess(row, score);
            }
        }

        return best;
    }

    /// <summary>
    /// The number of different fields and named headers in a row. The duration counts double, and the fields of a
    /// routing not at all.
    /// </summary>
    private int Score(Table table, int row)
    {
        HashSet<string> named = [];
        HashSet<Field> fields = [];
        foreach (string cell in table.Texts(row))
        {
            // Below the first row, a single letter is more likely an id than the p, d or w of a textbook.
            bool mayBeHeader = cell.Length > 1 || row == 0;
            if (namedHeaders.Contains(cell, StringComparer.OrdinalIgnoreCase))
            {
                named.Add(cell);
            }
            else if (mayBeHeader && HeaderReader.Read(cell).Field is { IsOfRouting: false } field)
            {
                fields.Add(field);
            }
        }

        int score = named.Count + fields.Count;
        return fields.Contains(Field.Duration) ? score + 1 : score;
    }
}
