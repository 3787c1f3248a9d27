using System.Text.Json.Nodes;
using Turnwise.Tests.Files;

namespace Turnwise.Tests.NextDay;

/// <summary>The wear count and the family that follow from a previous plan.</summary>
public sealed class WearTests : IDisposable
{
    private const string Header = "id,duration,quantity,family,status\n";
    private const string Changes = "--unit hours --changeover 1 --maintenance 2";

    private static readonly string[] Rows =
    [
        "a,20 min,3,red",
        "b,2,7,red",
        "c,40 min,1,blue",
        "d,5,12,blue",
        "e,1,4,red",
        "f,3,5,green",
        "g,1,2,green",
    ];

    private readonly Folder _folder = new();

    public static MatrixTheoryData<string, string> RulesAndPlans =>
        new(
            [
                "--maintain-every 3",
                "--maintain-every 3 --maintain-on-change",
                "--maintain-every 5 --count pieces",
                "--maintain-every 13 --count pieces --no-pause",
                "--maintain-every 3 --count time",
                "--maintain-every \"330 min\" --count time --no-pause",
            ],
            ["json", "csv", "xlsx"]
        );

    public void Dispose() => _folder.Dispose();

    /// <summary>Each day one job is finished and gone, and the day's plan is the next day's previous one.</summary>
    [Theory]
    [MemberData(nameof(RulesAndPlans))]
    public void The_rest_of_a_plan_takes_as_long_on_each_later_day(string rule, string format)
    {
        string options = $"{Changes} {rule} --format json";
        _folder.With("list.csv", List(gone: 0));
        Run first = _folder.Run(
            $"check @list.csv {options} --since-maintenance 2 --current-family blue -o @0.{format}"
        );
        double[] ends = [.. first.Jobs().Select(job => (double)job["end"])];

        for (int day = 1; day < Rows.Length; day++)
        {
            _folder.With("list.csv", List(gone: day));
            Run run = _folder.Run($"check @list.csv {options} --previous @{day - 1}.{format} -o @{day}.{format}");
            double[] expected = [.. ends[day..].Select(end => end - ends[day - 1])];
            Assert.Equal(expected, run.Jobs().Select(job => (double)job["end"]), (one, other) =>
                Math.Abs(one - other) < 1e-4
            );
            Assert.Equal("", run.Doubts());
        }
    }

    [Theory]
    [InlineData("--maintain-every 3", "1 job")]
    [InlineData("--maintain-every 4", "4 jobs")]
    [InlineData("--wear-limit 90 --maintain-every 80 --count pieces", "23 pieces")]
    [InlineData("--maintain-every 3 --count time", "for 2 h")]
    public void Rows_that_are_marked_done_fill_what_bare_ids_lack(string rule, string wear)
    {
        _folder.With("list.csv", List("done", "done", "done", "done")).With("plan.txt", "a\nb\nc\nd\ne\n");
        Run run = _folder.Run($"check @list.csv {Changes} {rule} --previous @plan.txt --format json");
        Assert.Contains(
            $"With 4 jobs of the previous plan finished, the machine has run {wear} since its last maintenance and is "
                + "set up for \"blue\".",
            run.Error
        );
        Assert.Equal("", run.Doubts());
    }

    [Theory]
    [InlineData("type,id,start,end,Qty\njob,a,0,1.5,1200\njob,b,1.5,2,5\n")]
    [InlineData("type;id;start;end;Qty\njob;a;0;1,5;1.200\njob;b;1,5;2;5\n")]
    [InlineData("type,id,start,end,Qty\njob,a,0,1.5,\"1,200\"\njob,b,1.5,2,5\n")]
    public void A_plans_numbers_are_read_in_its_own_way(string plan)
    {
        _folder.With("list.csv", "id;duration;Qty\nb;0,5;5\n").With("plan.csv", plan);
        Run run = _folder.Run("solve @list.csv --count pieces --wear-limit 5000 --previous @plan.csv");
        Assert.Contains("has run 1,200 pieces", run.Error);
    }

    [Fact]
    public void What_nothing_tells_is_a_doubt()
    {
        _folder.With("list.csv", List(gone: 2)).With("plan.txt", "a\nb\nc\n");
        string command =
            $"check @list.csv {Changes} --maintain-every 50 --count pieces --previous @plan.txt --format json";
        string doubts = _folder.Run(command).Doubts();
        Assert.Contains("how much wear came of \"a\" and \"b\"", doubts);
        Assert.Contains("the family of \"b\"", doubts);
        Assert.Equal("", _folder.Run($"{command} --since-maintenance 0 --current-family red").Doubts());
    }

    [Theory]
    [InlineData("", "maintenance changeover e changeover f")]
    [InlineData("--since-maintenance 0", "changeover e changeover f")]
    [InlineData("--current-family red", "maintenance e changeover f")]
    public void What_is_given_wins(string options, string beginning)
    {
        Run run = After(List("done", "done", "done", "done"), $"--maintain-every 4 {options}");
        Assert.StartsWith(beginning, run.Ids);
    }

