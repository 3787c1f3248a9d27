using Turnwise.Planning.Reading;

namespace Turnwise.Tests.Files;

/// <summary>The columns machine, step, wait and fixed start.</summary>
public class RoutingColumnTests
{
    private const string Routing = """
        Order,Operation,Machine,Duration (h),Due date
        K1,10,Saw,3,2026-03-03 12:00
        K1,20,Drill,2,2026-03-03 12:00
        K2,10,Saw,1,2026-03-02 12:00
        K2,20,Drill,1,2026-03-02 12:00
        """;

    private const string Start = "--start \"2026-03-02 08:00\"";

    [Fact]
    public void A_routing_is_planned_with_no_option_but_its_start()
    {
        Run run = Folder.Piped(Routing, $"solve {Start} --format json");
        Assert.Equal("optimal", $"{run.Json["status"]}");
        Assert.Equal("0", $"{run.Json["costs"]["All"]}");
        Assert.Equal("K1/10@Saw K1/20@Drill K2/10@Saw K2/20@Drill", Jobs(Routing, Start));
    }

    [Theory]
    [InlineData("", "0")]
    [InlineData("--column machine=", "12")]
    public void Machines_are_planned_apart_unless_their_column_is_left_unread(string options, string objective)
    {
        const string List = "Order,Machine No.,Duration (h),Due\nK1,Lathe 1,6,6\nK2,Lathe 2,6,6\nK3,Mill,6,6";
        Assert.Equal(objective, $"{Folder.Piped(List, $"solve {options} --format json").Json["objective"]}");
    }

    [Theory]
    [InlineData("id,Work center,duration\na,L1 | L2,1\nb,l2,1", "", "a@L1|L2 b@L2")]
    [InlineData("Auftrag;Vorgang;Arbeitsplatz;Dauer\nA;0010;S;1\nA;0020;B;1", "", "A/10@S A/20@B")]
    [InlineData("订单号,工序,设备,加工时间\n甲,1,车床,1\n甲,2,铣床｜磨床,1", "", "甲/1@车床 甲/2@铣床|磨床")]
    [InlineData("id,Line,duration\na,North,1\nb,South,1", "", "a@North b@South")]
    [InlineData("id,Line,duration\na,1,1\nb,2,1", "", "a@ b@")]
    [InlineData("id,machine,duration\na,1,1\nb,2,1\nc,-,1", "", "a@1 b@2 c@")]
    [InlineData("id,Machine (h)\na,1\nb,2", "--column \"duration=Machine (h)\"", "a@ b@")]
    [InlineData("id,Operation,Machine,duration\na,Cutting,S,1\nb,Drilling,D,1", "", "a@S b@D")]
    [InlineData("id,Step,Op No,duration\na,Cutting,10,1\na,Drilling,20,1", "", "a/10@ a/20@")]
    [InlineData("id,step,machine,duration\na,10,S,1\nb,20,D,1\nc,,D,1", "", "a/10@S b/20@D c@D")]
    [InlineData("id,Operation,duration\na,10,1\nb,20,1", "", "a@ b@")]
    [InlineData("id,step,machine,duration\na,10,S,1\na,20,D,1\nb,10,S,1", "--where machine=S", "a@S b@S")]
    [InlineData("id,step,duration\na,10,1\na,20,1", "--column id=", "1@ 2@")]
    [InlineData("type,id,step,duration\njob,a/10,10,1\njob,a/20,20,1", "", "a/10@ a/20@")]
    [InlineData("""[{"id":"a","duration":1,"machine":["A|B","C=1"]}]""", "", "a@A|B|C=1")]
    [InlineData("""[{"id":"a","duration":1,"other":{"machine":"P","step":"10"}}]""", "", "a@")]
    public void Jobs_have_their_names_and_machines(string list, string options, string jobs) =>
        Assert.Equal(jobs, Jobs(list, options));

    [Theory]
    [InlineData("id,machine\na,L1=3|L2=5", "", "3 L1=3 L2=5")]
    [InlineData("id,machine,duration\na,L1=7|L2=5,", "", "5 L1=7 L2=5")]
    [InlineData("id,machine,duration\na,L1|L2=5,4", "", "4 L2=5")]
    [InlineData("id;machine;Duration (h)\na;L1=1,5|L2=30 min;", "", "0.5 L1=1.5 L2=0.5")]
    [InlineData("id,machine,Duration (h)\na,L1=1.5|L2=1:15,", "--unit minutes", "75 L1=90 L2=75")]
    [InlineData("id,machine\na,L1=1 h|L2=45 min", "", "45 L1=60 L2=45")]
    [InlineData("""[{"machine":["L1","L2"],"duration":3,"durations":{"L2":5}}]""", "", "3 L2=5")]
    [InlineData("""[{"durations":{"L1":1.250,"L2":"30 min"}}]""", "--unit hours", "0.5 L1=1.25 L2=0.5")]
    public void A_job_may_have_a_duration_for_each_machine(string list, string options, string durations)
    {
        Job job = Reader.Read(list, options).Problem.Jobs[0];
        IEnumerable<string> byMachine = job.Durations.Select(entry => $"{entry.Key}={entry.Value}");
        Assert.Equal(durations, $"{job.Duration} {string.Join(' ', byMachine)}");
    }

