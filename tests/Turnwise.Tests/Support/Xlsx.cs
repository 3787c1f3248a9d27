using System.IO.Compression;
using System.Security;
using System.Text;

namespace Turnwise.Tests.Support;

/// <summary>Writes workbooks from raw XML, so that a test can have any cell that Excel can.</summary>
internal sealed record Xlsx(bool From1904 = false, bool Strict = false)
{
    /// <summary>The three jobs of the saved-list tests, in the binary format of Excel 97.</summary>
    public static string OldWorkbook =>
        Path.Combine(Folder.Repository, "tests", "Turnwise.Tests", "Files", "orders.xls");

    public List<(string Name, string[][] Rows)> Sheets { get; } = [];

    private string MainNamespace =>
        Strict
            ? "http://purl.oclc.org/ooxml/spreadsheetml/main"
            : "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private string RelationshipsNamespace =>
        Strict
            ? "http://purl.oclc.org/ooxml/officeDocument/relationships"
            : "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>A number in one of Excel's built-in formats.</summary>
    public static string Formatted(double number, int format) =>
        FormattableString.Invariant($"<c s=\"{format}\"><v>{number}</v></c>");

    public static string Part(byte[] workbook, string name)
    {
        using var package = new ZipArchive(new MemoryStream(workbook));
        using var reader = new StreamReader(package.GetEntry(name).Open());
        return reader.ReadToEnd();
    }

    /// <summary>A cell is raw XML, a whole number, or text.</summary>
    public Xlsx Sheet(string name, params string[][] rows)
    {
        Sheets.Add((name, rows));
        return this;
    }

    /// <param name="padding">The bytes of zeros to add in a part of their own, which pack to almost nothing.</param>
    public byte[] Bytes(long padding = 0)
    {
        var bytes = new MemoryStream();
        using (var package = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            AddPart(package, "_rels/.rels", Relationships([Relationship("w", "officeDocument", "xl/workbook.xml")]));
            AddPart(package, "xl/workbook.xml", WorkbookXml());
            AddPart(package, "xl/_rels/workbook.xml.rels", WorkbookRelationships());
            AddPart(package, "xl/styles.xml", StylesXml());
            for (int sheet = 0; sheet < Sheets.Count; sheet++)
            {
                AddPart(package, $"xl/worksheets/sheet{sheet}.xml", SheetXml(Sheets[sheet].Rows));
            }

            AddPadding(package, padding);
        }

        return bytes.ToArray();
    }

    private static void AddPart(ZipArchive package, string name, string xml)
    {
        using Stream part = package.CreateEntry(name).Open();
        part.Write(Encoding.UTF8.GetBytes(xml));
    }

    private static void AddPadding(ZipArchive package, long length)
    {
        using Stream part = package.CreateEntry("xl/media/filler.bin", CompressionLevel.Fastest).Open();
        var zeros = new byte[1 << 20];
        for (long written = 0; written < length; written += zeros.Length)
        {
            part.Write(zeros);
        }
    }

    private static string Relationships(IEnumerable<string> items) =>
        "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
        + $"{string.Concat(items)}</Relationships>";

    private string Relationship(string id, string type, string target) =>
        $"<Relationship Id=\"{id}\" Type=\"{RelationshipsNamespace}/{type}\" Target=\"{target}\"/>";

    private string WorkbookRelationships()
    {
        IEnumerable<string> sheets = Sheets.Select(
            (_, i) => Relationship($"s{i}", "worksheet", $"worksheets/sheet{i}.xml")
        );
        return Relationships([Relationship("f", "styles", "styles.xml"), .. sheets]);
    }

    private string WorkbookXml()
    {
        IEnumerable<string> sheets = Sheets.Select(
            (sheet, i) => $"<sheet name=\"{sheet.Name}\" sheetId=\"{i + 1}\" r:id=\"s{i}\"/>"
        );
        return $"<workbook xmlns=\"{MainNamespace}\" xmlns:r=\"{RelationshipsNamespace}\">"
            + $"<workbookPr date1904=\"{(From1904 ? 1 : 0)}\"/><sheets>{string.Concat(sheets)}</sheets></workbook>";
    }

    // A style for each built-in format, with that format's number.
    private string StylesXml()
    {
        IEnumerable<string> styles = Enumerable
            .Range(0, 60)
            .Select(format => $"<xf numFmtId=\"{format}\" applyNumberFormat=\"1\"/>");
        return $"<styleSheet xmlns=\"{MainNamespace}\"><cellXfs>{string.Concat(styles)}</cellXfs></styleSheet>";
    }

    private string SheetXml(string[][] rows) =>
        $"<worksheet xmlns=\"{MainNamespace}\"><sheetData>{string.Concat(rows.Select(RowXml))}</sheetData></worksheet>";

    private static string RowXml(string[] row, int index)
    {
        int number = index + 1;
        IEnumerable<string> cells = row.Select(
            (cell, column) => Cell(cell).Insert("<c".Length, $" r=\"{(char)('A' + column)}{number}\"")
        );
        return $"<row r=\"{number}\">{string.Concat(cells)}</row>";
    }

    private static string Cell(string cell) =>
        cell switch
        {
            ['<', 'c', ..] => cell,
            [not '0', ..] when cell.All(char.IsAsciiDigit) => $"<c><v>{cell}</v></c>",
            _ => $"<c t=\"inlineStr\"><is><t>{SecurityElement.Escape(cell)}</t></is></c>",
        };
}
