namespace Turnwise.Cli.Terminals;

internal enum Alignment
{
    Left,
    Right,
}

/// <summary>Which columns a narrow screen loses first.</summary>
internal enum Importance
{
    Extra,
    Useful,
    Essential,
}

internal sealed record TextColumn(
    string Header,
    Alignment Alignment = Alignment.Left,
    Importance Importance = Importance.Essential
);

/// <summary>
/// A table for a terminal. Columns that are empty in every row are left out, and so are the least important where a
/// screen would otherwise break the rows.
/// </summary>
internal sealed class TextTable(params IReadOnlyList<TextColumn> columns)
{
    private const string ColumnGap = "  ";

    private readonly List<Row> _rows = [];

    public void AddRow(IReadOnlyList<string> cells, TextStyle style = TextStyle.Plain) =>
        _rows.Add(new CellRow(cells, style));

    /// <summary>Adds a line that runs across the columns.</summary>
    public void AddNote(string text) => _rows.Add(new NoteRow(text));

    public void Write(ConsoleWriter writer)
    {
        List<ShownColumn> shown = FilledColumns();
        if (writer.IsScreen)
        {
            Narrow(shown, writer.Width);
        }

        writer.Line();
        writer.Line(Join([.. columns.Select(column => column.Header)], shown), TextStyle.Bold);
        foreach (Row row in _rows)
        {
            switch (row)
            {
                case CellRow cells:
                    writer.Line(Join(cells.Cells, shown), cells.Style);
                    break;
                case NoteRow note:
                    writer.Paragraph(note.Text, style: TextStyle.Dim);
                    break;
            }
        }
    }

    private static void Narrow(List<ShownColumn> shown, int width)
    {
        ShownColumn[] dispensable =
        [
            .. shown
                .Where(column => column.Column.Importance != Importance.Essential)
                .OrderBy(column => column.Column.Importance)
                .ThenByDescending(column => column.Index),
        ];
        foreach (ShownColumn column in dispensable)
        {
            if (shown.Sum(kept => kept.Width) + (ColumnGap.Length * (shown.Count - 1)) > width)
            {
                shown.Remove(column);
            }
        }
    }

    private static string Join(IReadOnlyList<string> cells, List<ShownColumn> shown) =>
        string.Join(ColumnGap, shown.Select(column => column.Pad(cells[column.Index]))).TrimEnd();

    private List<ShownColumn> FilledColumns()
    {
        List<ShownColumn> filled = [];
        foreach ((int index, TextColumn column) in columns.Index())
        {
            int widestCell = _rows.OfType<CellRow>().Max(row => TerminalText.Width(row.Cells[index]));
            if (widestCell > 0)
            {
                filled.Add(new ShownColumn(index, column, Math.Max(widestCell, TerminalText.Width(column.Header))));
            }
        }

        return filled;
    }

    private sealed record ShownColumn(int Index, TextColumn Column, int Width)
    {
        public string Pad(string cell) =>
            Column.Alignment == Alignment.Right
                ? TerminalText.AlignRight(cell, Width)
                : TerminalText.AlignLeft(cell, Width);
    }

    private abstract record Row;

    private sealed record CellRow(IReadOnlyList<string> Cells, TextStyle Style) : Row;

    private sealed record NoteRow(string Text) : Row;
}
