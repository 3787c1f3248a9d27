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

    private enum LineBreaks
    {
        EndTheRow,
        MayBeQuoted,
    }

    /// <summary>Reads standard CSV. Null where a stray quote seems to have made one cell of several rows.</summary>
    public Table? TryReadWithMultilineCells()
    {
        Table table = NewTable();
        using CsvReader reader = NewReader(LineBreaks.MayBeQuoted);
        for (int rowNumber = firstRowNumber; ReadRecord(reader); rowNumber++)
        {
            if (HasStrayQuote(reader))
            {
                return null;
            }

            AddCells(table, reader);
            table.EndRow(rowNumber);
        }

        return table;
    }

    /// <summary>Reads each line as a row, whatever its quotes.</summary>
    public Table ReadOneRowPerLine(int maxRows = int.MaxValue)
    {
        Table table = NewTable();
        using CsvReader reader = NewReader(LineBreaks.EndTheRow);
        for (int rowNumber = firstRowNumber; table.RowCount < maxRows && ReadRecord(reader); rowNumber++)
        {
            if (_malformed is not null && EndsInOpenQuote(reader))
            {
                AddCellsIgnoringOpenQuote(table, reader);
            }
            else
            {
                AddCells(table, reader);
            }

            table.EndRow(rowNumber);
        }

        return table;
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

    private CsvReader NewReader(LineBreaks lineBreaks) =>
        CsvReader.Create(
            utf8,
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

        bool spansLines = reader.RawRecord.ContainsAny("\r\n"u8);
        return spansLines && (_malformed is not null || HasCellOfWholeRows(reader));
    }

    /// <summary>
    /// Whether a cell of several lines has as many separators as whole rows: two ditto marks read as one quoted cell.
    /// </summary>
    private bool HasCellOfWholeRows(CsvReader reader)
    {
        int separatorsInRow = reader.FieldCount - 1;
        if (separatorsInRow <= 0)
        {
            return false;
        }

        for (int field = 0; field < reader.FieldCount; field++)
        {
            ReadOnlySpan<byte> cell = reader.GetSpan(field);
            int lineBreaks = Math.Max(cell.Count((byte)'\n'), cell.Count((byte)'\r'));
            if (lineBreaks > 0 && cell.Count((byte)separator) == lineBreaks * separatorsInRow)
            {
                return true;
            }
        }

        return false;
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
