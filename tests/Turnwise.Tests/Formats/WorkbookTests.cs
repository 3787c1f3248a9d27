using System.IO.Compression;
using System.Xml.Linq;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading;

namespace Turnwise.Tests.Formats;

public class WorkbookTests
{
    [Fact]
    public void Units_and_codes_in_formats_are_read_as_the_cells_show_them()
    {
        Request request = Samples.Read(Samples.Bytes("units-in-format.xlsx"));
        Assert.Equal("minutes", request.Clock.Unit.Name);
        Assert.Equal(["PO-0007 30", "PO-0008 120"], request.Problem.Jobs.Select(job => $"{job.Id} {job.Duration}"));
    }

    [Theory]
    [InlineData("0.0\" h\"", 2.25, "2.25 h")]
    [InlineData("0\\ \"Std.\";[Red]\\-0", 3, "3 h")]
    [InlineData("General\"分钟\"", 30, "30 min")]
    [InlineData("0\" m\"", 30, "30")]
    [InlineData("0.0,\" s\"", 1500, "1500")]
    [InlineData("00\" pcs\"", 5, "5")]
    [InlineData("\"€\"00", 5, "5")]
    [InlineData("#,##0.00", 1200, "1200")]
    [InlineData("0", 7, "7")]
    [InlineData("00000", 7, "00007")]
    [InlineData("\"A-\"0", 7, "A-7")]
    [InlineData("00\\-000", 26007, "26-007")]
    public void A_format_adds_only_what_changes_the_meaning(string format, double number, string text) =>
        Assert.Equal(text, new CellFormat(format).Write(number).Text);

    [Fact]
    public void The_one_unit_of_a_column_s_formats_is_that_of_the_other_numbers()
    {
        string hours = "<c s=\"1\"><v>3</v></c>";
        byte[] book = new Xlsx().Sheet("Jobs", ["duration", "due"], [hours, "2"]).Bytes();
        const string Styles = """
            <styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
            <numFmts><numFmt numFmtId="164" formatCode="0&quot; h&quot;"/></numFmts>
            <cellXfs><xf numFmtId="0"/><xf numFmtId="164" applyNumberFormat="1"/></cellXfs></styleSheet>
            """;
        Run run = Folder.Piped(Edit(book, "xl/styles.xml", _ => Styles), "solve --format json");
        Assert.Equal("1", run.Objective());
        Assert.Equal("hours", run.Json["unit"].ToString());
    }

    [Fact]
    public void A_duration_merged_over_two_rows_counts_once()
    {
        Request request = Samples.Read(Samples.Bytes("mergedrecord.xlsx"));
        Assert.Equal(["A 4", "B 1"], request.Problem.Jobs.Select(job => $"{job.Agent} {job.Duration}"));
    }

    [Fact]
    public void Two_orders_under_one_merged_duration_are_both_kept_with_a_notice()
    {
        Run run = Samples.SolveText("<table><tr><td>id<td>duration<tr><td>a<td rowspan=2>4<tr><td>b</table>");
        Assert.Equal("8", run.Objective());
        Assert.Contains("row 3 is merged", run.Error);
    }

    [Fact]
    public void An_error_cell_is_refused_in_a_protected_workbook() =>
        Samples.Solve("protected.xlsx").Refuses("row 2", "deadline", "#N/A");

    [Fact]
    public void A_protected_old_workbook_has_the_cells_of_an_open_one()
    {
        string open = Path.Combine(Folder.Repository, "tests", "Turnwise.Tests", "Files", "error-values.xls");
        string[] expected = [.. Samples.Open(File.ReadAllBytes(open)).Select(table => table.Cells())];
        Assert.Contains(expected, cells => cells.Contains('#'));
        Assert.Equal(expected, Samples.Open(Samples.Bytes("protected.xls")).Select(table => table.Cells()));
    }

    [Fact]
    public void A_reference_finds_an_id_by_its_number()
    {
        Assert.Equal(["00007"], Samples.Read(Samples.Bytes("idfmt.xlsx")).Problem.Jobs[1].After);
        byte[] coded = Edit(Samples.Bytes("idfmt.xlsx"), "xl/styles.xml", xml =>
            xml.Replace("\"00000\"", "\"\\K000\"")
        );
        Assert.Equal(["K007"], Samples.Read(coded).Problem.Jobs[1].After);
    }

