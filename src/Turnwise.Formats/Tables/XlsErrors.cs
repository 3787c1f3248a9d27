using static System.Buffers.Binary.BinaryPrimitives;

namespace Turnwise.Formats.Tables;

/// <summary>A cell that holds an error. Worksheets, rows and columns are counted from 0.</summary>
internal sealed record ErrorCell(int Sheet, int Row, int Column, string Text);

/// <summary>
/// The error cells of an .xls file, which ExcelDataReader gives as blanks. A blank is often valid input, so those would
/// be silent misreads. The records are those of Microsoft's [MS-XLS].
/// </summary>
internal sealed class XlsErrors
{
    // Each record begins with its type and its length, of two bytes each.
    private const int RecordHeaderBytes = 4;

    // A cell's record begins with its row, its column and its format, of two bytes each.
    private const int CellHeaderBytes = 6;

    private const int LastPlaceOfFilePass = 2;
    private const int WorksheetType = 0;
    private const int BoolErrHoldsError = 1;
    private const int FormulaYieldsError = 2;

    private readonly ILookup<SheetRow, ErrorCell> _cells;

    private XlsErrors(IEnumerable<ErrorCell> cells) =>
        _cells = cells.ToLookup(cell => new SheetRow(cell.Sheet, cell.Row));

    private enum RecordType
    {
        Formula = 0x0006,
        EndOfSubstream = 0x000A,
        FilePass = 0x002F,
        BoundSheet = 0x0085,
        BoolErr = 0x0205,
        BeginningOfSubstream = 0x0809,
    }

    public static XlsErrors None { get; } = new([]);

    public static XlsErrors Find(Source source) => new(Scan(ReadRecords(source)));

    public ErrorCell[] InRow(int sheet, int row) => _cells[new SheetRow(sheet, row)].ToArray();

    private static byte[] ReadRecords(Source source)
    {
        byte[] records = CompoundFile.Part(source, "Workbook") ?? CompoundFile.Part(source, "Book") ?? [];
        return IsEncrypted(records) ? ProtectedWorkbook.Records(records) : records;
    }

    /// <summary>The record that says so is the second or the third.</summary>
    private static bool IsEncrypted(ReadOnlySpan<byte> records)
    {
        for (int record = 0; record <= LastPlaceOfFilePass && records.Length >= RecordHeaderBytes; record++)
        {
            if ((RecordType)ReadUInt16LittleEndian(records) == RecordType.FilePass)
            {
                return true;
            }

            records = records[(RecordHeaderBytes + RecordData(records).Length)..];
        }

        return false;
    }

    private static List<ErrorCell> Scan(ReadOnlySpan<byte> records)
    {
        List<ErrorCell> errors = [];
        List<int> worksheetOffsets = [];
        int sheet = -1;

        // A chart within a sheet has cells of its own, one level down.
        int depth = 0;
        int offset = 0;
        while (offset + RecordHeaderBytes <= records.Length)
        {
            var type = (RecordType)ReadUInt16LittleEndian(records[offset..]);
            ReadOnlySpan<byte> data = RecordData(records[offset..]);
            switch (type)
            {
                case RecordType.BoundSheet when data is [_, _, _, _, _, WorksheetType, ..]:
                    worksheetOffsets.Add(ReadInt32LittleEndian(data));
                    break;
                case RecordType.BeginningOfSubstream:
                    if (depth == 0)
                    {
                        sheet = worksheetOffsets.IndexOf(offset);
                    }

                    depth++;
                    break;
                case RecordType.EndOfSubstream:
                    depth--;
                    break;
                case RecordType.BoolErr or RecordType.Formula when depth == 1 && ErrorCode(type, data) is byte code:
                    int row = ReadUInt16LittleEndian(data);
                    int column = ReadUInt16LittleEndian(data[sizeof(ushort)..]);
                    errors.Add(new ErrorCell(sheet, row, column, SpreadsheetErrors.FromXlsCode(code)));
                    break;
            }

            offset += RecordHeaderBytes + data.Length;
        }

        return errors;
    }

    /// <summary>The data of the first record, as far as the file has it.</summary>
    private static ReadOnlySpan<byte> RecordData(ReadOnlySpan<byte> records)
    {
        int statedLength = ReadUInt16LittleEndian(records[sizeof(ushort)..]);
        ReadOnlySpan<byte> rest = records[RecordHeaderBytes..];
        return rest[..Math.Min(statedLength, rest.Length)];
    }

    private static byte? ErrorCode(RecordType type, ReadOnlySpan<byte> cell)
    {
        ReadOnlySpan<byte> value = cell[Math.Min(CellHeaderBytes, cell.Length)..];
        return value switch
        {
            [var code, BoolErrHoldsError, ..] when type == RecordType.BoolErr => code,

            // A formula's value is no number where its last two bytes are 0xFF.
            [FormulaYieldsError, _, var code, _, _, _, 0xFF, 0xFF, ..] when type == RecordType.Formula => code,
            _ => null,
        };
    }

    private readonly record struct SheetRow(int Sheet, int Row);
}
