using Turnwise.Formats;
using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Reading.Doubts;

/// <summary>Finds the filled columns whose header stands too far above the others to have been read.</summary>
internal sealed class StrayHeaderDoubts(Layout layout, IReadOnlyList<int> rows)
{
    private const int MaxRowsAbove = 10;

    public void Raise(NoticeList notices)
    {
        foreach (int column in Enumerable.Range(0, layout.Headers.Length).Where(column => layout.Headers[column] == ""))
        {
            if (StrayHeader(column) is { } header && CellSample.Of(layout.Table, column, rows).Cells.Length > 0)
            {
                int headerRow = layout.Table.RowNumber(layout.HeaderRow);
                notices.AddDoubt(header, DoubtMessages.HeaderStandsAboveOthers(header, headerRow));
            }
        }
    }

    private string? StrayHeader(int column) =>
        Enumerable
            .Range(0, layout.HeaderRow)
            .TakeLast(MaxRowsAbove)
            .Select(row => layout.Table.Text(row, column))
            .LastOrDefault(NamesUnreadField);

    // An id only renames the jobs, and "Order" is as likely a title.
    private bool NamesUnreadField(string cell) =>
        cell.Length > 1
        && HeaderReader.Read(cell).Field is { } field
        && field != Field.Id
        && !layout.Has(field)
        && !layout.IsChosen(field);
}
