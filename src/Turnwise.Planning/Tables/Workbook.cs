using System.Globalization;
using System.Text.RegularExpressions;
using ExcelDataReader;
using Turnwise.Formats;
using Turnwise.Messages;

namespace Turnwise.Planning.Tables;

/// <summary>Reads the sheets of an .xlsx or .xls file, and writes each cell as text that cannot be misread.</summary>
internal static partial class Workbook
{
    public static bool Is(ReadOnlySpan<byte> bytes) =>
        bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The sheets that are not hidden, or all of them.</summary>
    public static List<Table> Read(Source source, bool hiddenToo, CancellationToken token)
    {
        try
        {
            TextEncoding.UseCodePages();
            bool isPackage = source.Bytes.Span[0] == 'P';
            (Stream stream, bool from1904) = isPackage
                ? WorkbookPackage.Open(source)
                : (new MemoryStream(source.Bytes.ToArray()), false);
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(stream);
            var errors = isPackage ? null : XlsErrors.Of(source);
            List<Table> sheets = [];
            int sheet = 0;
            do
            {
                if (reader.Name is not null && (hiddenToo || reader.VisibleState == "visible"))
                {
                    sheets.Add(ReadSheet(source.Name, reader, from1904, row => errors?[(sheet, row)] ?? [], token));
                }

                sheet++;
            } while (reader.NextResult());
            return sheets.Count > 0 ? sheets : throw new InvalidDataException("It has no sheets.");
        }
        catch (Exception fault)
            when (fault is not (InputException or OperationCanceledException or OutOfMemoryException))
        {
            // The reader throws whatever a damaged file happens to cause.
            throw new InputException(
                fault is ExcelDataReader.Exceptions.InvalidPasswordException
                    ? $"{source.Name} is protected by a password. Save a copy without one."
                    : $"{source.Name} is damaged, or is not an Excel workbook. Save it again as .xlsx or CSV."
            );
        }
    }

    private static Table ReadSheet(
        string file,
        IExcelDataReader reader,
        bool from1904,
        Func<int, IEnumerable<(int Column, string Text)>> errorsOf,
        CancellationToken token
    )
    {
        var table = new Table($"{file}, sheet {Phrases.Quote(reader.Name)}") { Sheet = reader.Name };

        // The reader walks every cell up to the farthest one, and believes whatever size a damaged file states.
        if (reader.RowCount > 2 * JobList.MaxJobs || (long)reader.RowCount * reader.FieldCount > Source.MaxBytes)
        {
            throw new InputException(
                $"{table.Name} reaches to row {Phrases.Number(reader.RowCount)} and column {Phrases.Number(reader.FieldCount)}: it is damaged, or has a stray cell far out. Copy the list into a new workbook."
            );
        }

        // A cell merged down a column shows one value for all its rows.
        ILookup<int, CellRange> merges = (reader.MergeCells ?? [])
            .Where(range => range.ToRow > range.FromRow)
            .ToLookup(range => range.FromRow);
        var merged = new Dictionary<int, (int LastRow, string Text, CellKind Kind)>();
        for (int row = 0; reader.Read(); row++)
        {
            token.ThrowIfCancellationRequested();
            (int Column, string Text)[] errors = [.. errorsOf(row)];
            int width = reader.FieldCount;
            while (
                width > 0
                && reader.IsDBNull(width - 1)
                && !merged.ContainsKey(width - 1)
                && ErrorAt(errors, width - 1) is null
            )
            {
                width--;
            }

            for (int column = 0; column < width; column++)
            {
                (string text, CellKind kind) =
                    merged.TryGetValue(column, out var above) && row <= above.LastRow
                        ? (above.Text, above.Kind)
                        : Read(errors, column);
                table.Add(text, kind);
            }

            foreach (CellRange range in merges[row].Where(range => range.FromColumn < width))
            {
                (string text, CellKind kind) = Read(errors, range.FromColumn);
                merged[range.FromColumn] = (range.ToRow, text, kind);
            }

            table.EndRow(row + 1);
        }

        return table;

        (string, CellKind) Read((int, string)[] errors, int column) =>
            ErrorAt(errors, column) is { } error ? (error, CellKind.Text) : Cell(reader, column, from1904);
    }