    [Fact]
    public void An_orders_values_may_stand_on_any_of_its_rows()
    {
        Request request = Reader.Read(
            """
            id,step,agent,duration,due,weight,cost_formula
            K1,20,,1,,,
            K1,10,Acme,1,9,3,2*C
            K2,10,,1,4,5,
            K2,30,,1,7,1,
            K2,20,Birch,1,8,,
            """
        );
        IEnumerable<string> orders = request.Problem.Jobs.Select(job =>
            $"{job.Agent} {job.Due} {job.Weight} {job.Cost}"
        );
        Assert.Equal(["Acme 9 3 2*C", "Birch 7 1 "], orders.Distinct());
        Assert.Contains("The steps of \"K2\" differ", Reader.Notices(request));
        Assert.DoesNotContain("Took the weight", Reader.Notices(request));
    }

    [Fact]
    public void Waits_fixed_starts_and_steps_as_predecessors_are_read()
    {
        const string List = """
            id,step,hours,Wait (min),after,Start,Fixed start
            K1,0010,1,,,2026-03-05,2026-03-02 10:00
            K1,0020,1,30,,2026-03-05,
            K2,,1,,K1/0010;K1,2026-03-05,2026-03-03
            """;
        Problem problem = Reader.Read(List, $"{Start} --first K1/0010").Problem;
        Assert.Equal(["0 2", "0.5 ", "0 16"], problem.Jobs.Select(job => $"{job.Wait} {job.FixedStart}"));
        Assert.Equal(["K1/10", "K1"], problem.Jobs[2].After);
        Assert.Equal(["K1/10"], problem.First);
    }

    [Theory]
    [InlineData("id,machine,duration\na,P,1\nb,\"P, Q\",1", "\"P, Q\" as the name of one machine")]
    [InlineData("id,machine,duration\na,Saw-1,1\nb,Saw 1,1", "Some machines look alike")]
    [InlineData("id,Wait,duration\na,yes,1", "not used: \"Wait\"")]
    public void What_may_not_be_meant_gets_a_notice(string list, string notice) =>
        Assert.Contains(notice, Reader.Notices(Reader.Read(list)));

    [Theory]
    [InlineData("id,Operation,duration\na,Cutting,1\na,Drilling,1", "row 3, column \"id\"", "also the id of row 2")]
    [InlineData("id,step,duration\na,10,1\na,010,1", "row 3, column \"step\"", "step 10 twice")]
    [InlineData("id,step,duration\na,10,1\na,x,1", "row 3, column \"step\"", "number of a step")]
    [InlineData("id,step,duration\na,10,1\na,,1", "row 3, column \"step\"", "also the id of row 2")]
    [InlineData("id,step,agent,duration\na,1,A,1\na,2,B,1", "row 3, column \"agent\"", "\"A\" in row 2")]
    [InlineData("id,step,duration,after\na,1,1,a/2\na,2,1,", "column \"after\"", "cycle")]
    [InlineData("id,step,duration,after\na,10,1,\na,20,1,\nb,10,1,a/30", "row 4, column \"after\"", "Did you mean")]
    [InlineData("id,step,duration,wait\na,1,1,\na,2,1,-1", "row 3, column \"wait\"", "zero or more")]
    [InlineData("id,duration,fixed_start\na,1,soon", "row 2, column \"fixed_start\"", "\"soon\"")]
    [InlineData("id,machine\na,L1=3|L2", "row 2, column \"machine\"", "no duration on \"L2\"")]
    [InlineData("id,machine\na,L1=3\nb,", "row 3, column \"machine\"", "the cell is empty")]
    [InlineData("id,machine\na,L1=x", "row 2, column \"machine\"", "expected a duration")]
    [InlineData("id,machine\na,=3", "row 2, column \"machine\"", "name of a machine")]
    [InlineData("id,machine\na,L1=3|l1=4", "row 2, column \"machine\"", "twice")]
    [InlineData("id,machine,duration\na,#N/A,1", "row 2, column \"machine\"", "name of a machine")]
    [InlineData("id,machine,duration\na,L1|L2=1 h,2", "row 2, column \"duration\"", "has no unit")]
    [InlineData("id;machine\na;L1=1,250", "row 2, column \"machine\"", "--decimal")]
    [InlineData("""[{"machine":"L1","duration":1,"durations":{"L2":1}}]""", "job 1, key \"durations\"", "L2")]
    [InlineData("""[{"duration":1,"durations":[1]}]""", "job 1, durations", "an object")]
    public void A_bad_routing_is_refused_with_its_cell(string list, string place, string reason) =>
        Folder.Piped(list, "solve").Refuses(place, reason);

    [Fact]
    public void Too_many_machines_are_refused_with_the_row()
    {
        IEnumerable<string> rows = Enumerable.Range(1, 2001).Select(number => $"M{number},1");
        Folder.Piped($"machine,duration\n{string.Join('\n', rows)}", "solve").Refuses("row 2002", "2,000");
    }

    private static string Jobs(string list, string options) =>
        string.Join(
            ' ',
            Reader.Read(list, options).Problem.Jobs.Select(job => $"{job.Name}@{string.Join('|', job.Machines)}")
        );
}
