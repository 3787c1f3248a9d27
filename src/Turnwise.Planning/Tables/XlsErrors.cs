using OpenMcdf;
using Turnwise.Formats;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Turnwise.Planning.Tables;

/// <summary>
/// Finds the error cells of an .xls file, which ExcelDataReader gives as blanks. A blank deadline is valid input, so
/// those would be silent misreads. The records are those of Microsoft's [MS-XLS].
/// </summary>
internal static class XlsErrors
{
    private const int Begin = 0x0809,
        End = 0x000A,
        BoundSheet = 0x0085,
        FilePass = 0x002F,
        BoolErr = 0x0205,
        Formula = 0x0006;

    /// <summary>The errors by worksheet and row, all counted from 0.</summary>
    public static ILookup<(int Sheet, int Row), (int Column, string Text)> Of(Source source) =>
        Find(Records(source)).ToLookup(cell => (cell.Sheet, cell.Row), cell => (cell.Column, cell.Text));

    private static byte[] Records(Source source)
    {
        // Given a stream that it can write to, OpenMcdf resizes it on closing.
        using var file = RootStorage.Open(new MemoryStream(source.Bytes.ToArray(), writable: false));
        if (!file.TryOpenStream("Workbook", out CfbStream? stream) && !file.TryOpenStream("Book", out stream))
        {
            return [];
        }

        using (stream)
        {
            var records = new byte[Math.Min(stream.Length, source.Bytes.Length)];
            stream.ReadExactly(records);
            return records;
        }
    }

    private static List<(int Sheet, int Row, int Column, string Text)> Find(ReadOnlySpan<byte> records)
    {
        List<(int, int, int, string)> errors = [];
        List<int> worksheets = [];

        // A chart within a sheet has cells of its own, one level down.
        for (int at = 0, depth = 0, sheet = -1, length; at + 4 <= records.Length; at += 4 + length)
        {
            length = Math.Min(ReadUInt16LittleEndian(records[(at + 2)..]), records.Length - at - 4);
            ReadOnlySpan<byte> data = records.Slice(at + 4, length);
            switch (ReadUInt16LittleEndian(records[at..]))
            {
                // The rest is encrypted.
                case FilePass:
                    return [];
                case BoundSheet when data is [_, _, _, _, _, 0, ..]:
                    worksheets.Add(ReadInt32LittleEndian(data));
                    break;
                case Begin:
                    sheet = depth++ == 0 ? worksheets.IndexOf(at) : sheet;
                    break;
                case End:
                    depth--;
                    break;
                case BoolErr when depth == 1 && data is [_, _, _, _, _, _, var code, 1, ..]:
                    errors.Add((sheet, ReadUInt16LittleEndian(data), ReadUInt16LittleEndian(data[2..]), Name(code)));
                    break;
                case Formula when depth == 1 && data is [_, _, _, _, _, _, 2, _, var code, _, _, _, 0xFF, 0xFF, ..]:
                    errors.Add((sheet, ReadUInt16LittleEndian(data), ReadUInt16LittleEndian(data[2..]), Name(code)));
                    break;
            }
        }

        return errors;
    }

    private static string Name(byte code) =>
        code switch
        {
            0x00 => "#NULL!",
            0x07 => "#DIV/0!",
            0x0F => "#VALUE!",
            0x17 => "#REF!",
            0x1D => "#NAME?",
            0x24 => "#NUM!",
            _ => "#N/A",
        };
}
