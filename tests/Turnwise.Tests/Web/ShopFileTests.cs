using System.Text;
using System.Text.Json.Nodes;
using Turnwise.Planning.UseCases;

namespace Turnwise.Tests.Web;

/// <summary>A planner's edits over a list, as the tool reads them from a shop file and the board times them.</summary>
public sealed class ShopFileTests : IDisposable
{
    private const string Three = "id,agent,duration,due,Part\na,A,2,2,Hinge\nb,B,2,4,Lid\nc,C,2,6,Cup\n";
    private const string Dated = "id,machine,hours,due\na,Lathe,2,2026-03-02\nb,Lathe,2,2026-03-02\n";
    private const string Start = """ "start": "2026-03-02 08:00" """;

    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Check_scores_the_chosen_plan_and_solve_keeps_the_lock_and_the_lists_own_columns()
    {
        const string Edits =
            """{"jobs": [{"job": "a", "lockStart": "4"}, {"job": "b", "duration": "1", "due": "9"}]}""";
        _folder.With("shop.json", Shop(Three, edits: Edits, plan: """{"order": ["b", "c", "a"]}"""));
        Assert.Equal("b c a", _folder.Run("check @shop.json --format json").Ids);

        string csv = _folder.Run("solve @shop.json --format csv").Output;
        Assert.Contains("job,a,A,4,6,4,2,2,Hinge", csv);
        Assert.Matches(@"job,b,B,\d,\d,0,1,9,Lid", csv);
    }

    [Fact]
    public void An_option_wins_over_the_shops_setting()
    {
        _folder.With("shop.json", Shop(Three, settings: """{"maintainEvery": "1", "maintenance": "1"}"""));
        Assert.Equal("a b maintenance c", _folder.Run("solve @shop.json --maintain-every 2 --format json").Ids);
    }

    [Theory]
    [InlineData("""{"job": "a", "done": true, "doneOn": ""}""", "b maintenance c")]
    [InlineData("""{"job": "a", "done": true}""", "b c")]
    public void A_job_that_is_done_has_worn_its_machine_unless_that_is_counted_already(string edit, string ids)
    {
        const string Settings =
            """{"maintainEvery": 2, "maintenance": 1, "agents": {"A": {"limit": 0}}, "first": ["a"]}""";
        Assert.Equal(ids, Solve(Shop(Three, Settings, $$"""{"jobs": [{{edit}}]}""")).Ids);
    }

    [Theory]
    [InlineData("9*A + B", "b c")]
    [InlineData("9*f1 + f2", "b c")]
    [InlineData("f3", "c b")]
    [InlineData("A", "b c")]
    public void A_customer_whose_orders_are_done_costs_nothing_in_the_objective(string objective, string ids)
    {
        const string List = "id,agent,duration\na,A,1\nb,B,1\nc,C,2\n";
        string settings = $$"""{"objective": "{{objective}}"}""";
        Assert.Equal(ids, Solve(Shop(List, settings, """{"jobs": [{"job": "a", "done": true}]}""")).Ids);
    }

    [Fact]
    public void A_job_no_longer_waits_for_one_that_is_done() =>
        Assert.Equal(
            "b",
            Solve(Shop("id,duration,after\na,1,\nb,1,a", edits: """{"jobs": [{"job": "a", "done": true}]}""")).Ids
        );

    [Fact]
    public void One_machine_of_a_group_can_be_down()
    {
        const string Edits =
            """{"downtime": [{"machine": "Lathe 1", "from": "2026-03-02T08:00", "to": "2026-03-02T20:00"}]}""";
        string settings = $$"""{ {{Start}}, "cost": "completion", "machines": { "Lathe": { "copies": 2 } } }""";
        JsonArray schedule = Solve(Shop(Dated, settings, Edits)).Json["schedule"].AsArray();
        Assert.Equal(["Lathe 2", "Lathe 2"], schedule.Select(entry => (string)entry["machine"]));
    }

    [Fact]
    public void A_lock_whose_time_has_passed_runs_first_with_a_notice()
    {
        Run run = Solve(Shop(Dated, $"{{{Start}}}", """{"jobs": [{"job": "b", "lockStart": "2026-03-01T08:00"}]}"""));
        Assert.Equal("b a", run.Ids);
        Assert.Contains("\"b\" is locked at a time that has passed", run.Error);
    }

