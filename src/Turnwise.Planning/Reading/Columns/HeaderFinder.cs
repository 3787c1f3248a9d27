using Turnwise.Formats.Tables;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>Finds a job list's header row among the titles above it.</summary>
/// <param name="namedHeaders">Headers that the user has named, which count like known ones.</param>
internal sealed class HeaderFinder(IReadOnlyList<string> namedHeaders) : IHeaderWords
{
    /// <summary>One known header, other than the duration, may be chance.</summary>
    public const int ChanceScore = 1;

    private const int SearchedRows = 50;

    // After a row with this score, only the next few are looked at.
    private const int ConvincingScore = 4;
    private const int RowsAfterConvincing = 2;

    /// <summary>Goes by the known headers alone.</summary>
    public static HeaderFinder Default { get; } = new([]);

    /// <summary>Whether a cell starts like a number, a date or a duration, as headers seldom do.</summary>
    public static bool IsData(string cell) => cell is [>= '0' and <= '9', ..];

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
            if (score > best.Score)
            {
                best = new HeaderGuess(row, score);
            }
        }

        return best.Score > ChanceScore ? best : FindByHints(table, rows);
    }

    /// <summary>
    /// The number of different fields and named headers in a row. The duration counts double, and the fields of a
    /// routing not at all.
    /// </summary>
    public int Score(Table table, int row)
    {
        HashSet<string> named = [];
        HashSet<Field> fields = [];
        string[] cells = table.Texts(row);
        bool isMostlyWords = 2 * cells.Count(IsData) < cells.Length && (row == 0 || !cells.Any(IsData));
        foreach (string cell in cells)
        {
            // Below the first row, a single letter is more likely an id than the p, d or w of a textbook.
            bool mayBeHeader = cell.Length > 1 || row == 0;
            if (namedHeaders.Contains(cell, StringComparer.OrdinalIgnoreCase))
            {
                named.Add(cell);
            }
            else if (mayBeHeader && Meaning(cell)?.Field is { IsOfRouting: false } field)
            {
                fields.Add(field);
            }
        }

        int score = named.Count + fields.Count;
        return fields.Contains(Field.Duration) ? score + 1 : score;

        HeaderMeaning? Meaning(string cell) => isMostlyWords ? HeaderReader.Read(cell) : EstablishedHeaders.Read(cell);
    }

    /// <summary>Where no row has more than one known header, hints count too, in rows that hold no data.</summary>
    private HeaderGuess FindByHints(Table table, int rows)
    {
        int bestRow = 0;
        int mostHints = 0;
        for (int row = 0; row < rows; row++)
        {
            int hints = Hints(table.Texts(row));
            bool isMuchWider = table.Width(row) > Math.Max(1, 2 * table.Width(bestRow));
            if (hints > mostHints || (mostHints <= 1 && isMuchWider))
            {
                bestRow = row;
                mostHints = hints;
            }
        }

        return new HeaderGuess(bestRow, rows == 0 ? 0 : Score(table, bestRow));
    }

    private int Hints(string[] cells)
    {
        if (cells.Any(cell => namedHeaders.Contains(cell, StringComparer.OrdinalIgnoreCase)))
        {
            return Table.MaxColumns;
        }

        return cells.Any(IsData) ? 0 : cells.Count(cell => HeaderReader.Read(cell).IsKnown);
    }
}
