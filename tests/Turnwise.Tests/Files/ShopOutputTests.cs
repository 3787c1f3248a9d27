using System.Text.Json.Nodes;
using static Turnwise.Tests.Cli.ShopLists;

namespace Turnwise.Tests.Files;

public sealed class ShopOutputTests : IDisposable
{
    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Json_has_the_entries_by_start_and_each_machines_part()
    {
        Run run = Folder.Piped(Fixed, $"solve {Maintained} --format json");
        Assert.Equal("a1 a2 maintenance b1", run.Ids);
        Assert.Equal(
            ["P1", "P2", "P1", "P1"],
            run.Json["schedule"].AsArray().Select(entry => (string)entry["machine"])
        );
        AssertJson(
            """
            [
              { "name": "P1", "sequence": ["a1", "b1"], "runningTime": 3, "load": 0.75,
                "stops": 1, "changeovers": 0, "end": 4 },
              { "name": "P2", "sequence": ["a2"], "runningTime": 2, "load": 0.5,
                "stops": 0, "changeovers": 0, "end": 2 }
            ]
            """,
            run.Json["machines"]
        );
    }

    [Fact]
    public void The_load_counts_a_jobs_duration_on_its_planned_machine()
    {
        JsonArray machines = Folder.Piped(Choice, "solve --format json").Json["machines"].AsArray();
        Assert.Equal([2, 2], machines.Select(machine => (int)machine["runningTime"]));
    }

    [Fact]
    public void An_idle_machine_has_no_load_and_no_end()
    {
        JsonArray machines = Folder.Piped("duration\n1", "solve --machines 2 --format json").Json["machines"].AsArray();
        JsonNode idle = Assert.Single(machines, machine => machine["end"] is null);
        Assert.Equal(0, (int)idle["load"]);
    }

    [Fact]
    public void A_problem_without_machines_names_none()
    {
        JsonObject result = Folder.Piped("duration\n1", "solve --format json").Json.AsObject();
        Assert.False(Assert.Single(result["summary"]["machines"].AsArray()).AsObject().ContainsKey("name"));
        result.Remove("summary");
        Assert.DoesNotContain("machine", result.ToJsonString());
    }

    [Fact]
    public void A_step_has_its_own_name_everywhere()
    {
        Run solved = Folder.Piped(LateOrder, "solve --format json");
        Assert.Equal("K1/10 K1/20", solved.Ids);
        AssertJson("""["K1/20"]""", solved.Json["criticalJobs"].AsObject().Single().Value);

        string withDeadline = LateOrder.Replace("due", "deadline");
        Assert.Contains("K1/20", Names(Folder.Piped(withDeadline, "solve --format json").Json["conflict"]));
        JsonArray violations = Folder.Piped(withDeadline, "check --format json").Json["violations"].AsArray();
        Assert.Contains("K1/20", violations.SelectMany(Names));
    }

    [Fact]
    public void A_conflict_names_its_machine() =>
        Assert.Equal("P2", (string)Folder.Piped(Fixed, "solve --limit A=0 --format json").Json["conflict"]["machine"]);

    [Fact]
    public void The_lists_machine_column_keeps_its_place_and_holds_the_planned_machine() =>
        Assert.Equal(
            "type,id,agent,start,end,cost,Machine,duration,due\njob,b,B,0,2,0,L1,2,2\njob,a,A,0,2,0,L2,1,2\n",
            Folder.Piped(Choice.Replace("machine", "Machine"), "solve --format csv").Output
        );

    [Theory]
    [InlineData("id,duration,note\na,1,x", "--machines 2", "duration,note,machine")]
    [InlineData("id,Where,duration\na,P,1\nb,Q,1", "--column machine=Where", "Where,duration")]
    [InlineData("id,Machine,duration\na,P,1", "--column machine= --machines 2", "listed Machine,duration,machine")]
    [InlineData("id,Machine,duration\na,P,1\nb,Q,1", "--column machine=", "Machine,duration")]
    public void A_machine_column_is_added_last_and_only_where_the_list_has_none(
        string list,
        string options,
        string columns
    ) =>
        Assert.StartsWith(
            $"type,id,agent,start,end,cost,{columns}\n",
            Folder.Piped(list, $"solve {options} --format csv").Output
        );

    [Fact]
    public void A_workbook_has_the_loads_and_the_machine_of_a_stop()
    {
        _folder.With("jobs.csv", Fixed).Run($"solve @jobs.csv {Maintained} -o @plan.xlsx");
        Dictionary<string, List<object[]>> sheets = OutputTests.Sheets(File.ReadAllBytes(_folder["plan.xlsx"]));
        Assert.Equal(["P1", 2.0, 3.0, 75.0, 1.0, 0.0, 4.0, 1.0, 0.0], sheets["Summary"].Single(row => row[0] is "P1"));
        Assert.Equal("P1", sheets["Schedule"].Single(row => row[0] is "maintenance")[6]);
    }

    [Theory]
    [InlineData("plan.json")]
    [InlineData("plan.csv")]
    [InlineData("plan.xlsx")]
    public void A_written_plan_is_checked_as_it_was_planned(string plan)
    {
        string routing = File.ReadAllText(Folder.Example("saw-drill-paint.csv"));
        RequireRoundTrip(routing, "--start '2026-03-02 08:00' --maintain-every 2 --maintenance 10", plan);
        RequireRoundTrip(Choice, "", plan);
        RequireRoundTrip(Choice.Replace("machine", "Where"), "--column machine=Where", plan);
        RequireRoundTrip(Fixed, "--column machine= --machines 2", plan);
        RequireRoundTrip(Fixed, "--count time --maintain-every 1 --maintenance 1", plan);
    }

    private static IEnumerable<string> Names(JsonNode owner) => owner["jobs"].AsArray().Select(job => (string)job);

    private static void AssertJson(string expected, JsonNode actual) =>
        Assert.Equal(JsonNode.Parse(expected).ToJsonString(), actual.ToJsonString());

    private void RequireRoundTrip(string list, string options, string plan)
    {
        JsonNode solved = _folder
            .With("jobs.csv", list)
            .Run($"solve @jobs.csv {options} -o @{plan} --format json")
            .Json;
        Run check = _folder.Run($"check @jobs.csv {options} --order @{plan} --format json");
        AssertJson(solved["schedule"].ToJsonString(), check.Json["schedule"]);
        Assert.Equal(0, check.Exit);
    }
}
