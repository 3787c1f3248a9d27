using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Turnwise.Formats;

namespace Turnwise.Planning.Tables;

/// <summary>
/// Prepares an .xlsx file for ExcelDataReader, which gives no rows for the Strict format, and gives error cells and
/// formulas with no saved value as blanks. A blank due date is valid input, so those would be silent misreads.
/// </summary>
internal static partial class WorkbookPackage
{
    private const string Strict = "http://purl.oclc.org/ooxml/";

    public static (Stream Stream, bool From1904) Open(Source source)
    {
        var original = new MemoryStream(source.Bytes.ToArray());
        using var package = new ZipArchive(original, ZipArchiveMode.Read, leaveOpen: true);

        // The stated sizes are enough to go by: an entry's stream ends at its stated size.
        if (package.Entries.Sum(entry => (decimal)entry.Length) > Source.MaxBytes)
        {
            throw Source.TooLarge(source.Name, "unpacks to something");
        }

        var mended = new MemoryStream();
        bool from1904 = false;
        using (var copy = new ZipArchive(mended, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (ZipArchiveEntry entry in package.Entries)
            {
                var part = new byte[entry.Length];
                using (Stream input = entry.Open())
                {
                    input.ReadExactly(part);
                }

                from1904 |= entry.Name == "workbook.xml" && Date1904().IsMatch(Encoding.UTF8.GetString(part));
                using Stream output = copy.CreateEntry(entry.FullName, CompressionLevel.NoCompression).Open();
                output.Write(
                    Path.GetExtension(entry.Name) is ".xml" or ".rels" && NeedsMending(part) ? Mend(part) : part
                );
            }
        }

        mended.Position = 0;
        return (mended, from1904);
    }

    private static bool NeedsMending(ReadOnlySpan<byte> part) =>
        part.IndexOf("purl.oclc.org"u8) >= 0
        || part.IndexOf("t=\"e\""u8) >= 0
        || part.IndexOf("f>"u8) >= 0
        || part.IndexOf("<f "u8) >= 0;

    private static byte[] Mend(byte[] part)
    {
        string xml = Encoding
            .UTF8.GetString(part)
            .Replace(
                Strict + "spreadsheetml/main",
                "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
                StringComparison.Ordinal
            )
            .Replace(
                Strict + "officeDocument/relationships",
                "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
                StringComparison.Ordinal
            );
        xml = ErrorCell().Replace(xml, "$1t=\"str\"");
        xml = UnsavedFormula()
            .Replace(xml, cell =>
                cell.Groups["cell"].Value.Contains("t=\"str\"", StringComparison.Ordinal)
                && cell.Groups["value"].Success
                    ? cell.Value
                    : cell.Result(
                        $"<${{ns}}c{CellType().Replace(cell.Groups["cell"].Value, "").Replace("$", "$$", StringComparison.Ordinal)} t=\"str\"><${{ns}}v>#UNCALCULATED!</${{ns}}v></${{ns}}c>"
                    )
            );
        return Encoding.UTF8.GetBytes(xml);
    }

    [GeneratedRegex("date1904=\"(1|true)\"")]
    private static partial Regex Date1904();

    [GeneratedRegex("(<(?:\\w+:)?c (?:[^<>]* )?)t=\"e\"")]
    private static partial Regex ErrorCell();

    [GeneratedRegex(
        @"<(?<ns>(?:\w+:)?)c(?<cell> [^<>]*[^/<>])>\s*<\k<ns>f\b[^<>]*(?:/>|>[^<]*</\k<ns>f>)\s*(?<value><\k<ns>v\s*/>|<\k<ns>v></\k<ns>v>)?\s*</\k<ns>c>"
    )]
    private static partial Regex UnsavedFormula();

    [GeneratedRegex(" t=\"\\w+\"")]
    private static partial Regex CellType();
}
