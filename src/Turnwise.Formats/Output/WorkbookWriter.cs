using System.Globalization;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using Turnwise.Messages;

namespace Turnwise.Formats.Output;

/// <summary>A table for a workbook.</summary>
/// <param name="Name">The name of its sheet. Any further sheets have a number after it.</param>
/// <param name="Rows">The header, then the rows. They are read once, so one array may serve for all.</param>
/// <param name="RowsPerSheet">Where the table goes on in the next sheet, under the same header.</param>
internal sealed record OutputSheet(
    string Name,
    IEnumerable<OutputCell[]> Rows,
    int RowsPerSheet = WorkbookWriter.MaxRows
);

/// <summary>Writes tables as an Excel workbook. Text goes in as text cells, which are never formulas.</summary>
internal sealed class WorkbookWriter
{
    // Excel's own limits.
    public const int MaxRows = 1_048_576;
    private const int MaxColumns = 16_384;
    private const int MaxTextLength = 32_767;
    private const int MaxDigits = 15;

    // Excel has no dates before 1900, and takes that year for a leap year.
    private const int FirstReliableYear = 1901;

    private const int ColumnWidth = 18;

    private readonly Spreadsheet _book;
    private readonly StyleId _headerStyle;
    private readonly StyleId _dayStyle;
    private readonly StyleId _minuteStyle;
    private readonly StyleId _secondStyle;
    private readonly StyleId _textStyle;

    private WorkbookWriter(Spreadsheet book)
    {
        _book = book;
        _headerStyle = book.AddStyle(new Style { Font = { Bold = true } });
        _dayStyle = AddStyle(NumberFormat.Custom("yyyy-mm-dd"));
        _minuteStyle = AddStyle(NumberFormat.Custom("yyyy-mm-dd hh:mm"));
        _secondStyle = AddStyle(NumberFormat.Custom("yyyy-mm-dd hh:mm:ss"));
        _textStyle = AddStyle(NumberFormat.Standard(StandardNumberFormat.Text));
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

    private StyleId AddStyle(NumberFormat format) => _book.AddStyle(new Style { Format = format });

    private async Task WriteAsync(OutputSheet sheet)
    {
        using IEnumerator<OutputCell[]> rows = sheet.Rows.GetEnumerator();
        if (!rows.MoveNext())
        {
            return;
        }

        Cell[] header = HeaderCells(rows.Current);
        await StartSheetAsync(sheet.Name, header);

        int sheetCount = 1;
        List<Cell> cells = [];
        while (rows.MoveNext())
        {
            if (_book.NextRowNumber > sheet.RowsPerSheet)
            {
                sheetCount++;
                await StartSheetAsync($"{sheet.Name} {sheetCount}", header);
            }

            cells.Clear();
            cells.AddRange(rows.Current.Select(ToExcel));
            await _book.AddRowAsync(cells);
        }
    }

    private async Task StartSheetAsync(string name, Cell[] header)
    {
        var options = new WorksheetOptions { FrozenRows = 1, DefaultColumnWidth = ColumnWidth };
        await _book.StartWorksheetAsync(name, options);
        await _book.AddRowAsync(header);
    }

    private Cell[] HeaderCells(OutputCell[] row)
    {
        if (row.Length > MaxColumns)
        {
            throw new InputException(OutputMessages.TooManyColumnsForExcel(row.Length, MaxColumns));
        }

        return [.. row.Select(cell => HeaderCell(cell.Text ?? ""))];
    }

    private Cell HeaderCell(string text) =>
        new(WorkbookText.Escape(Phrases.Shorten(text, MaxTextLength)), _headerStyle);

    private Cell ToExcel(OutputCell cell) =>
        cell switch
        {
            { Number: { } number } => NumberCell(number),
            { Date: { Year: >= FirstReliableYear } date } => new Cell(date, cell.HasTime ? TimeStyle(date) : _dayStyle),
            { Text: { } text } => TextCell(text),
            { Date: { } earlyDate } => TextCell(DisplayText.IsoDate(earlyDate)),
            _ => default,
        };

    private StyleId TimeStyle(DateTime date) => date.Ticks % TimeSpan.TicksPerMinute == 0 ? _minuteStyle : _secondStyle;

    private Cell NumberCell(Rational number)
    {
        // A number that Excel would round goes in as text, so that it stays exact.
        string digits = number.ToString();
        return digits.Count(char.IsAsciiDigit) <= MaxDigits
            ? new Cell(double.Parse(digits, CultureInfo.InvariantCulture))
            : TextCell(digits);
    }

    private Cell TextCell(string text)
    {
        if (text.Length > MaxTextLength)
        {
            throw new InputException(OutputMessages.CellTooLongForExcel(text.Length, MaxTextLength));
        }

        string escaped = WorkbookText.Escape(text);
        return text switch
        {
            "" => default,

            // Formatted as text, a cell that looks like a formula or a number stays text even when someone edits it.
            ['=' or '+' or '-' or '@' or (>= '0' and <= '9'), ..] => new Cell(escaped, _textStyle),
            _ => new Cell(escaped),
        };
    }
}
