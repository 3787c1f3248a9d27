using CsvHelper;
using Turnwise.Scaled;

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
    private const int MaxThreads = 4;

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
                WriteField(csv, cell);
            }

            csv.EndRecord();
        }
    }

    /// <summary>Adds rows to what has been written. Several parts are made at once, and written in order.</summary>
    public static void Append(IEnumerable<IEnumerable<OutputCell[]>> parts, Stream stream)
    {
        int threads = Math.Min(Environment.ProcessorCount, MaxThreads);
        MemoryStream[] buffers = [.. Enumerable.Range(0, threads).Select(_ => new MemoryStream())];
        foreach (IEnumerable<OutputCell[]>[] round in parts.Chunk(threads))
        {
            Threads.Run(round.Length, part => Write(round[part], buffers[part], ByteOrderMark.Omit));
            foreach (MemoryStream buffer in buffers)
            {
                buffer.WriteTo(stream);
                buffer.SetLength(0);
            }
        }
    }

    private static void WriteField(CsvWriter csv, in OutputCell cell)
    {
        // Most cells of a long list are whole numbers, which need no string.
        if (cell.Number is { } number && number.IsLong(out long whole))
        {
            csv.WriteField(whole);
        }
        else
        {
            csv.WriteField(FieldOf(cell));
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
