namespace Turnwise.Formats.Cells;

/// <summary>How to read 03/04/2026.</summary>
internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}
