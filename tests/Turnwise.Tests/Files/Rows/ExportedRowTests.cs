using Turnwise.Planning.Reading;

namespace Turnwise.Tests.Files.Rows;

/// <summary>Repeated orders, blank customers, spellings and bare totals.</summary>
public class ExportedRowTests
{
    [Theory]
    [InlineData("Order,Operation,Component,Hours\nK1,10,Box,5\nK1,10,Label,5\nK2,10,Box,2", "K1 K2", "1 repeated row")]
    [InlineData("id,step,Component,Hours\na,1,Box,5\na,2,Box,1\na,1,Lid,5\na,2,Lid,", "a/1 a/2", "2 repeated rows")]
    [InlineData("id,Hours,Components/Product\na,5,Box\n,,Lid\nb,1,Box", "a b", "row 3 (a component")]
    [InlineData("Order,Hours,Delivered\nK1,3,1200.5\nK2,2,300\n,,1 500.5", "K1 K2", "row 4 (a total)")]
    [InlineData("Order,Qty,Pieces per hour\nK1,3,1\nK2,2,1\n,5,", "K1 K2", "row 4 (a total)")]
    public void Rows_that_are_no_further_job_are_skipped(string list, string jobs, string notice)
    {
        Request request = Reader.Read(list);
        Assert.Equal(jobs, request.Names());
        Assert.Contains(notice, Reader.Notices(request));
        Assert.Equal("", request.Doubts());
    }

    [Fact]
    public void Repeats_that_no_component_explains_are_a_doubt()
    {
        const string List = "Order,Note,Hours\nK1,red,5\nK1,blue,5";
        Assert.Contains("although they differ in \"Note\"", Reader.Read(List).Doubts());
        Assert.Equal("", Reader.Read(List, "--column id=Order").Doubts());
        Assert.Contains("2 jobs in all", Reader.Notices(Reader.Read(List, "--column id=")));
    }

    [Theory]
    [InlineData("id,Component,Hours\na,Box,5\na,Lid,4", "differ in \"Hours\"")]
    [InlineData("id,Operation,Component,Hours\na,Cut,Box,5\na,Fold,Box,5", "differ in \"Operation\"")]
    [InlineData("id,Hours\na,5\na,5", "also the id of row 2")]
    [InlineData("id,Component,Hours\na,Box,5\na,Lid,5\nb,Box,x", "row 4, column \"Hours\"")]
    public void Repeats_that_differ_are_refused(string list, string reason) =>
        Folder.Piped(list, "solve").Refuses(reason);

    [Theory]
    [InlineData("id,agent,duration\na,Alder,3\nb,,2\nc,Brook,1", "Alder|Stock|Brook")]
    [InlineData("id,agent,duration\na,,3\nb,stock,2", "Stock 2|stock")]
    [InlineData("id,step,agent,duration\na,1,,1\na,2,,1\nb,1,,1\nb,2,B,1", "Stock|Stock|B|B")]
    [InlineData("""[{"agent":"A","duration":1},{"duration":1}]""", "A|Stock")]
    public void Blank_customers_are_a_party_of_their_own(string list, string agents)
    {
        Request request = Reader.Read(list);
        Assert.Equal(agents, request.Agents());
        Assert.Contains("for stock", Reader.Notices(request));
        Assert.Equal("", request.Doubts());
    }

    [Fact]
    public void Customers_that_head_groups_of_blanks_are_a_doubt() =>
        Assert.Contains("the name above", Reader.Read("id,agent,duration\na,A,1\nb,,1\nc,B,1\nd,,1").Doubts());

    [Theory]
    [InlineData("Café Nord", "CAFE\u0301 Nord")]
    [InlineData("ACME 1", "ＡＣＭＥ\u3000１")]
    [InlineData("Việt", "Viê\u0323t")]
    [InlineData("ガス", "ｶﾞｽ")]
    [InlineData("한국", "\u1112\u1161\u11ab\u1100\u116e\u11a8")]
    [InlineData("Строй", "Строи\u0306")]
    public void Spellings_of_a_name_are_one(string first, string second)
    {
        string list = $"agent,machine,family,duration\n{first},{first},{first},1\n{second},{second},{second},1";
        Job job = Reader.Read(list, "--changeover 1").Problem.Jobs[1];
        Assert.Equal([first, first, first], [job.Agent, job.Machines[0], job.Family]);
    }

    [Fact]
    public void An_accent_still_tells_names_apart() =>
        Assert.Equal("Müller|Muller", Reader.Read("agent,duration\nMüller,1\nMuller,1").Agents());
}