    [Theory]
    [InlineData("id,duration,after\n07,1,\n007,1,\nc,1,7")]
    [InlineData("id,duration,after\nK7,1,\nc,1,7")]
    public void A_number_that_is_not_plainly_one_id_is_refused(string list) =>
        Samples.SolveText(list).Refuses("\"7\" is not the id");

    [Theory]
    [InlineData("1")]
    [InlineData("true")]
    public void Hidden_rows_are_known_and_can_be_left_out(string spelling)
    {
        byte[] book = Edit(Samples.Bytes("filtered.xlsx"), "xl/worksheets/sheet1.xml", xml =>
            xml.Replace("hidden=\"1\"", $"hidden=\"{spelling}\"")
        );
        Table whole = Samples.Open(book)[0];
        Assert.Equal([4], whole.Marks.HiddenRows.Select(whole.RowNumber));

        Table shown = Samples.Open(book, HiddenCells.LeaveOut)[0];
        Assert.Equal("id|agent|duration|due / a|A|1|2 / b|B|2|2 / d|B|1|9", shown.Cells());
        Assert.Equal(5, shown.RowNumber(3));
        Assert.Empty(shown.Marks.HiddenRows);
    }

    [Fact]
    public void Hidden_columns_are_known_and_can_be_left_out()
    {
        byte[] book = Samples.Bytes("hiddencol.xlsx");
        Assert.Equal([4], Samples.Open(book)[0].Marks.HiddenColumns);
        Assert.Empty(Samples.Open(book)[0].Marks.HiddenRows);
        Assert.Equal("id|agent|duration|due / a|A|1|0 / b|B|2|2", Samples.Open(book, HiddenCells.LeaveOut)[0].Cells());
    }

    [Fact]
    public void Rows_of_no_stated_height_are_not_hidden()
    {
        byte[] book = Edit(new Xlsx().Sheet("Jobs", ["duration"], ["1"]).Bytes(), "xl/worksheets/sheet0.xml", xml =>
            xml.Replace("<sheetData>", "<sheetFormatPr defaultRowHeight=\"0\"/><sheetData>")
        );
        Assert.Empty(Samples.Open(book)[0].Marks.HiddenRows);
    }

    [Theory]
    [InlineData("_x0041_")]
    [InlineData("_x0041_x0042_")]
    [InlineData("_x0041\u0001")]
    [InlineData("b\u001dc")]
    [InlineData("a\u0001b")]
    [InlineData("x\uffff")]
    [InlineData("1\u000b😀")]
    public void Any_id_comes_back_from_a_valid_workbook(string id)
    {
        using var folder = new Folder();
        folder.With("jobs.csv", $"id,duration,n{id}\n{id},1,{id}\nab,2,_x000D_");
        Assert.Equal(0, folder.Run("solve @jobs.csv --first ab -o @plan.xlsx").Exit);
        byte[] book = File.ReadAllBytes(folder["plan.xlsx"]);
        Assert.NotNull(XDocument.Parse(Xlsx.Part(book, "xl/worksheets/sheet1.xml")).Root);
        Assert.NotNull(XDocument.Parse(Xlsx.Part(book, "xl/worksheets/sheet2.xml")).Root);
        Assert.Equal($"ab {id}", folder.Run("check @jobs.csv --order @plan.xlsx --format json").Ids);
    }

    [Fact]
    public void Any_file_may_name_its_sheet()
    {
        Xlsx book = new Xlsx()
            .Sheet("Jobs", ["id", "duration"], ["a", "1"], ["b", "2"])
            .Sheet("Next week", ["id", "duration"], ["b", "1"], ["a", "2"]);
        using Folder folder = new Folder().With("book.xlsx", book.Bytes());
        Assert.Equal("b a", folder.Run("check @book.xlsx#jobs --order \"@book.xlsx#Next week\" --format json").Ids);
        folder.Run("solve @book.xlsx#Jbos").Refuses("no sheet \"Jbos\"", "\"Jobs\"");
        folder.Run("solve @book.xlsx#Jobs -o @book.xlsx").Refuses();
        Assert.Equal(2, Samples.Open(File.ReadAllBytes(folder["book.xlsx"])).Count);
    }

    private static byte[] Edit(byte[] book, string part, Func<string, string> change)
    {
        string xml = change(Xlsx.Part(book, part));
        var edited = new MemoryStream();
        edited.Write(book);
        using (var package = new ZipArchive(edited, ZipArchiveMode.Update))
        {
            package.GetEntry(part).Delete();
            using var writer = new StreamWriter(package.CreateEntry(part).Open());
            writer.Write(xml);
        }

        return edited.ToArray();
    }
}
