using System.Text.Json.Nodes;
using Turnwise.Tests.Files;

namespace Turnwise.Tests.NextDay;

public sealed class PreviousPlanTests : IDisposable
{
    private const string Hours = "--unit hours --shifts \"Mon-Fri 08:00-16:00\"";

    // Monday has a and b, Tuesday c and d, and Wednesday e.
    private const string Monday =
        "id,duration,due\na,4,2026-03-02\nb,4,2026-03-02\nc,4,2026-03-03\nd,4,2026-03-03\ne,4,2026-03-03\n";

    // Only a is finished, e is wanted later, and f is new.
    private const string Tuesday =
        "id,duration,due\nf,4,2026-03-09\ne,4,2026-03-06\nd,4,2026-03-03\nc,4,2026-03-03\nb,4,2026-03-02\n";

    private readonly Folder _folder = new Folder().With("monday.csv", Monday).With("tuesday.csv", Tuesday);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("plan.json")]
    [InlineData("plan.csv")]
    [InlineData("plan.xlsx")]
    public void An_exported_plan_gives_the_changes(string plan)
    {
        _folder.Run($"check @monday.csv {Hours} --start \"2026-03-02 08:00\" -o @{plan}");
        Run run = Replan($"--previous @{plan} --freeze \"8 h\"");

        Assert.Equal("b c d e f", run.Ids);
        Assert.Equal("f", run.Changed("new"));
        Assert.Equal("a", run.Changed("gone"));
        Assert.Equal("b c d", run.Changed("frozen"));
        Assert.Equal("d b", run.Changed("moved"));
        Assert.Equal("d b", run.Changed("newlyLate"));
        Assert.Equal("e", run.Changed("noLongerLate"));
        Assert.Equal(
            """{"id":"b","from":{"start":"2026-03-02T12:00:00"},"to":{"start":"2026-03-03T08:00:00"}}""",
            run.Json["changes"]["moves"][0].ToJsonString()
        );
        Assert.True(SchemaTests.FitsResultSchema(run.Output));
    }

    [Theory]
    [InlineData("a\nb\nc\nd\ne\n")]
    [InlineData("a,b,c,d,e")]
    [InlineData("Order\na\nb\nc\nd\ne\n")]
    [InlineData("id,note\na,x\nb,x\nc,x\nd,x\ne,x\n")]
    [InlineData("""["a","b","c","d","e"]""")]
    public void Bare_ids_are_timed_afresh_though_the_first_is_gone(string plan)
    {
        _folder.With("plan.txt", plan);
        Run run = Replan("--previous @plan.txt --freeze 8");
        Assert.Equal("a", run.Changed("gone"));
        Assert.Equal("b c", run.Changed("frozen"));
    }

    [Theory]
    [InlineData("02.03.2026 12:00", "03.03.2026 08:00", "")]
    [InlineData("3/2/2026 12:00 PM", "3/3/2026 8:00 AM", "--date-order mdy")]
    public void A_plan_may_have_been_saved_by_a_spreadsheet(string first, string second, string options)
    {
        _folder.With("plan.csv", $"type;id;start;end\njob;b;{first};{second}\njob;c;{second};{second}\n");
        Assert.Equal("b", Replan($"--previous @plan.csv --freeze 0 {options}").Changed("frozen"));
    }

    [Theory]
    [InlineData("type,id,start,end\njob,b,03/02/2026 08:00,03/02/2026 09:00\n", "--date-order")]
    [InlineData("type,id,start,end\njob,b,soon,2026-03-02 09:00\n", "plan.txt, row 2, column \"start\"")]
    [InlineData("""[{"id":"b","start":"soon"}]""", "plan.txt, entry 1, start: Expected a number, or a date")]
    [InlineData("""[{"start":1}]""", "entry 1: Expected a job's id")]
    [InlineData("""[{"id":"b","sinceMaintenance":-1}]""", "zero or more")]
    [InlineData("""{"status":"infeasible"}""", "expected a result with a \"schedule\"")]
    [InlineData("""{"timeZone":"Mars","schedule":["b"]}""", "Mars")]
    [InlineData("type,id,start,end\njob,b,46083.25,46083.5\n", "row 2, column \"start\"")]
    [InlineData("b\nc\nb\n", "\"b\" twice")]
    [InlineData("[]", "no job ids")]
    public void A_bad_plan_is_refused(string plan, string reason) =>
        _folder
            .With("plan.txt", plan)
            .Run($"solve @tuesday.csv {Hours} --time-zone UTC --previous @plan.txt")
            .Refuses(reason);

    [Fact]
    public void An_array_of_numbers_is_json_under_any_name()
    {
        _folder.With("list.csv", "duration\n1\n2\n").With("plan.txt", "[2,1]");
        Assert.Equal(
            "2",
            _folder.Run("solve @list.csv --previous @plan.txt --freeze 1 --format json").Changed("frozen")
        );
    }

    [Fact]
    public void Reordered_rows_win_over_their_times()
    {
        _folder.With("plan.csv", "type,id,start,end\njob,e,8,12\njob,d,4,8\njob,c,0,4\n");
        Run run = Replan("--previous @plan.csv --freeze 8");
        Assert.Equal("e d", run.Changed("frozen"));
        Assert.Contains("The order of its rows was taken", run.Error);
    }

    [Fact]
    public void Dates_are_brought_from_the_plans_zone_to_todays()
    {
        _folder.Run(
            $"check @monday.csv {Hours} --start \"2026-03-02 08:00\" --time-zone America/New_York -o @plan.json"
        );

        // Job d was to start at noon in New York, which is 18:00 in Berlin.
        Assert.Equal("b c", Replan("--previous @plan.json --time-zone Europe/Berlin --freeze 10").Changed("frozen"));
        Assert.Equal("b c d", Replan("--previous @plan.json --time-zone Europe/Berlin --freeze 11").Changed("frozen"));
    }

    [Fact]
    public void A_clock_change_between_the_plans_counts()
    {
        _folder.With("plan.json", """[{"id":"b","start":"2026-10-25T02:30:00+01:00","end":"2026-10-25T06:30:00"}]""");
        const string Command =
            "solve @tuesday.csv --unit hours --start \"2026-10-25 01:30\" --time-zone Europe/Berlin "
            + "--previous @plan.json";
        Assert.Equal("", _folder.Run($"{Command} --freeze 2 --format json").Changed("frozen"));
        Assert.Equal("b", _folder.Run($"{Command} --freeze 2.1 --format json").Changed("frozen"));
    }

    [Fact]
    public void Numbers_are_brought_to_todays_unit()
    {
        _folder
            .With("list.csv", "id,duration\na,1\nb,1\n")
            .With(
                "plan.json",
                """{"unit":"minutes","schedule":[{"id":"b","start":60,"end":120},{"id":"a","start":120,"end":180}]}"""
            );
        Run run = _folder.Run("solve @list.csv --unit hours --previous @plan.json --freeze 2 --format json");
        Assert.Equal("b", run.Changed("frozen"));
    }

    [Fact]
    public void A_plan_that_shares_no_job_is_a_doubt()
    {
        _folder.With("plan.txt", "X1\nX2\n");
        Assert.Contains(
            "plan.txt shares no job with the list",
            Replan("--previous @plan.txt").Doubts().Replace(_folder.Root, "")
        );
        _folder.Run($"solve @tuesday.csv {Hours} --previous @plan.txt --strict").Refuses("shares no job");
    }

    [Fact]
    public void Jobs_that_go_by_their_place_are_doubted_once_some_are_gone()
    {
        _folder.With("list.csv", "duration\n1\n2\n").With("plan.txt", "3\n1\n2\n");
        Assert.Contains(
            "The list has no ids",
            _folder.Run("solve @list.csv --previous @plan.txt --format json").Doubts()
        );
    }

    [Theory]
    [InlineData("plan.json")]
    [InlineData("plan.csv")]
    public void Steps_and_machines_may_be_gone(string plan)
    {
        _folder
            .With("first.csv", "id,step,machine,duration\nK1,10,Saw,1\nK1,20,Drill,1\nK2,10,Saw,1\nK2,20,Drill,1\n")
            .With("second.csv", "id,step,machine,duration\nK2,20,Drill,1\n")
            .Run($"check @first.csv -o @{plan}");
        Run run = _folder.Run($"solve @second.csv --previous @{plan} --freeze 9 --format json");
        Assert.Equal("K1", run.Changed("gone"));
        Assert.Equal("K2", run.Changed("frozen"));
        Assert.Equal("", run.Changed("new") + run.Doubts());
    }

    [Theory]
    [InlineData("--freeze 8", "--freeze: This needs a previous plan")]
    [InlineData("--then moves", "--then: This needs a previous plan")]
    [InlineData("--then late-jobs --then fewest", "--then: Expected")]
    [InlineData("--previous @monday.csv --freeze soon", "--freeze:")]
    [InlineData("--previous @monday.csv --freeze -1", "--freeze:")]
    [InlineData("--previous @monday.csv -o @monday.csv", "is an input")]
    public void Bad_options_are_refused(string options, string reason) =>
        _folder.Run($"solve @tuesday.csv {Hours} {options}").Refuses(reason);

    [Fact]
    public void A_problem_has_the_plan_inline_and_never_as_a_file()
    {
        const string Jobs = """ "jobs":[{"id":"a","duration":1},{"id":"b","duration":5}],"freeze":1 """;
        string[] plans = ["""["b","a"]""", """[{"id":"b"},{"id":"a"}]""", """{"version":1,"schedule":[{"id":"b"}]}"""];
        foreach (string problem in plans.Select(plan => $$"""{{{Jobs}},"previous":{{plan}}}"""))
        {
            Assert.Equal("b", Folder.Piped(problem, "solve --format json").Changed("frozen"));
            Assert.True(SchemaTests.FitsProblemSchema(problem));
        }

        string path = JsonValue.Create(_folder["monday.csv"]).ToJsonString();
        Folder.Piped($$"""{{{Jobs}},"previous":{{path}}}""", "solve").Refuses("No file is opened");
    }

    /// <summary>A list whose times are all midnights means whole days. Each list is judged by itself.</summary>
    [Theory]
    [InlineData("plan.json")]
    [InlineData("plan.csv")]
    [InlineData("plan.xlsx")]
    public void A_previous_due_date_keeps_its_meaning_when_the_list_gains_or_loses_a_time(string plan)
    {
        const string Options = "--start 2026-10-01 --unit hours --format json";
        _folder.With("noon.csv", "id,duration,due\na,14,2026-10-01 12:00\nb,1,2026-10-03 00:00\n");
        _folder.With("days.csv", "id,duration,due\na,14,2026-10-01 00:00\nb,1,2026-10-03 00:00\n");

        _folder.Run($"check @noon.csv {Options} -o @{plan}");
        Assert.Equal("a", _folder.Run($"check @days.csv {Options} --previous @{plan}").Changed("noLongerLate"));

        _folder.Run($"check @days.csv {Options} -o @{plan}");
        Assert.Equal("a", _folder.Run($"check @noon.csv {Options} --previous @{plan}").Changed("newlyLate"));
    }

    [Fact]
    public void Check_and_front_keep_the_freeze()
    {
        _folder.With("list.csv", "id,agent,duration\na,A,1\nb,B,1\n").With("plan.txt", "b\na\n");
        const string Options = "@list.csv --previous @plan.txt --freeze 1 --then moves --format json";

        Run check = _folder.Run($"check {Options}");
        Assert.Equal("first", (string)check.Json["violations"][0]["rule"]);
        Assert.Single(check.Json["changes"]["moved"].AsArray());
        Assert.Contains("--then has no effect here", check.Error);
        Assert.Equal("(2, 1)", _folder.Run($"front {Options}").Points);
    }

    [Fact]
    public void A_further_measure_is_reported_with_its_proof()
    {
        // The worst delay is 4 whichever of a and b is last.
        const string List = "id,duration,due\nz,4,0\na,2,5\nb,1,5\n";
        Run run = Folder.Piped(List, "solve --then late-jobs --then Makespan --format json");
        Assert.Equal(
            """[{"measure":"late-jobs","value":2,"proven":true},{"measure":"makespan","value":7,"proven":true}]""",
            run.Json["then"].ToJsonString()
        );
        Assert.True(SchemaTests.FitsResultSchema(run.Output));
        Assert.Contains("Then 2 late orders: proven", Folder.Piped(List, "solve --then late-jobs").Output);
    }

    private Run Replan(string options) =>
        _folder.Run($"solve @tuesday.csv {Hours} --start \"2026-03-03 08:00\" {options} --format json");
}
