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

    public byte[] Bytes(long padding = 0)
    {
        string main = Strict
            ? "http://purl.oclc.org/ooxml/spreadsheetml/main"
            : "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        string relations = Strict
            ? "http://purl.oclc.org/ooxml/officeDocument/relationships"
            : "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        const string List = "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">";
        var bytes = new MemoryStream();
        using (var package = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            Add(
                "_rels/.rels",
                $"{List}<Relationship Id=\"w\" Type=\"{relations}/officeDocument\" Target=\"xl/workbook.xml\"/></Relationships>"
            );
            Add(
                "xl/workbook.xml",
                $"<workbook xmlns=\"{main}\" xmlns:r=\"{relations}\"><workbookPr date1904=\"{(From1904 ? 1 : 0)}\"/><sheets>"
                    + string.Concat(
                        Sheets.Select((sheet, i) => $"<sheet name=\"{sheet.Name}\" sheetId=\"{i + 1}\" r:id=\"s{i}\"/>")
                    )
                    + "</sheets></workbook>"
            );
            Add(
                "xl/_rels/workbook.xml.rels",
                $"{List}<Relationship Id=\"f\" Type=\"{relations}/styles\" Target=\"styles.xml\"/>"
                    + string.Concat(
                        Sheets.Select(
                            (_, i) =>
                                $"<Relationship Id=\"s{i}\" Type=\"{relations}/worksheet\" Target=\"worksheets/sheet{i}.xml\"/>"
                        )
                    )
                    + "</Relationships>"
            );
            Add(
                "xl/styles.xml",
                $"<styleSheet xmlns=\"{main}\"><cellXfs>{string.Concat(Enumerable.Range(0, 60).Select(format => $"<xf numFmtId=\"{format}\" applyNumberFormat=\"1\"/>"))}</cellXfs></styleSheet>"
            );
            foreach ((int i, (_, string[][] rows)) in Sheets.Index())
            {
                Add(
                    $"xl/worksheets/sheet{i}.xml",
                    $"<worksheet xmlns=\"{main}\"><sheetData>"
                        + string.Concat(
                            rows.Select(
                                (row, r) =>
                                    $"<row r=\"{r + 1}\">{string.Concat(row.Select((cell, c) => Cell(cell).Insert(2, $" r=\"{(char)('A' + c)}{r + 1}\"")))}</row>"
                            )
                        )
                        + "</sheetData></worksheet>"
                );
            }

            using Stream filler = package.CreateEntry("xl/media/filler.bin", CompressionLevel.Fastest).Open();
            for (var zeros = new byte[1 << 20]; padding > 0; padding -= zeros.Length)
            {
                filler.Write(zeros);
            }

            void Add(string name, string xml)
            {
                using Stream part = package.CreateEntry(name).Open();
                part.Write(Encoding.UTF8.GetBytes(xml));
            }
        }

        return bytes.ToArray();
    }

    private static string Cell(string cell) =>
        cell.StartsWith("<c", StringComparison.Ordinal) ? cell
        : cell is [not '0', ..] && cell.All(char.IsAsciiDigit) ? $"<c><v>{cell}</v></c>"
        : $"<c t=\"inlineStr\"><is><t>{SecurityElement.Escape(cell)}</t></is></c>";
}
