using System.Globalization;
using SpreadCheetah;
using SpreadCheetah.Worksheets;
using Turnwise.Messages;

namespace Turnwise.Formats.Output;

/// <summary>Writes sheets as an Excel workbook. Text goes in as text cells, which are never formulas.</summary>
internal sealed class WorkbookWriter
{
    // Excel's own limits.
    public const int MaxRows = 1_048_576;
    private const int MaxColumns = 16_384;
    private const int MaxTextLength = 32_767;
    private const int MaxDigits = 15;

    // Excel has no dates before 1900, and takes that year for a leap year.
    private const int FirstReliableYear = 1901;

    /// <summary>Widths are written before the rows, so only so many cells are held back to be measured.</summary>
    private const int MeasuredCells = 100_000;

    private const double MinWidthOfSentences = 90;

    private readonly Spreadsheet _book;
    private readonly WorkbookStyles _styles;
    private readonly SheetNames _names = new();
    private readonly List<Cell> _cells = [];

    private WorkbookWriter(Spreadsheet book)
    {
        _book = book;
        _styles = new WorkbookStyles(book);
    }

    /// <summary>Leaves the stream open.</summary>
    public static void Write(IEnumerable<OutputSheet> sheets, Stream stream) =>
        WriteAsync(sheets, stream).GetAwaiter().GetResult();

    private static async Task WriteAsync(IEnumerable<OutputSheet> sheets, Stream stream)
    {
        var options = new SpreadCheetahOptions { WriteCellReferenceAttributes = true };
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(stream, options);
        var writer = new WorkbookWriter(book);
        foreach (OutputSheet sheet in sheets)
        {
            await writer.WriteAsync(sheet);
        }

        await book.FinishAsync();
    }

    private static List<OutputRow> TakeSample(IEnumerator<OutputRow> rows)
    {
        List<OutputRow> sample = [];
        int cells = 0;
        while (cells < MeasuredCells && rows.MoveNext())
        {
            sample.Add(rows.Current with { Cells = [.. rows.Current.Cells] });
            cells += rows.Current.Cells.Length;
        }

        return sample;
    }

    private static IEnumerable<OutputRow> Rest(IEnumerator<OutputRow> rows)
    {
        while (rows.MoveNext())
        {
            yield return rows.Current;
        }
    }

    private static string Address(int column, int row) => $"{SpreadsheetUtility.GetColumnName(column)}{row}";

    private static WorksheetOptions OptionsOf(OutputSheet sheet, List<OutputRow> sample, SheetLayout layout)
    {
        if (layout.Widths.Count > MaxColumns)
        {
            throw new InputException(OutputMessages.TooManyColumnsForExcel(layout.Widths.Count, MaxColumns));
        }

        var options = new WorksheetOptions();
        if (sample[0].Kind == RowKind.Header)
        {
            bool isAllSampled = sample.Sum(row => row.Cells.Length) < MeasuredCells;
            int lastRow = isAllSampled ? Math.Min(sample.Count, sheet.RowsPerSheet) : sheet.RowsPerSheet;
            options.FrozenRows = 1;
            options.AutoFilter = new AutoFilterOptions($"A1:{Address(layout.Widths.Count, lastRow)}");
        }
        else
        {
            options.ShowGridlines = false;
            layout.RequireTotalWidth(MinWidthOfSentences);
        }

        foreach ((int index, double width) in layout.Widths.Index())
        {
            options.Column(index + 1).Width = width;
        }

        return options;
    }

    private async Task WriteAsync(OutputSheet sheet)
    {
        using IEnumerator<OutputRow> rows = sheet.Rows.GetEnumerator();
        List<OutputRow> sample = TakeSample(rows);
        var layout = new SheetLayout(sample);
        WorksheetOptions options = OptionsOf(sheet, sample, layout);
        await _book.StartWorksheetAsync(_names.Add(sheet.Name), options);
        foreach (OutputRow row in sample.Concat(Rest(rows)))
        {
            if (_book.NextRowNumber > sheet.RowsPerSheet)
            {
                await _book.StartWorksheetAsync(_names.Add(sheet.Name), options);
                await AddRowAsync(sample[0], layout);
            }

            await AddRowAsync(row, layout);
        }
    }

    private ValueTask AddRowAsync(OutputRow row, SheetLayout layout)
    {
        _cells.Clear();
        foreach (OutputCell cell in row.Cells)
        {
            _cells.Add(ToExcel(cell, row));
        }

        if (!row.IsSentence)
        {
            return _book.AddRowAsync(_cells);
        }

        if (row.Cells.Length < layout.Widths.Count)
        {
            int number = _book.NextRowNumber;
            _book.MergeCells($"{Address(row.Cells.Length, number)}:{Address(layout.Widths.Count, number)}");
        }

        return _book.AddRowAsync(_cells, new RowOptions { Height = layout.HeightOf(row) });
    }

    private Cell ToExcel(OutputCell cell, OutputRow row) =>
        cell switch
        {
            { Number: { } number } => NumberCell(number, row),
            { Date: { Year: >= FirstReliableYear } date } => new Cell(
                date,
                _styles.Of(row.Kind, WorkbookStyles.FormatOfDate(cell))
            ),
            { Text: { Length: > 0 } text } => TextCell(text, row),
            { Date: { } earlyDate } => TextCell(DisplayText.IsoDate(earlyDate), row),
            _ when row.Kind is RowKind.Plain or RowKind.Muted => default,
            _ => new Cell((string?)null, _styles.Of(row.Kind, ValueFormat.General)),
        };

    private Cell NumberCell(Rational number, OutputRow row)
    {
        // A number that Excel would round goes in as text, so that it stays exact.
        string digits = number.ToString();
        return digits.Count(char.IsAsciiDigit) <= MaxDigits
            ? new Cell(double.Parse(digits, CultureInfo.InvariantCulture), _styles.Of(row.Kind, ValueFormat.General))
            : TextCell(digits, row);
    }

    private Cell TextCell(string text, OutputRow row)
    {
        if (row.Kind == RowKind.Header || row.IsSentence)
        {
            string shortened = Phrases.Shorten(text, MaxTextLength);
            return new Cell(WorkbookText.Escape(shortened), _styles.Of(row.Kind, ValueFormat.General));
        }

        if (text.Length > MaxTextLength)
        {
            throw new InputException(OutputMessages.CellTooLongForExcel(text.Length, MaxTextLength));
        }

        // Formatted as text, a cell that looks like a formula or a number stays text even when someone edits it.
        bool looksLikeValue = text is ['=' or '+' or '-' or '@' or (>= '0' and <= '9'), ..];
        ValueFormat format = looksLikeValue ? ValueFormat.Text : ValueFormat.General;
        return new Cell(WorkbookText.Escape(text), _styles.Of(row.Kind, format));
    }
}
