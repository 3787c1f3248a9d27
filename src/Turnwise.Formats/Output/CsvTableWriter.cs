using CsvHelper;

namespace Turnwise.Formats.Output;

/// <summary>Whether a text file starts with the mark of UTF-8.</summary>
internal enum ByteOrderMark
{
    Omit,
    Write,
}

/// <summary>Writes rows of cells as CSV in which no text can be taken for a formula.</summary>
internal static class CsvTableWriter
{
    /// <summary>Leaves the stream open.</summary>
    public static void Write(IEnumerable<OutputCell[]> rows, Stream stream, ByteOrderMark mark)
    {
        var options = new CsvWriterOptions
        {
            HasHeader = false,
            NewLine = "\n",
            WriteByteOrderMark = mark == ByteOrderMark.Write,
        };
        using var csv = CsvWriter.Create(stream, options, leaveOpen: true);
        foreach (OutputCell[] row in rows)
        {
            foreach (OutputCell cell in row)
            {
                csv.WriteField(FieldOf(cell));
            }

            csv.EndRecord();
        }
    }

    private static string FieldOf(OutputCell cell) =>
        cell switch
        {
            { Number: { } number } => number.ToString(),
            { Text: { } text } => EscapeFormula(text),
            { Date: { } date } => DisplayText.IsoDate(date),
            _ => "",
        };

    // CsvHelper's own escaping of formulas would also turn negative numbers into text.
    private static string EscapeFormula(string text) =>
        text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? $"'{text}" : text;
}
