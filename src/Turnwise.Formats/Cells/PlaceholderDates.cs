namespace Turnwise.Formats.Cells;

/// <summary>What spreadsheets, databases and ERP systems write in a column of dates where there is none.</summary>
internal static class PlaceholderDates
{
    private const int ShortestLength = 8;

    // Zeros, day zero of Excel and of Access, and the least dates of SQL Server and of .NET.
    private static readonly string[] Unset =
    [
        "00.00.0000",
        "00/00/0000",
        "0000-00-00",
        "0000/00/00",
        "00000000",
        "00.01.1900",
        "00/01/1900",
        "1/0/1900",
        "01/00/1900",
        "1900-01-00",
        "1900/1/0",
        "30.12.1899",
        "30/12/1899",
        "12/30/1899",
        "1899-12-30",
        "1899-12-31",
        "01.01.1900",
        "01/01/1900",
        "1/1/1900",
        "1900-01-01",
        "1753-01-01",
        "01.01.0001",
        "01/01/0001",
        "1/1/0001",
        "0001-01-01",
    ];

    private static readonly string[] Midnights = ["", "0:00", "00:00", "0:00:00", "00:00:00", "00:00:00.000"];

    /// <summary>Whether the cell stands for "no date".</summary>
    public static bool IsUnset(ReadOnlySpan<char> cell)
    {
        if (!MayBePlaceholder(cell))
        {
            return false;
        }

        ReadOnlySpan<char> day = DayOf(cell);
        return IsOneOf(day, Unset) && IsMidnight(cell[day.Length..].TrimStart(" T"));
    }

    /// <summary>Whether the cell stands for "at no time in the future".</summary>
    public static bool IsLast(ReadOnlySpan<char> cell) => cell.Length >= ShortestLength && DateText.IsLastDay(cell);

    public static bool IsAny(ReadOnlySpan<char> cell) => IsUnset(cell) || IsLast(cell);

    private static ReadOnlySpan<char> DayOf(ReadOnlySpan<char> cell)
    {
        int end = cell.IndexOfAny(' ', 'T');
        return end < 0 ? cell : cell[..end];
    }

    // This spares the lists nearly all numbers, and the dates that start with a year of our century.
    private static bool MayBePlaceholder(ReadOnlySpan<char> cell) =>
        cell.Length >= ShortestLength
        && cell is ['0', ..] or [_, '/', ..] or [_, _, '.' or '/', ..] or ['1', _, _, _, '-', ..];

    private static bool IsMidnight(ReadOnlySpan<char> time) => IsOneOf(time, Midnights) || time is "12:00:00 AM";

    private static bool IsOneOf(ReadOnlySpan<char> text, string[] known)
    {
        foreach (string one in known)
        {
            if (text.SequenceEqual(one))
            {
                return true;
            }
        }

        return false;
    }
}