    [Theory]
    [InlineData("done,cancelled,cancelled", "", "1 job since its last maintenance and is set up for \"red\"")]
    [InlineData("done", "--where id!=b|c", "1 job since its last maintenance and is set up for \"red\"")]
    [InlineData("done,,,,,done", "", "2 jobs since its last maintenance and is set up for \"green\"")]
    [InlineData("done,done,done,done,running", "", "0 jobs since its last maintenance and is set up for \"red\"")]
    public void Only_work_that_was_done_counts(string statuses, string options, string state) =>
        Assert.Contains(state, After(List(statuses.Split(',')), $"--maintain-every 4 {options}").Error);

    [Fact]
    public void A_job_that_is_gone_out_of_turn_counts_and_is_named()
    {
        Run run = After(List(gone: 1).Replace($"{Rows[^1]},\n", ""), "--maintain-every 4");
        Assert.Contains("has run 2 jobs", run.Error);
        Assert.Contains("planned after work that is not: \"g\".", run.Error);
    }

    [Fact]
    public void A_running_job_has_used_the_time_that_no_longer_remains()
    {
        _folder.With("first.csv", "id,duration\na,2\nb,5\n");
        _folder.With("second.csv", "id,duration,remaining,status\na,2,0,done\nb,5,1,running\n");
        const string Rule = "--count time --maintain-every 20 --maintenance 1";
        _folder.Run($"check @first.csv {Rule} -o @plan.json");
        Assert.Contains("has run for 6 since", _folder.Run($"solve @second.csv {Rule} --previous @plan.json").Error);
    }

    [Fact]
    public void No_change_is_allowed_from_a_family_that_is_gone()
    {
        _folder
            .With("list.csv", "id,duration,family\nb,1,blue\n")
            .With("plan.json", """[{"id":"a","family":"red"},"b"]""");
        Assert.Equal(1, _folder.Run("solve @list.csv --changeover never --previous @plan.json").Exit);
    }

    [Fact]
    public void Each_copy_in_a_group_has_its_own_count_also_in_a_saved_problem()
    {
        const string Plan = """
            {"machines":[{"name":"Lathe 3","sinceMaintenance":1}],"schedule":[
              {"id":"x","machine":"Lathe 1"},{"id":"y","machine":"Lathe 1"},{"id":"z","machine":"Lathe 2"},
              {"id":"a","machine":"Lathe 1"},{"id":"b","machine":"Lathe 2"},{"id":"c","machine":"Lathe 3"}]}
            """;
        var request = new Reader()
            .With("jobs", "id,duration,machine,status\nz,1,Lathe,cancelled\na,1,Lathe,\nb,1,Lathe,\nc,1,Lathe,\n")
            .With("machines", "machine,copies\nLathe,3\n")
            .With("plan", Plan)
            .Read("--machines machines --maintain-every 2 --maintenance 5 --previous plan --freeze 99");
        string saved = Reader.Saved(request);

        Run run = Folder.Piped(saved, "solve --format json");

        IEnumerable<JsonNode> machines = run.Json["machines"].AsArray();
        Assert.Equal("2 0 1", string.Join(' ', machines.Select(machine => $"{machine["sinceMaintenance"] ?? 0}")));
        Assert.Equal(6, (int)run.Job("a")["end"]);
        Assert.Equal("x y z", run.Changed("gone"));
        Assert.True(SchemaTests.FitsProblemSchema(saved));
    }

    [Fact]
    public void A_plan_with_columns_of_wear_can_be_read_as_a_list()
    {
        string options = $"{Changes} --maintain-every 3 --count time --since-maintenance 1 --current-family red";
        _folder.With("list.csv", List(gone: 0)).Run($"check @list.csv {options} -o @plan.csv");
        Run again = _folder.Run($"check @plan.csv {options} --strict --format csv");
        Assert.Equal(
            File.ReadAllLines(_folder["plan.csv"]),
            again.Output.TrimEnd().Split('\n').Select(line => line.TrimEnd())
        );
    }

    private static string List(int gone) => Header + string.Concat(Rows[gone..].Select(row => $"{row},\n"));

    private static string List(params string[] statuses) =>
        Header + string.Concat(Rows.Select((row, index) => $"{row},{statuses.ElementAtOrDefault(index)}\n"));

    /// <summary>Today's list, after a plan of all rows in their order.</summary>
    private Run After(string list, string options)
    {
        _folder.With("first.csv", List(gone: 0)).Run($"check @first.csv {Changes} --maintain-every 4 -o @plan.json");
        return _folder
            .With("list.csv", list)
            .Run($"check @list.csv {Changes} {options} --previous @plan.json --format json");
    }
}
