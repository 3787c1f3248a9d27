using System.Text;
using CsvHelper;
using Turnwise.Planning.Lists;

namespace Turnwise.Planning.Tables;

/// <summary>Reads CSV and its relatives, whatever the separator.</summary>
internal static class DelimitedText
{
    private const int SampleBytes = 32 * 1024,
        SampleRows = 60;

    public static Table Read(string name, ReadOnlyMemory<byte> utf8)
    {
        int skipped = 0;
        char separator;
        if (
            utf8.Span
                is [
                    (byte)'s'
                    or (byte)'S',
                    _,
                    _,
                    (byte)'=',
                    < 0x80
                    and not ((byte)'"' or (byte)'\r' or (byte)'\n')
                    and var hint,
                    (byte)'\r'
                    or (byte)'\n',
                    ..,
                ]
            && Ascii.EqualsIgnoreCase(utf8.Span[..3], "sep"u8)
        )
        {
            (separator, utf8, skipped) = (
                (char)hint,
                utf8[(utf8.Span[5..] is [(byte)'\r', (byte)'\n', ..] ? 7 : 6)..],
                1
            );
        }
        else
        {
            separator = FindSeparator(name, utf8[..Math.Min(utf8.Length, SampleBytes)]);
        }

        if (utf8.Length <= SampleBytes && !utf8.Span.Contains((byte)'"'))
        {
            return Split(name, Encoding.UTF8.GetString(utf8.Span), separator, skipped);
        }

        // A stray quote would swallow the rows after it. Where one does, the file is read again with one row per line.
        return Parse(name, utf8, separator, skipped, multiline: true)
            ?? Parse(name, utf8, separator, skipped, multiline: false)!;
    }

    /// <summary>The separator that gives the best header, and then the most rows as wide as it.</summary>
    private static char FindSeparator(string name, ReadOnlyMemory<byte> sample)
    {
        ReadOnlySpan<byte> text = sample.Span;
        if (!text.ContainsAny(";\t|"u8) && text[..Math.Max(0, text.IndexOfAny("\r\n"u8))].Contains((byte)','))
        {
            return ',';
        }

        (char best, long bestScore) = (',', -1);
        foreach (char separator in ",;\t|")
        {
            Table table = Parse(name, sample, separator, 0, multiline: false, SampleRows)!;
            (int header, int known) = Header.Find(table, []);
            int width = table.Count == 0 ? 0 : table.Width(header),
                fitting = 0;
            for (int row = header; row < table.Count; row++)
            {
                fitting += table.Width(row) <= width ? 1 : 0;
            }

            long score = ((long)known << 40) + (width > 1 ? 1L << 39 : 0) + ((long)fitting << 20) + width;
            (best, bestScore) = score > bestScore ? (separator, score) : (best, bestScore);
        }

        return best;
    }

    /// <summary>A short file with no quotes needs no CSV reader, whose scanner takes longer to compile than such a list takes to solve.</summary>
    private static Table Split(string name, string text, char separator, int skipped)
    {
        var table = new Table(name, text.Length) { Separator = separator };
        foreach (string line in text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n').Split('\n'))
        {
            Array.ForEach(line.Split(separator), cell => table.Add(cell));
            table.EndRow(++skipped);
        }

        return table;
    }

    private static Table? Parse(
        string name,
        ReadOnlyMemory<byte> utf8,
        char separator,
        int skipped,
        bool multiline,
        int most = int.MaxValue
    )
    {
        var table = new Table(name, utf8.Length) { Separator = separator };
        CsvMalformedReason? malformed = null;
        using var reader = CsvReader.Create(
            utf8,
            new CsvReaderOptions
            {
                Separator = separator,
                HasHeader = false,
                SkipEmptyLines = false,
                TrimWhitespace = true,
                AllowLineBreaksInQuotes = multiline,
                OnMalformedRecord = record => malformed = record.Reason,
            }
        );
        char[] cell = new char[256];
        for (int number = skipped + 1; table.Count < most && reader.Read(); number++, malformed = null)
        {
            ReadOnlySpan<byte> raw = reader.RawRecord;
            if (
                multiline
                && (
                    malformed == CsvMalformedReason.UnterminatedQuote
                    || (raw.ContainsAny("\r\n"u8) && (malformed is not null || SwallowsRows(reader, separator)))
                )
            )
            {
                return null;
            }

            if (!multiline && malformed is not null && HasOpenQuote(reader))
            {
                AddPlainly(table, reader, separator);
            }
            else
            {
                cell = cell.Length < raw.Length ? new char[2 * raw.Length] : cell;
                for (int field = 0; field < reader.FieldCount; field++)
                {
                    table.Add(Unwrap(cell.AsSpan(0, Encoding.UTF8.GetChars(reader.GetSpan(field), cell))));
                }
            }

            table.EndRow(number);
        }

        return table;
    }

    // Exports write ="007" to keep Excel from dropping the zeros.
    private static ReadOnlySpan<char> Unwrap(ReadOnlySpan<char> cell) =>
        cell is ['=', '"', .. var text, '"'] && !text.Contains('"') ? text : cell;

    /// <summary>Whether a cell of several lines has as many separators as a whole row: two ditto marks read as one quoted cell.</summary>
    private static bool SwallowsRows(CsvReader reader, char separator)
    {
        for (int field = 0; field < reader.FieldCount; field++)
        {
            ReadOnlySpan<byte> cell = reader.GetSpan(field);
            int separators = cell.Count((byte)separator),
                lines = Math.Max(cell.Count((byte)'\n'), cell.Count((byte)'\r'));
            if (lines > 0 && reader.FieldCount > 1 && separators == lines * (reader.FieldCount - 1))
            {
                return true;
            }
        }

        return false;
    }

    private static bool HasOpenQuote(CsvReader reader) =>
        reader.GetRawSpan(reader.FieldCount - 1).TrimStart((byte)' ') is [(byte)'"', ..] last
        && last.Count((byte)'"') % 2 == 1;

    /// <summary>Takes the quote that opens the last field as plain text, so that the cells after it stay cells.</summary>
    private static void AddPlainly(Table table, CsvReader reader, char separator)
    {
        for (int field = 0; field < reader.FieldCount - 1; field++)
        {
            table.Add(reader.GetString(field));
        }

        foreach (string cell in Encoding.UTF8.GetString(reader.GetRawSpan(reader.FieldCount - 1)).Split(separator))
        {
            table.Add(cell);
        }
    }
}
