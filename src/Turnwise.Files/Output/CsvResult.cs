using CsvHelper;
using Turnwise.Files.Cells;

namespace Turnwise.Files.Output;

/// <summary>Writes a schedule or a front as CSV.</summary>
internal static class CsvResult
{
    /// <param name="answer">One that has a table.</param>
    /// <param name="stream">Left open.</param>
    /// <param name="forExcel">Whether to mark a file as UTF-8 where it is not ASCII. Excel garbles it otherwise.</param>
    public static void Write(Answer answer, Stream stream, bool forExcel)
    {
        var options = new CsvWriterOptions { HasHeader = false, NewLine = "\n", Injection = CsvInjection.Escape, WriteByteOrderMark = forExcel && !answer.Request.Layout.Table.IsAscii };
        using var csv = CsvWriter.Create(stream, options, leaveOpen: true);
        var table = new ResultTable(answer.Request);
        foreach (Cell[] row in answer.Front is not { } front ? table.Rows(answer.Schedule!) : answer.WithSchedules ? table.Schedules(front) : ResultTable.Points(front))
        {
            foreach (Cell cell in row)
            {
                if (cell.Number is { } number)
                {
                    // As a typed value, so that a minus sign is not escaped as the start of a formula.
                    csv.WriteField(new Digits(number), default);
                }
                else
                {
                    csv.WriteField(cell.Text ?? (cell.Date is { } date ? Clock.Iso(date) : ""));
                }
            }

            csv.EndRecord();
        }
    }

    private readonly record struct Digits(Rational Number) : IUtf8SpanFormattable
    {
        public bool TryFormat(Span<byte> utf8Destination, out int bytesWritten, ReadOnlySpan<char> format, IFormatProvider? provider) => Number.IsLong(out long whole)
            ? whole.TryFormat(utf8Destination, out bytesWritten, default, System.Globalization.CultureInfo.InvariantCulture)
            : System.Text.Encoding.UTF8.TryGetBytes(Number.ToString(), utf8Destination, out bytesWritten);
    }
}
