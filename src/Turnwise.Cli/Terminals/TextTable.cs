namespace Turnwise.Cli.Terminals;

internal enum Alignment
{
    Left,
    Right,
}

internal sealed record TextColumn(string Header, Alignment Alignment = Alignment.Left);

/// <summary>A table for a terminal. Columns that are empty in every row are left out.</summary>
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
        int[] widths = [.. Enumerable.Range(0, columns.Count).Select(WidestCell)];
        writer.Line();
        writer.Line(Join([.. columns.Select(column => column.Header)], widths), TextStyle.Bold);
        foreach (Row row in _rows)
        {
            switch (row)
            {
                case CellRow cells:
                    writer.Line(Join(cells.Cells, widths), cells.Style);
                    break;
                case NoteRow note:
                    writer.Line(note.Text, TextStyle.Dim);
                    break;
            }
        }
    }

    private int WidestCell(int column) => _rows.OfType<CellRow>().Max(row => TerminalText.Width(row.Cells[column]));

    private string Join(IReadOnlyList<string> cells, int[] widestCells)
    {
        List<string> padded = [];
        foreach ((int index, TextColumn column) in columns.Index())
        {
            if (widestCells[index] == 0)
            {
                continue;
            }

            int width = Math.Max(widestCells[index], TerminalText.Width(column.Header));
            padded.Add(
                column.Alignment == Alignment.Right
                    ? TerminalText.AlignRight(cells[index], width)
                    : TerminalText.AlignLeft(cells[index], width)
            );
        }

        return string.Join(ColumnGap, padded).TrimEnd();
    }

    private abstract record Row;

    private sealed record CellRow(IReadOnlyList<string> Cells, TextStyle Style) : Row;

    private sealed record NoteRow(string Text) : Row;
}