    private static string? ErrorAt((int Column, string Text)[] errors, int column) =>
        errors.Length == 0 ? null : Array.Find(errors, error => error.Column == column).Text;

    private static (string Text, CellKind Kind) Cell(IExcelDataReader reader, int column, bool from1904) =>
        reader.GetValue(column) switch
        {
            null => ("", CellKind.Text),
            TimeSpan span => Span(span),
            DateTime date => Date(date, Literals().Replace(reader.GetNumberFormatString(column) ?? "d h", "")),
            int whole => Number(whole, reader, column, from1904),
            double number => Number(number, reader, column, from1904),
            var other => (Convert.ToString(other, CultureInfo.InvariantCulture) ?? "", CellKind.Text),
        };

    private static (string Text, CellKind Kind) Number(
        double number,
        IExcelDataReader reader,
        int column,
        bool from1904
    ) =>
        reader.GetNumberFormatIndex(column) switch
        {
            // East Asian editions have built-in date and time formats that the reader does not know.
            (>= 32 and <= 35) or 55 or 56 when number is >= 0 and < 1000 => Span(TimeSpan.FromDays(number)),
            (>= 27 and <= 36) or (>= 50 and <= 58) => Date(DateTime.FromOADate(number + (from1904 ? 1462 : 0)), "d"),

            // An id shown as 007 is stored as 7.
            _ when reader.GetNumberFormatString(column) is ['0', '0', ..] zeros
                    && !zeros.AsSpan().ContainsAnyExcept('0')
                    && double.IsInteger(number) => (
                number.ToString(zeros, CultureInfo.InvariantCulture),
                CellKind.Text
            ),

            // Excel keeps 15 digits; the rest is the noise of binary fractions.
            _ => (
                number.ToString(
                    double.IsInteger(number) && Math.Abs(number) < 9e15 ? "F0" : "G15",
                    CultureInfo.InvariantCulture
                ),
                CellKind.Number
            ),
        };

    private static (string Text, CellKind Kind) Date(DateTime date, string format)
    {
        if (date.Year < 1905 && !format.AsSpan().ContainsAny("dDyY"))
        {
            // A time of day comes as a date just after the workbook's day zero.
            return Span(
                date
                    - (
                        date.Year == 1904 ? new DateTime(1904, 1, 1)
                        : date < new DateTime(1899, 12, 31) || date >= new DateTime(1900, 3, 1)
                            ? new DateTime(1899, 12, 30)
                        : new DateTime(1899, 12, 31)
                    )
            );
        }

        date = new DateTime(Seconds(date.Ticks) * TimeSpan.TicksPerSecond);
        return (
            date.TimeOfDay == TimeSpan.Zero && !format.AsSpan().ContainsAny("hH")
                ? date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
                : ShopCalendar.Write(date),
            CellKind.Date
        );
    }

    private static (string Text, CellKind Kind) Span(TimeSpan span)
    {
        long milliseconds = (long)Math.Round(Math.Abs(span.TotalMilliseconds));
        return (
            string.Create(
                CultureInfo.InvariantCulture,
                $"{(span < TimeSpan.Zero ? "-" : "")}{milliseconds / 3_600_000}:{milliseconds / 60_000 % 60:00}:{milliseconds % 60_000 / 1000m:00.###}"
            ),
            CellKind.Text
        );
    }

    private static long Seconds(long ticks) => (ticks + (TimeSpan.TicksPerSecond / 2)) / TimeSpan.TicksPerSecond;

    [GeneratedRegex("""("[^"]*"|\[[^\]]*\]|\\.)""")]
    private static partial Regex Literals();
}
