using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>Some of a column's cells, to judge it by. A long list costs no more than a short one.</summary>
internal sealed class CellSample
{
    public const int MaxCells = 200;

    private const int CompactDateLength = 8;
    private const int MinCodeLength = 5;

    private CellSample(Table table, int column, IEnumerable<int> rows)
    {
        string[] cells = [.. rows.Select(row => table.Text(row, column))];
        Cells = Array.FindAll(cells, cell => cell != "" && !PlaceholderDates.IsAny(cell));
        HasBlanks = Cells.Length < cells.Length;
    }

    /// <summary>Those that are filled.</summary>
    public string[] Cells { get; }

    public bool HasBlanks { get; }

    public IEnumerable<string> Values => Cells.Distinct(StringComparer.OrdinalIgnoreCase);

    public bool HoldsDates => Most(IsDate);

    public bool HoldsNumbers => Most(cell => IsNumber(cell));

    public bool HoldsDurations => Most(IsDuration) && !HoldsDates;

    public bool HoldsTimesOfDay => Most(cell => DateText.TryReadTimeOfDay(cell, out _));

    /// <summary>Whether it holds numbers that name things, as those of orders and articles do.</summary>
    public bool HoldsCodes => Most(IsCode);

    /// <summary>Whether it holds nothing but 0 and 1.</summary>
    public bool HoldsFlags => Array.TrueForAll(Cells, cell => cell is "0" or "1");

    /// <summary>Whether no cell has a digit other than 0.</summary>
    public bool IsAllZero => !Array.Exists(Cells, cell => cell.AsSpan().ContainsAnyInRange('1', '9'));

    /// <summary>The first filled cells below the header.</summary>
    public static CellSample OfFirst(TableHeader header, int column) =>
        new(header.Table, column, header.BodyRows.Where(row => !header.Table[row, column].IsEmpty).Take(MaxCells));

    /// <summary>Cells spread over the rows, since a sorted list may have all of one kind at its end.</summary>
    public static CellSample Of(Table table, int column, IReadOnlyList<int> rows) => new(table, column, Spread(rows));

    public static IEnumerable<int> Spread(IReadOnlyList<int> rows) => EvenSample.Of(rows, MaxCells);

    public static bool IsNumber(ReadOnlySpan<char> cell) =>
        NumberText.TryRead(cell, DecimalMark.Point, out _) || NumberText.TryRead(cell, DecimalMark.Comma, out _);

    public static bool IsDate(string cell)
    {
        bool isCompact = cell.Length == CompactDateLength && cell is ['2', '0', ..] or [.., '2', '0', _, _];
        return (isCompact || DateText.MayBe(cell))
            && (
                DateText.TryRead(cell, DateOrder.DayFirst, out _) || DateText.TryRead(cell, DateOrder.MonthFirst, out _)
            );
    }

    public static bool IsDuration(string cell) =>
        IsNumber(cell)
        || DurationText.TryRead(cell, DecimalMark.Point, out _)
        || DurationText.TryRead(cell, DecimalMark.Comma, out _);

    /// <summary>Whether there are filled cells, and at least half of them pass the test.</summary>
    public bool Most(Func<string, bool> test) => Cells.Length > 0 && 2 * Cells.Count(test) >= Cells.Length;

    // An amount has no zero in front, and a large one is usually round.
    private static bool IsCode(string cell)
    {
        bool isPadded = cell is ['0', _, _, ..];
        bool isLongAndUneven = cell.Length >= MinCodeLength && !cell.EndsWith('0');
        return (isPadded || isLongAndUneven) && cell.All(char.IsAsciiDigit);
    }
}
