using System.Text;
using static Turnwise.Tests.Support.Fuzzer;

namespace Turnwise.Tests.Files;

/// <summary>Damaged routings, second tables, and lists in HTML or XML.</summary>
public sealed class ShopFuzzTests : IDisposable
{
    private const string Dated = "--start 2026-03-02 --time-limit 1";

    private const string Routing = """
        Order,Step,Part,Machine,Setup (min),Qty,Pieces per hour,Remaining (h),Wait (h),Status,Due,Fixed start,Family
        K1,10,X,Saw,15,100,200 pcs/h,0.25,,REL PCNF,2026-03-03,,red
        K1,20,X,Lathe=2 h|Saw=3 h,0,100,18 s/pc,,1,Open,,,red
        K2,10,Y,Lathe,5,2.5,10,,,Open,2026-03-02 12:00,2026-03-02 08:00,blue
        K3,10,Y,any,5,1,10,,,Done,2026-03-02,,blue
        """;

    private const string Machines = """
        Machine,Copies,Maintain every,Maintenance (min),Count,Shifts,Closed,No pause,Changeover,Current family
        Saw,,4 h,30,time,,2026-03-04;2026-03-05,no,10 min,red
        Lathe,2,,none,,Mon-Fri 06:00-22:00,,yes,never,
        """;

    private const string Prices = "Part,Machine,Price\nX,Saw,1.5\nX,Lathe,2\nY,,0.25\n";

    private const string Order = """
        type,id,step,machine,end
        job,K1,10,Saw,2026-03-02 00:15
        maintenance,,,Saw,2026-03-02 00:45
        job,K1/20,,Saw,2026-03-02 04:15
        job,K2,,Lathe 1,2026-03-02 08:20
        """;

    private const string Problem = """
        {"unit":"h","machines":{"P":{"copies":2,"shifts":null,"changeovers":{"r":{"b":"never"}}},"Q":{"noPause":true}},
         "join":[[{"Part":"X","rate":"200 pcs/h"}]],"order":[{"id":"a/1","machine":"Q"},"a/2","b"],
         "jobs":[{"id":"a","step":1,"machine":["P","Q"],"durations":{"Q":1},"duration":2,"family":"r"},
                 {"id":"a","step":2,"machine":"P","quantity":50,"wait":1,"family":"b","other":{"Part":"X"}},
                 {"id":"b","machine":"Q=3","fixedStart":4,"after":["a/1"],"status":"open"}]}
        """;

    private const string Page = """
        <meta charset="utf-8"><table><thead><tr><th rowspan=2>id<th rowspan=2>agent<th colspan=2>Plan
        <tr><th>hours<th>due<tbody><tr><td>a&amp;<td rowspan="2">A<td>1.5<td>2026-03-02
        <tr style="display:none"><td>b<td><b>2</b><td>2026-03-03</table>
        """;

    private const string Spreadsheet = """
        <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">
        <Style ID="t"><NumberFormat Format="h:mm"/></Style><Style ID="d"><NumberFormat Format="Short Date"/></Style>
        <Worksheet><Column Index="2" Span="1" Hidden="0" StyleID="t"/>
        <Row><Cell MergeAcross="1"><Data>duration</Data></Cell><Cell Index="3"><Data>due</Data></Cell></Row>
        <Row Index="3"><Cell StyleID="t"><Data Type="Number">0.125</Data></Cell>
        <Cell Index="3" StyleID="d" MergeDown="1"><Data Type="Number">46083</Data></Cell></Row>
        <Row><Cell StyleID="t"><Data Type="DateTime">1899-12-31T02:30:00.000</Data></Cell></Row></Worksheet></Workbook>
        """;

    private readonly Folder _folder = new Folder()
        .With("jobs", Routing)
        .With("machines", Machines)
        .With("prices", Prices)
        .With("order", Order);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("jobs", "solve")]
    [InlineData("machines", "solve")]
    [InlineData("prices", "solve")]
    [InlineData("order", "check --order @order")]
    public async Task Damaged_tables(string file, string command)
    {
        string good = File.ReadAllText(_folder[file]);
        await Fuzz(random =>
            _folder
                .With(file, Damage(good, random))
                .Run($"{command} @jobs --machines @machines --join @prices {Dated} --format {Format(random)}")
        );
    }

    [Theory]
    [InlineData("--duration", "max([Setup (min)], 1) / 60 + Qty^2 / (3 + [Step])")]
    [InlineData("--where", "Due<=2026-03-03 12:00")]
    [InlineData("--where", "Setup (min)>=0:05")]
    [InlineData("--where", "Status!=Done|Closed")]
    public async Task Damaged_options(string option, string good) =>
        await Fuzz(random =>
            Folder.Call(
                ["solve", "-", .. Folder.Words(Dated), $"{option}={Damage(good, random)}"],
                Encoding.UTF8.GetBytes(Routing)
            )
        );

    [Fact]
    public async Task Damaged_problems() =>
        await Fuzz(random => Folder.Piped(Damage(Problem, random), $"check --time-limit 1 --format {Format(random)}"));

    [Fact]
    public async Task Damaged_web_pages() => await Fuzz(random => Folder.Piped(Damage(Page, random), $"solve {Dated}"));

    [Fact]
    public async Task Damaged_XML_spreadsheets() =>
        await Fuzz(random => Folder.Piped(Damage(Spreadsheet, random), $"solve {Dated}"));
}
