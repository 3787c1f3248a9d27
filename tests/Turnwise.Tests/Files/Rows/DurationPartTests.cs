using Turnwise.Planning.Reading;

namespace Turnwise.Tests.Files.Rows;

/// <summary>Setups, rates, piece times, remaining times and the duration formula.</summary>
public class DurationPartTests
{
    private const string SetupAndRun = """
        Order,Customer,Setup time (h),Run time (h),Due date
        K1,Alder,3,2,2026-03-02 12:00
        K2,Brook,3,2,2026-03-02 13:00
        """;

    [Theory]
    [InlineData("", "6")]
    [InlineData("--column setup=", "0")]
    public void A_setup_takes_time_unless_it_is_left_unread(string options, string objective) =>
        Assert.Equal(
            objective,
            $"{Folder.Piped(SetupAndRun, $"solve {Lists.Start} {options} --format json").Json["objective"]}"
        );

    [Theory]
    [InlineData("id,Setup (min),Run time (h)\na,30,2\nb,,1\nc,-,1", "", "2.5 1 1 h")]
    [InlineData("id,setup,duration\na,1,2", "", "3")]
    [InlineData("id,Setup,Run time (h)\na,30,2", "--unit minutes", "150 min")]
    [InlineData("id,machine,Setup (h),Duration (h)\na,L1=3|L2=5,1,", "", "L1=4|L2=6 h")]
    [InlineData("id,Qty,Pieces per hour\na,600,200\nb,2.5,5\nc,0,5", "", "3 0.5 0 h")]
    [InlineData("id,Qty,Rate (pcs/min),Setup (h)\na,600,20,1", "", "1.5 h")]
    [InlineData("id,Qty,Rate (m/min)\na,600,20", "", "30 min")]
    [InlineData("id,Qty,Rate (1000 pcs/h)\na,6000,2", "", "3 h")]
    [InlineData("id,Qty,rate\na,600 pcs,200 pcs/h\nb,100,36 s/pc\nc,100,400/8 h", "", "3 1 2 h")]
    [InlineData("Auftrag;Menge;Stück pro Stunde\na;1.500;2,5", "", "600 h")]
    [InlineData("订单号,数量,每小时产量\na,600,200", "", "3 h")]
    [InlineData("id,Qty,Cycle time (s)\na,100,36", "--unit hours", "1 h")]
    [InlineData("id,Qty,Cycle time (s/pc),Setup (min)\na,100,36,5", "", "65 min")]
    [InlineData("id,Qty,piece_time\na,10,90 s\nb,10,30 s/pc\nc,200,5 min/100 pcs", "--unit minutes", "15 5 10 min")]
    [InlineData("id,Qty,Time per 100 (min)\na,300,2", "--column \"piece_time=Time per 100 (min)\"", "6 min")]
    [InlineData("id,Qty,Pieces per hour,Duration (h)\na,600,200,1\nb,600,200,", "", "1 3 h")]
    [InlineData("id,Qty,Rate,Duration (h)\na,x,$5,1", "", "1 h")]
    [InlineData("id,Qty,Rate,Cycle time (min)\na,10,4.99,2", "", "20 min")]
    [InlineData("id,Qty,Output/h,Time\na,10,5,7", "--column rate=Output/h", "2 h")]
    [InlineData("id,Setup (h),Duration (h),Remaining (min)\na,1,8,90\nb,1,8,", "", "1.5 9 h")]
    [InlineData("id,machine,remaining\na,L1=3|L2=5,2", "", "2")]
    [InlineData("id,Hours left\na,2", "", "2 h")]
    [InlineData("""[{"quantity":2.5,"rate":"5/h","setup":"30 min"}]""", "--unit hours", "1 h")]
    [InlineData("""[{"quantity":3,"pieceTime":2},{"duration":9,"remaining":1}]""", "", "6 1")]
    [InlineData("""[{"duration":1,"other":{"setup":"5","status":"Done"}}]""", "", "1")]
    [InlineData("id,A,Qty,Speed\na,1,600,200\nb,,1,4", "--duration \"[A] + [Qty] / [Speed]\"", "4 0.25")]
    [InlineData(
        "id,Setup (min),Qty,V (pcs/h)\na,30,600,200",
        "--duration \"[Setup (min)]+Qty/[V (pcs/h)]\"",
        "210 min"
    )]
    [InlineData("id,A (min),B (h)\na,30,2", "--duration \"[A (min)] / 60 + [B (h)]\" --unit hours", "2.5 h")]
    [InlineData("id,A,B\na,1 h,30 min", "--duration \"max(A, B) / 2 / (1 + 1)\"", "15 min")]
    [InlineData("id;A;B\na;1,5;1.000", "--duration A*B", "1500")]
    [InlineData("id,A,setup,duration\na,2,5,7", "--duration A^2", "4")]
    [InlineData("""{"duration":"quantity/[n]","jobs":[{"quantity":6,"other":{"n":4}}]}""", "", "1.5")]
    [InlineData("id,Setup,Qty,Rate\n,min,pcs,pcs/h\na,30,600,200", "", "210 min")]
    public void A_duration_is_worked_out_and_saved(string list, string options, string durations)
    {
        Request request = Reader.Read(list, options);
        Assert.Equal(durations, request.Durations());
        Assert.Equal("", request.Doubts());
        Assert.Equal(durations, Reader.Read(Reader.Saved(request)).Durations());
    }