    [Fact]
    public void A_lock_that_frozen_work_overruns_follows_that_work_with_a_notice()
    {
        const string Settings = """{"previous": ["a", "b", "c"], "freeze": 1}""";
        Run run = Solve(Shop(Three, Settings, """{"jobs": [{"job": "c", "lockStart": "1"}]}"""));
        Assert.Equal("a c b", run.Ids);
        Assert.Contains("The frozen work leaves \"c\" no way", run.Error);
    }

    [Fact]
    public void An_added_order_gives_way_to_the_lists_own()
    {
        const string Edits = """
            {"added": [{"id": "a", "customer": "A", "steps": [{"duration": "9"}]},
                       {"id": "r", "customer": "b", "due": "7", "steps": [{"duration": "1"}]}]}
            """;
        Run run = Solve(Shop(Three, edits: Edits));
        Assert.Equal("a b c r", run.Ids);
        Assert.Equal(["A", "B", "C"], run.Json["costs"].AsObject().Select(cost => cost.Key));
        Assert.Contains("The list now has \"a\"", run.Error);
    }

    [Theory]
    [InlineData("""{"jobs": [{"job": "a", "duration": "-1"}]}""", "Expected a duration for \"a\"")]
    [InlineData("""{"jobs": [{"job": "a", "due": "2026-03-02"}]}""", "since the list has no dates")]
    [InlineData("""{"jobs": [7]}""", "edits.jobs")]
    [InlineData("""{"added": [{"id": "r"}]}""", "needs an id, a customer and a duration")]
    [InlineData("""{"added": [{"id": "r", "customer": "A", "steps": [{"duration": "1", "machine": ""}]}]}""", "\"r\"")]
    [InlineData("""{"downtime": [{"from": "1", "to": "2"}]}""", "only in a plan with dates")]
    public void A_bad_edit_is_refused(string edits, string part) => Solve(Shop(Three, edits: edits)).Refuses(part);

    [Theory]
    [InlineData("""["a", "b", "c"]""", Status.Optimal)]
    [InlineData("""["b", "a", "c"]""", Status.Feasible)]
    public void A_proof_holds_only_for_the_costs_that_it_was_found_for(string order, Status status)
    {
        string plan = $$"""{"order": {{order}}, "proof": {"isOptimal": true, "costs": ["0/1", "0/1", "0/1"]} }""";
        Assert.Equal(status, Time(Shop(Three, plan: plan)).Status);
    }

    [Theory]
    [InlineData(0, Status.Optimal)]
    [InlineData(1, Status.Feasible)]
    public void A_proof_holds_only_for_the_measures_that_it_was_found_for(int late, Status status)
    {
        string proof = $$"""{"isOptimal": true, "costs": ["0/1", "0/1", "0/1"], "measures": ["{{late}}/1"]}""";
        string plan = $$"""{"order": ["a", "b", "c"], "proof": {{proof}} }""";
        Assert.Equal(status, Time(Shop(Three, settings: """{"then": "late-jobs"}""", plan: plan)).Status);
    }

    [Fact]
    public void A_job_that_the_plan_lacks_goes_last() =>
        Assert.Equal(
            ["c", "a", "b"],
            Time(Shop(Three, plan: """{"order": ["c", "gone", "a"]}""")).Schedule.Select(entry => entry.Job.Id)
        );

    private static SolveOutcome Time(string shop)
    {
        byte[] body = Encoding.UTF8.GetBytes(JsonNode.Parse(shop)["shop"].ToJsonString());
        var upload = Upload.Parse(body, CancellationToken.None);
        return new BoardPlanner(upload, upload.Read(), new SolveOptions(), CancellationToken.None).Time();
    }

    private static string Shop(string list, string settings = "{}", string edits = "{}", string plan = "null")
    {
        var shop = new JsonObject
        {
            ["version"] = 1,
            ["name"] = "orders.csv",
            ["content"] = Convert.ToBase64String(Encoding.UTF8.GetBytes(list)),
            ["settings"] = JsonNode.Parse(settings),
            ["edits"] = JsonNode.Parse(edits),
            ["plan"] = JsonNode.Parse(plan),
        };
        return new JsonObject { ["shop"] = shop }.ToJsonString();
    }

    private Run Solve(string shop) => _folder.With("shop.json", shop).Run("solve @shop.json --format json");
}
