using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>The rows of a sheet over which a duration is merged.</summary>
internal static class MergedRows
{
    /// <summary>Whether the row shares the duration of the one above, and says nothing new of any field.</summary>
    public static bool ContinuesJobAbove(Layout layout, int row)
    {
        if (row <= layout.HeaderRow + 1 || !SharesDuration(layout, row))
        {
            return false;
        }

        Table table = layout.Table;
        for (int column = 0; column < layout.Headers.Length; column++)
        {
            ReadOnlySpan<char> cell = table[row, column];
            if (layout.FieldOf(column) is not null && !cell.IsEmpty && !cell.SequenceEqual(table[row - 1, column]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Says so where one cell was taken as the duration of each of several jobs.</summary>
    public static void NoticeSharedDurations(Layout layout, List<int> jobRows, NoticeList notices)
    {
        if (layout.Table.Marks is null)
        {
            return;
        }

        int job = jobRows.FindIndex(row => SharesDuration(layout, row));
        if (job >= 0)
        {
            notices.Add(RowMessages.DurationMergedOverJobs(RowMessages.Place(layout.Table, jobRows[job])));
        }
    }

    private static bool SharesDuration(Layout layout, int row) =>
        layout.Table.Marks is { } marks && marks.IsMergedWithAbove(row, layout[Field.Duration]);
}
