using Turnwise.Formats.Tables;

namespace Turnwise.Tests.Formats;

/// <summary>Tables in text files: delimited, HTML and XML.</summary>
public class TextTableTests
{
    private const string Spreadsheet = """
        <?xml version="1.0"?>
        <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
          xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
          <Styles>
            <Style ss:ID="t"><NumberFormat ss:Format="[h]:mm"/></Style>
            <Style ss:ID="d"><NumberFormat ss:Format="Short Date"/></Style>
          </Styles>
          <Worksheet ss:Name="Jobs"><Table>
            <Column ss:Index="2" ss:Hidden="1"/>
            <Row><Cell><Data ss:Type="String">a</Data></Cell><Cell><Data ss:Type="Number">1.5</Data></Cell>
              <Cell ss:Index="4" ss:StyleID="d" ss:MergeDown="1">
                <Data ss:Type="DateTime">2026-03-02T00:00:00.000</Data></Cell></Row>
            <Row><Cell ss:MergeAcross="1"><Data ss:Type="Error">#N/A</Data></Cell>
              <Cell ss:StyleID="t"><Data ss:Type="DateTime">1900-01-01T02:30:00.000</Data></Cell></Row>
            <Row ss:Index="7" ss:Hidden="1"><Cell ss:StyleID="t"><Data ss:Type="Number">0.125</Data></Cell></Row>
          </Table></Worksheet>
        </Workbook>
        """;

    [Theory]
    [InlineData("id,agent,duration,due,note\na,A,1,5,\"Cut to sizes\nS,M,10,12,14\"\nb,B,2,5,ok\n")]
    [InlineData("id,agent,duration,ship to\na,A,1,\"Acme, Unit 4, Mill Lane\nLeeds, UK\"\nb,B,2,York\n")]
    public void Well_formed_quotes_are_trusted(string list)
    {
        Run run = Samples.SolveText(list);
        Assert.Equal("a b", run.Ids);
        Assert.Contains("row 2: several lines in quotes", run.Error);
    }

    [Theory]
    [InlineData("id,n\na,\"\nb,\"\nc,x", "id|n / a|\" / b|\" / c|x")]
    [InlineData("id,n,m\r\na,\",1\r\nb,\",2\r\nc,\",3\r\n", "id|n|m / a|\"|1 / b|\"|2 / c|\"|3")]
    [InlineData("id,n\na,\"open\nb,x", "id|n / a|\"open / b|x")]
    [InlineData("id,n\na,\"two\nlines\"\nb,\"open\nc,\"two\nmore\"\n", "id|n / a|two\nlines / b|\"open / c|two\nmore")]
    public void A_stray_quote_affects_only_its_own_line(string list, string cells) =>
        Assert.Equal(cells, Samples.Open(list)[0].Cells());

    [Theory]
    [InlineData(
        "<meta charset=\"utf-8\"><table><tr><td>id</td><td>duration</td></tr><tr><td>a</td><td>1</td></tr></table>",
        "id|duration / a|1"
    )]
    [InlineData("<TABLE><TR><TH>A &amp; B<TH>&nbsp;<TH><b>x</b>\n <i>y</i><br>z<TR><TD>1", "A & B||x y z / 1")]
    [InlineData("<table><tr><td colspan=2>a<td rowspan=2>b<td>c<tr><td>d<td>e<td>f</table>", "a||b|c / d|e|b|f")]
    [InlineData("<table><tr><td rowspan=0>a<td>b<tr><td>c<tr><td>d</table>", "a|b / a|c / a|d")]
    [InlineData("<table><tr><td rowspan='2;'>a<td>b<tr><td>c<tr><td>d</table>", "a|b / a|c / d")]
    [InlineData("<table><thead><tr><th rowspan=2>a<th>b<tbody><tr><td>c<td>d</table>", "a|b / c|d")]
    [InlineData("<script>w('<table><td>no')</script><table><td>a<style>b{}</style><!-- <td>c --></table>", "a")]
    public void A_web_page_is_read_as_its_table(string page, string cells) =>
        Assert.Equal(cells, Assert.Single(Samples.Open(page)).Cells());