    [Theory]
    [InlineData("id,Qty,Rate\na,6,2", "", "3", "no unit of time", "--unit hours")]
    [InlineData("id,Setup,Run time (h)\na,30,2", "", "32 h", "\"Setup\" has no unit", "--unit minutes")]
    [InlineData("id,Setup (min),Run time\na,30,2", "", "32 min", "\"Run time\" has no unit", "--unit hours")]
    [InlineData("id,Setup (h),Hours\na,1,2\nb,tbd,2", "", "3 2 h", "\"tbd\" in row 3", "--column setup=")]
    [InlineData("id,Hours,Remaining\na,2,400", "", "400 h", "more than the whole", "--column remaining=")]
    [InlineData("id,Hours,Remaining\na,2,0", "", "0 h", "it is zero", "--column remaining=Remaining")]
    [InlineData(
        "id,Qty,Rate (pcs/shift)\na,6,2",
        "--unit hours",
        "3 h",
        "unknown length",
        "--duration 8*Qty/[Rate(pcs/shift)]"
    )]
    public void A_part_that_may_mean_something_else_is_a_doubt(
        string list,
        string options,
        string durations,
        string doubt,
        string remedy
    )
    {
        Request request = Reader.Read(list, options);
        Assert.Equal(durations, request.Durations());
        Assert.Contains(doubt, request.Doubts());
        Assert.Equal("", Reader.Read(list, $"{options} {remedy}").Doubts());
    }

    [Theory]
    [InlineData("id,Qty,rate\na,1,2\nb,1,0", "", "row 3, column \"rate\"", "above zero")]
    [InlineData("id,Qty,rate\na,,2", "", "row 2, column \"Qty\"", "empty")]
    [InlineData("id,Qty,rate\na,5 k,2", "", "row 2, column \"Qty\"", "\"5 k\"")]
    [InlineData("id,Qty,rate\na,2.5,2", "--count pieces", "row 2, column \"Qty\"", "whole number")]
    [InlineData("id,setup,duration\na,-1,2", "", "row 2, column \"setup\"", "zero or more")]
    [InlineData("id,V,duration\na,1,2", "--column rate=V", "\"V\"", "quantity")]
    [InlineData("""[{"rate":2}]""", "", "job 1, key \"rate\"", "no quantity")]
    [InlineData("id,A,B\na,1,1\nb,1,0", "--duration A/B", "row 3, column \"B\"", "divides by zero")]
    [InlineData("id,A,B\na,1,x", "--duration A+B", "row 2, column \"B\"", "\"x\"")]
    [InlineData("id,A,B\na,1,", "--duration A*B+1", "row 2, column \"B\"", "empty")]
    [InlineData("id,A,B\na,1,2", "--duration A-B", "row 2", "gives -1")]
    [InlineData("id,Speed\na,1", "--duration [Sped]", "--duration", "Did you mean \"Speed\"")]
    [InlineData("id,A\na,1", "--duration A/0", "--duration", "divides by zero")]
    [InlineData("id,A\na,1e9999", "--duration A^32", "row 2", "out of all range")]
    [InlineData("id,A\na,9", "--duration 1/(1/(1/(1/A^32)^32)^32)^32", "row 2", "out of all range")]
    [InlineData("id,duration\na,1", "--cost C/2", "--cost", "no division")]
    public void A_bad_part_is_refused_with_its_place(string list, string options, string place, string reason) =>
        Folder.Piped(list, $"solve {options}").Refuses(place, reason);

    [Fact]
    public void Quotients_are_exact_until_their_denominator_grows_too_large()
    {
        const string List = "Qty,Pieces per hour\n100,7\n100,101";
        Assert.Equal((Rational)100 / 7, Reader.Read(List).Problem.Jobs[0].Duration);

        Request many = Reader.Read($"{List}\n100,103\n100,107");
        Assert.Equal((Rational)51_429 / 3600, many.Problem.Jobs[0].Duration);
        Assert.Contains("nearest second", Reader.Notices(many));
    }
}
