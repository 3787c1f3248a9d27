using System.Text;

namespace Turnwise.Formats.Output;

/// <summary>
/// The widths that fit a sheet's first rows, and the heights of its sentences. Excel works out neither by itself.
/// Widths are in characters.
/// </summary>
internal sealed class SheetLayout
{
    private const double MinWidth = 6;
    private const double MaxWidth = 45;
    private const double Padding = 2;
    private const double FilterButtonWidth = 2;

    /// <summary>Bold type and capitals are wider than the digit by which Excel measures.</summary>
    private const double LetterWidth = 1.1;

    /// <summary>The first of the scripts and signs that take two columns each.</summary>
    private const int FirstWideCharacter = 0x2E80;

    private const double LineHeight = 15;
    private const double TitleScale = 1.4;
    private const double MaxRowHeight = 409;

    private readonly List<double> _widths = [];

    public SheetLayout(IEnumerable<OutputRow> sample)
    {
        foreach (OutputRow row in sample)
        {
            int ownCells = row.IsSentence ? row.Cells.Length - 1 : row.Cells.Length;
            double margin = row.Kind == RowKind.Header ? Padding + FilterButtonWidth : Padding;
            for (int column = 0; column < row.Cells.Length; column++)
            {
                Widen(column, column < ownCells ? WidthOf(row.Cells[column]) + margin : MinWidth);
            }
        }
    }

    public IReadOnlyList<double> Widths => _widths;

    /// <summary>Widens the last column, if all together are too narrow for sentences.</summary>
    public void RequireTotalWidth(double width) => _widths[^1] += Math.Max(0, width - _widths.Sum());

    /// <summary>In points.</summary>
    public double HeightOf(OutputRow sentence)
    {
        double scale = sentence.Kind == RowKind.Title ? TitleScale : 1;
        double room = Math.Max(MinWidth, _widths.Skip(sentence.Cells.Length - 1).Sum());
        double lines = Math.Max(1, Math.Ceiling(WidthOf(sentence.Cells[^1]) * scale / room));
        return Math.Min(MaxRowHeight, lines * LineHeight * scale);
    }

    private static double WidthOf(OutputCell cell) =>
        cell switch
        {
            { Number: { } number } => number.ToString().Length,
            { Date: not null } => WorkbookStyles.PatternOf(WorkbookStyles.FormatOfDate(cell)).Length,
            { Text: { } text } => text.EnumerateRunes().Sum(WidthOf),
            _ => 0,
        };

    private static double WidthOf(Rune character) => character.Value >= FirstWideCharacter ? 2 : LetterWidth;

    private void Widen(int column, double width)
    {
        if (column == _widths.Count)
        {
            _widths.Add(MinWidth);
        }

        _widths[column] = Math.Max(_widths[column], Math.Min(MaxWidth, Math.Ceiling(width)));
    }
}