    [Fact]
    public void A_cell_may_span_any_number_of_rows()
    {
        const int Rows = 20_000;
        string page = $"<table><tr><td rowspan={Rows}>A<td>1{string.Concat(Enumerable.Repeat("<tr><td>1", Rows - 1))}";
        Assert.Equal(["A", "1"], Samples.Open(page)[0].Texts(Rows - 1));
    }

    [Fact]
    public void The_list_is_found_among_the_tables_of_a_layout()
    {
        const string List = "<table><tr><th>id<th>duration<tr><td>a<td>2<tr><td>b<td>3</table>";
        Assert.Equal("5", Samples.SolveText($"<html><table><tr><td>Report<tr><td>{List}</table>").Objective());
    }

    [Fact]
    public void A_page_without_a_table_is_refused() =>
        Samples.SolveText("<html><p>Please log in</p></html>").Refuses("no table");

    [Fact]
    public void A_header_in_angle_brackets_is_no_page() =>
        Assert.Equal("2", Samples.SolveText("<id>,<duration>\na,2").Objective());

    [Fact]
    public void An_XML_spreadsheet_is_read_like_a_workbook()
    {
        Table table = Assert.Single(Samples.Open(Spreadsheet));
        Assert.Equal("a|1.5||2026-03-02 / #N/A||26:30:00|2026-03-02 / 3:00:00", table.Cells());
        Assert.Equal("Jobs", table.Sheet);
        Assert.Equal(7, table.RowNumber(2));
        Assert.Equal(
            "a||2026-03-02 / #N/A|26:30:00|2026-03-02",
            Samples.Open(Spreadsheet, HiddenCells.LeaveOut)[0].Cells()
        );
    }

    [Theory]
    [InlineData("""<Column StyleID="t"/><Row><Cell>""", "3:00:00")]
    [InlineData("""<Row StyleID="t"><Cell>""", "3:00:00")]
    [InlineData("""<Row><Cell StyleID="child">""", "3:00:00")]
    [InlineData("""<Column StyleID="t"/><Row><Cell StyleID="plain">""", "0.125")]
    public void A_cell_of_an_XML_spreadsheet_inherits_its_format(string opening, string text) =>
        Assert.Equal(text, Samples.Open(WithNumberAfter(opening))[0].Cells());

    [Theory]
    [InlineData("""<Row><Cell/><Cell Index="1">""", "damaged")]
    [InlineData("""<Row><Cell Index="16385">""", "more than 16,384 columns")]
    [InlineData("""<Row Index="2147483647"><Cell>""", "reaches to row 2,147,483,647")]
    public void A_cell_out_of_place_is_refused(string opening, string refusal) =>
        Samples.SolveText(WithNumberAfter(opening)).Refuses(refusal);

    [Fact]
    public void Elements_nested_without_end_are_refused()
    {
        string nested = string.Concat(Enumerable.Repeat("<b>", 200).Concat(Enumerable.Repeat("</b>", 200)));
        Samples.SolveText(WithNumberAfter($"<Row><Cell>{nested}")).Refuses("damaged");
    }

    [Fact]
    public void An_XML_spreadsheet_that_is_cut_short_is_refused() =>
        Samples.SolveText(Spreadsheet[..^30]).Refuses("damaged");

    private static string WithNumberAfter(string opening) =>
        $"""
            <Workbook xmlns="{XmlSpreadsheet.Namespace}">
            <Style ID="t"><NumberFormat Format="h:mm"/></Style><Style ID="child" Parent="t"/>
            <Style ID="plain" Parent="t"><NumberFormat/></Style>
            <Worksheet>{opening}<Data Type="Number">0.125</Data></Cell></Row></Worksheet></Workbook>
            """;
}
