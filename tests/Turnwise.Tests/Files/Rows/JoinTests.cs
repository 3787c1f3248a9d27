using Turnwise.Formats;
using Turnwise.Planning.Reading;

namespace Turnwise.Tests.Files.Rows;

public class JoinTests
{
    private const string Orders = "id,Part,Qty\na,Bolt,600\nb,nut,100";
    private const string Rates = "Part,Pieces per hour\nNut,50\nBolt,200";
    private const string RatesByMachine = "Part,Machine,Pieces per hour\nBolt,L1,200\nBolt,L2,300\nNut,L2,50";

    [Theory]
    [InlineData(Orders, Rates, "3 2 h")]
    [InlineData(Orders, "Rates of March\n\nPART;Pieces per hour\nNut;2,5\nBolt;1.200\nNut;2,5", "0.5 40 h")]
    [InlineData(Orders, """[{"Part":"Nut","rate":"50/h"},{"Part":"Bolt","rate":"200/h"}]""", "3 2 h")]
    [InlineData("id,Part,duration\na,0010,", "Part,duration\n10,4", "4")]
    [InlineData("id,Part,Size\na,Nut,8\nb,Nut,9", "Size,Part,Hours\n9,Nut,2\n8,Nut,1", "1 2 h")]
    [InlineData("id,Part,Qty,status\na,Bolt,600,\nb,Gone,1,Done\nTotal,,601,", Rates, "3 h")]
    [InlineData(Orders, RatesByMachine, "L1=3|L2=2 2 h")]
    [InlineData("id,Part,Qty,Work center\na,Bolt,600,L2\nb,Bolt,600,L2|L1", RatesByMachine, "2 L2=2|L1=3 h")]
    [InlineData("id,Qty,Machine\na,600,L1\nb,600,", "Machine,Pieces per hour\nL1,200\nL2,300", "3 L1=3|L2=2 h")]
    [InlineData("id,Part\na,Nut", "Part,Machine,Hours,Setup (h)\nNut,L1,2,1\nNut,L2,2,0", "L1=3|L2=2 h")]
    [InlineData("""[{"quantity":600,"other":{"Part":"Bolt"}}]""", Rates, "3 h")]
    [InlineData("""[{"id":"a"}]""", "id,Note,Due,Hours\na,x,5,2", "2 h")]
    public void A_second_table_gives_the_durations(string list, string second, string durations)
    {
        Request request = Join(list, second);
        Assert.Equal(durations, request.Durations());
        Assert.Equal("", request.Doubts());
        Assert.Equal(durations, Reader.Read(Reader.Saved(request)).Durations());
    }

    [Theory]
    [InlineData(
        "Part,Pieces per hour\nBolt,200",
        "row 3, column \"Pieces per hour\": rates has no row with Part \"nut\""
    )]
    [InlineData(Rates + "\nNut,60", "row 3: rates has several rows with Part \"nut\", which differ: 2 and 4")]
    [InlineData("Part,Step,Machine,Hours\nBolt,1,L1,1\nBolt,2,L2,1\nNut,1,L1,1", "row 2: rates has several rows")]
    [InlineData("Part,Machine,Hours,Customer\nBolt,L1,1,A\nBolt,L2,1,B\nNut,L1,1,A", "row 2: rates has several rows")]
    [InlineData("Item,Pieces per hour\nBolt,200", "shares no header")]
    [InlineData("Part,Qty\nBolt,600", "no column that the jobs lack")]
    [InlineData("Part,Pieces per hour\nPin,200", "No job has a match")]
    [InlineData("Part,Pieces per hour\nBolt,200\nNut,0", "row 3, column \"Pieces per hour\" from rates: expected")]
    public void A_join_that_fails_is_refused(string second, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => Join(Orders, second)).Message);

    [Fact]
    public void A_row_that_can_do_without_its_match_is_a_doubt() =>
        Assert.Contains("row 3 (\"b\")", Join("id,Part,Hours\na,Bolt,1\nb,Nut,1", "Part,Setup (h)\nBolt,1").Doubts());

    [Fact]
    public void Joins_apply_in_turn_and_may_name_sheets_beside_the_jobs()
    {
        byte[] workbook = new Xlsx()
            .Sheet("Speeds", ["Tool", "Pieces per hour", "Customer", "Setup (h)"], ["T1", "200", "Acme", "1"])
            .Sheet("Orders", ["id", "Part", "Qty"], ["a", "Bolt", "600"])
            .Bytes();
        Reader reader = new Reader().With("jobs", workbook).With("tools", "Part,Tool\nBolt,T1");
        Assert.Equal("4 h", reader.Read("--join tools --join #speeds").Durations());
        Assert.Contains("\"Speeds\"", Assert.Throws<InputException>(() => reader.Read("--join #Speed")).Message);
    }

    [Fact]
    public void A_problem_holds_its_second_table_and_never_names_a_file()
    {
        const string Jobs = """ "jobs": [{ "quantity": 6, "family": "A" }] """;
        const string Table = """[[{ "family": "A", "rate": "2 pcs/h" }]]""";
        Assert.Equal("3 h", Reader.Read($$"""{ "join": {{Table}}, {{Jobs}} }""").Durations());

        Reader reader = new Reader().With("jobs", $$"""{ "join": ["rates"], {{Jobs}} }""").With("rates", Rates);
        Assert.Contains("Only the command line", Assert.Throws<InputException>(() => reader.Read("")).Message);
    }

    private static Request Join(string list, string second) =>
        new Reader().With("jobs", list).With("rates", second).Read("--join rates");
}
