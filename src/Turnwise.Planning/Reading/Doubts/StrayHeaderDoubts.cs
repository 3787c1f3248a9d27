using Turnwise.Formats;
using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Reading.Doubts;

/// <summary>Finds the filled columns that have no header, where a row that was skipped may hold it.</summary>
internal sealed class StrayHeaderDoubts(Layout layout, IReadOnlyList<int> rows)
{
    private const int MaxRowsAbove = 10;
    private const int MaxRowsMeasured = 200;

    // One known word may be a label, as in "Customer, Acme".
    private const int MinFieldsInHeaderRow = 2;

    private IEnumerable<int> RowsAbove => Enumerable.Range(0, layout.HeaderRow).TakeLast(MaxRowsAbove);

    private int HeaderRowNumber => layout.Table.RowNumber(layout.HeaderRow);

    public void Raise(NoticeList notices)
    {
        if (layout.HeaderRow == 0)
        {
            return;
        }

        // A row ends at its last filled cell, so a column may lie beyond the headers.
        int width = RowsAbove.Concat(rows.Take(MaxRowsMeasured)).Max(layout.Table.Width);
        int[] headless = [.. Enumerable.Range(0, width).Where(LacksHeader).Where(IsFilled)];
        List<string> doubted = [];
        foreach (int column in headless)
        {
            if (HeaderAbove(column) is { } header)
            {
                notices.AddDoubt(header, DoubtMessages.HeaderStandsAboveOthers(header, HeaderRowNumber));
                doubted.Add(header);
            }
        }

        if (doubted.Count == 0 && headless is [int first, ..] && HeaderElsewhere() is { } misplaced)
        {
            notices.AddDoubt(
                misplaced,
                DoubtMessages.HeaderStandsOverOtherColumn(misplaced, HeaderRowNumber, first + 1)
            );
        }
    }

    private static Field? FieldOf(string cell) => cell.Length > 1 ? HeaderReader.Read(cell).Field : null;

    private bool LacksHeader(int column) => column >= layout.Headers.Length || layout.Headers[column] == "";

    private bool IsFilled(int column) => CellSample.Of(layout.Table, column, rows).Cells.Length > 0;

    private string? HeaderAbove(int column) =>
        RowsAbove.Select(row => layout.Table.Text(row, column)).LastOrDefault(NamesUnreadField);

    private string? HeaderElsewhere() =>
        RowsAbove
            .Select(layout.Table.Texts)
            .Where(cells => !cells.Any(HeaderFinder.IsData))
            .Where(cells => cells.Count(cell => FieldOf(cell) is not null) >= MinFieldsInHeaderRow)
            .SelectMany(cells => cells)
            .LastOrDefault(NamesUnreadField);

    // An id only renames the jobs, and "Order" is as likely a title.
    private bool NamesUnreadField(string cell) =>
        FieldOf(cell) is { } field && field != Field.Id && !layout.Has(field) && !layout.IsChosen(field);
}
