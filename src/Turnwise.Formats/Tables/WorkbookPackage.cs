using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace Turnwise.Formats.Tables;

/// <summary>
/// An .xlsx file, mended for ExcelDataReader, which gives no rows for the Strict format, and gives error cells and
/// formulas with no saved value as blanks. A blank is often valid input, so those would be silent misreads.
/// </summary>
internal sealed partial record WorkbookPackage(Stream Stream, DateSystem DateSystem)
{
    private const string StrictSheets = "http://purl.oclc.org/ooxml/spreadsheetml/main";
    private const string UsualSheets = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string StrictRelationships = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private const string UsualRelationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    // The type of a cell whose value is text.
    private const string TextType = "t=\"str\"";

    public static WorkbookPackage Open(Source source)
    {
        using var original = new ZipArchive(new MemoryStream(source.Bytes.ToArray()), ZipArchiveMode.Read);

        ForeignFiles.RefuseArchive(source.Name, original);

        // The stated sizes are enough to go by: an entry's stream ends at its stated size.
        if (original.Entries.Sum(entry => (decimal)entry.Length) > Source.MaxBytes)
        {
            throw new InputException(TableMessages.WorkbookUnpacksTooLarge(source.Name));
        }

        var mended = new MemoryStream();
        DateSystem dateSystem = DateSystem.From1900;
        using (var copy = new ZipArchive(mended, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (ZipArchiveEntry entry in original.Entries)
            {
                byte[] part = Unpack(entry);
                if (entry.Name == "workbook.xml" && Date1904().IsMatch(Encoding.UTF8.GetString(part)))
                {
                    dateSystem = DateSystem.From1904;
                }

                bool isXml = Path.GetExtension(entry.Name) is ".xml" or ".rels";
                using Stream output = copy.CreateEntry(entry.FullName, CompressionLevel.NoCompression).Open();
                output.Write(isXml && MayNeedMending(part) ? Mend(part) : part);
            }
        }

        mended.Position = 0;
        return new WorkbookPackage(mended, dateSystem);
    }

    private static byte[] Unpack(ZipArchiveEntry entry)
    {
        var part = new byte[entry.Length];
        using Stream input = entry.Open();
        input.ReadExactly(part);
        return part;
    }

    // A quick look for what is mended, which spares most parts the patterns.
    private static bool MayNeedMending(ReadOnlySpan<byte> part) =>
        part.IndexOf("purl.oclc.org"u8) >= 0
        || part.IndexOf("t=\"e\""u8) >= 0
        || part.IndexOf("f>"u8) >= 0
        || part.IndexOf("<f "u8) >= 0
        || part.IndexOf("hidden=\"true\""u8) >= 0
        || part.IndexOf(" defaultRowHeight=\"0"u8) >= 0;

    private static byte[] Mend(byte[] part)
    {
        string xml = Encoding.UTF8.GetString(part);
        xml = xml.Replace(StrictSheets, UsualSheets, StringComparison.Ordinal);
        xml = xml.Replace(StrictRelationships, UsualRelationships, StringComparison.Ordinal);

        // The reader knows only one spelling of hidden, and gives a row without a height as it gives a hidden one.
        xml = HiddenInWords().Replace(xml, "$1hidden=\"1\"");
        xml = NoDefaultHeight().Replace(xml, "$1");

        xml = ErrorCellType().Replace(xml, "$1" + TextType);
        xml = FormulaWithoutValue().Replace(xml, MarkAsUncalculated);
        return Encoding.UTF8.GetBytes(xml);
    }

    private static string MarkAsUncalculated(Match cell)
    {
        string attributes = cell.Groups["attributes"].Value;
        bool yieldsEmptyText = attributes.Contains(TextType, StringComparison.Ordinal) && cell.Groups["value"].Success;
        if (yieldsEmptyText)
        {
            return cell.Value;
        }

        string prefix = cell.Groups["ns"].Value;
        string otherAttributes = TypeAttribute().Replace(attributes, "");
        string value = $"<{prefix}v>{SpreadsheetErrors.Uncalculated}</{prefix}v>";
        return $"<{prefix}c{otherAttributes} {TextType}>{value}</{prefix}c>";
    }

    [GeneratedRegex("date1904=\"(1|true)\"")]
    private static partial Regex Date1904();

    [GeneratedRegex("(<(?:\\w+:)?(?:row|col) (?:[^<>]* )?)hidden=\"true\"")]
    private static partial Regex HiddenInWords();

    [GeneratedRegex("(<(?:\\w+:)?sheetFormatPr[^<>]*) defaultRowHeight=\"0[.0]*\"")]
    private static partial Regex NoDefaultHeight();

    [GeneratedRegex("(<(?:\\w+:)?c (?:[^<>]* )?)t=\"e\"")]
    private static partial Regex ErrorCellType();

    // A cell's opening tag, its formula, perhaps an empty value, and its closing tag.
    [GeneratedRegex(
        @"<(?<ns>(?:\w+:)?)c(?<attributes> [^<>]*[^/<>])>\s*"
            + @"<\k<ns>f\b[^<>]*(?:/>|>[^<]*</\k<ns>f>)\s*"
            + @"(?<value><\k<ns>v\s*/>|<\k<ns>v></\k<ns>v>)?\s*"
            + @"</\k<ns>c>"
    )]
    private static partial Regex FormulaWithoutValue();

    [GeneratedRegex(" t=\"\\w+\"")]
    private static partial Regex TypeAttribute();
}
