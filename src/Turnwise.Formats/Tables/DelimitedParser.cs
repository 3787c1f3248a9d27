using System.Diagnostics;
using System.Text;
using CsvHelper;

namespace Turnwise.Formats.Tables;

/// <summary>Fills a table from text with a known separator, by way of CsvHelper.</summary>
internal sealed class DelimitedParser(string name, ReadOnlyMemory<byte> utf8, char separator, int firstRowNumber = 1)
{
    // One buffer decodes all cells, so that none becomes a string.
    private char[] _cellBuffer = new char[256];

    // What CsvHelper found wrong with the current record.
    private CsvMalformedReason? _malformed;

    private int _rowNumber = firstRowNumber;
    private bool _hasStrayQuotes;

    // The first row with a cell in quotes whose lines look like rows.
    private int? _doubtfulRowNumber;

    private enum LineBreaks
    {
        EndTheRow,
        MayBeQuoted,
    }

    /// <summary>
    /// Reads standard CSV, and trusts quotes that are well formed. A line whose stray quote would swallow the rows
    /// after it is read on its own.
    /// </summary>
    public Table Read(NoticeList notices)
    {
        Table table = NewTable();
        ReadOnlyMemory<byte> rest = utf8;
        while (true)
        {
            rest = rest[AddWellFormedRecords(table, rest)..];
            if (rest.IsEmpty)
            {
                break;
            }

            _hasStrayQuotes = true;
            rest = rest[AddLine(table, rest)..];
        }

        if (_doubtfulRowNumber is int rowNumber)
        {
            notices.Add(TableMessages.QuotedCellLooksLikeRows(name, rowNumber));
        }

        return table;
    }

    /// <summary>Reads each of the first lines as a row, whatever its quotes.</summary>
    public Table ReadOneRowPerLine(int maxRows)
    {
        Table table = NewTable();
        ReadOnlyMemory<byte> rest = utf8;
        while (table.RowCount < maxRows && !rest.IsEmpty)
        {
            rest = rest[AddLine(table, rest)..];
        }

        return table;
    }

    /// <summary>The bytes of the first line, with its end.</summary>
    private static int LineLength(ReadOnlySpan<byte> text)
    {
        int lineEnd = text.IndexOfAny("\r\n"u8);
        if (lineEnd < 0)
        {
            return text.Length;
        }

        return lineEnd + (text[lineEnd..].StartsWith("\r\n"u8) ? 2 : 1);
    }

    // Exports write ="007" to keep Excel from dropping the zeros.
    private static ReadOnlySpan<char> UnwrapTextFormula(ReadOnlySpan<char> cell) =>
        cell is ['=', '"', .. var text, '"'] && !text.Contains('"') ? text : cell;

    private static bool EndsInOpenQuote(CsvReader reader)
    {
        ReadOnlySpan<byte> lastField = reader.GetRawSpan(reader.FieldCount - 1).TrimStart((byte)' ');
        return lastField.StartsWith((byte)'"') && int.IsOddInteger(lastField.Count((byte)'"'));
    }

    private Table NewTable() => new(name, utf8.Length) { Separator = separator };

    /// <summary>Adds the records before the first with a stray quote, and gives the number of their bytes.</summary>
    private int AddWellFormedRecords(Table table, ReadOnlyMemory<byte> text)
    {
        using CsvReader reader = NewReader(text, LineBreaks.MayBeQuoted);
        while (ReadRecord(reader))
        {
            if (HasStrayQuote(reader))
            {
                // The reader's record is a slice of the text.
                return text.Span.Overlaps(reader.RawRecord, out int start) ? start : throw new UnreachableException();
            }

            AddCells(table, reader);
            EndRow(table);
        }

        return text.Length;
    }

    /// <summary>Adds the first line as a row, and gives the number of its bytes.</summary>
    private int AddLine(Table table, ReadOnlyMemory<byte> text)
    {
        int length = LineLength(text.Span);
        using CsvReader reader = NewReader(text[..length], LineBreaks.EndTheRow);
        if (ReadRecord(reader))
        {
            if (_malformed is not null && EndsInOpenQuote(reader))
            {
                AddCellsIgnoringOpenQuote(table, reader);
            }
            else
            {
                AddCells(table, reader);
            }
        }

        EndRow(table);
        return length;
    }

    private void EndRow(Table table)
    {
        table.EndRow(_rowNumber);
        _rowNumber++;
    }

    private CsvReader NewReader(ReadOnlyMemory<byte> text, LineBreaks lineBreaks) =>
        CsvReader.Create(
            text,
            new CsvReaderOptions
            {
                Separator = separator,
                HasHeader = false,
                SkipEmptyLines = false,
                TrimWhitespace = true,
                AllowLineBreaksInQuotes = lineBreaks == LineBreaks.MayBeQuoted,
                OnMalformedRecord = record => _malformed = record.Reason,
            }
        );

    private bool ReadRecord(CsvReader reader)
    {
        _malformed = null;
        return reader.Read();
    }

    private bool HasStrayQuote(CsvReader reader)
    {
        if (_malformed == CsvMalformedReason.UnterminatedQuote)
        {
            return true;
        }

        if (!reader.RawRecord.ContainsAny("\r\n"u8))
        {
            return false;
        }

        if (_malformed is not null)
        {
            return true;
        }

        MultilineCell cell = MultilineCells.Judge(reader, separator);
        if (cell == MultilineCell.LikeRows && !_hasStrayQuotes)
        {
            _doubtfulRowNumber ??= _rowNumber;
            return false;
        }

        return cell != MultilineCell.Text;
    }

    private void AddCells(Table table, CsvReader reader)
    {
        int recordLength = reader.RawRecord.Length;
        if (_cellBuffer.Length < recordLength)
        {
            _cellBuffer = new char[2 * recordLength];
        }

        for (int field = 0; field < reader.FieldCount; field++)
        {
            int length = Encoding.UTF8.GetChars(reader.GetSpan(field), _cellBuffer);
            table.Add(UnwrapTextFormula(_cellBuffer.AsSpan(0, length)));
        }
    }

    /// <summary>Takes the quote that opens the last field as plain text, so that later cells stay cells.</summary>
    private void AddCellsIgnoringOpenQuote(Table table, CsvReader reader)
    {
        int lastField = reader.FieldCount - 1;
        for (int field = 0; field < lastField; field++)
        {
            table.Add(reader.GetString(field));
        }

        string restOfLine = Encoding.UTF8.GetString(reader.GetRawSpan(lastField));
        foreach (string cell in restOfLine.Split(separator))
        {
            table.Add(cell);
        }
    }
}
