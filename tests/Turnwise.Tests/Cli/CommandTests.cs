using System.Globalization;
using System.Text;
using Turnwise.Planning.Settings;

namespace Turnwise.Tests.Cli;

public class CommandTests
{
    private const string Pair = "id,agent,duration,due,weight\na,A,1,4,3\nb,B,1,0,2\n";
    private const string Worn = "--cost lateness --maintain-every 1 --maintenance 8";

    [Fact]
    public void Solve_gives_the_documented_result()
    {
        Run run = Folder.Piped(Pair, $"solve {Worn} --format json");
        Assert.Equal((0, ""), (run.Exit, run.Error));
        Assert.Equal(
            """
            {"version":1,"status":"optimal","summary":{"orders":2,"onTimeJobs":1,"lateJobs":1,"totalTardiness":10,"maxTardiness":10,"end":10,"machines":[{"load":0.2,"runningTime":2,"maintenanceTime":8,"changeoverTime":0,"openTime":10}]},"objective":11,"costs":{"A":-9,"B":20},"criticalJobs":{"A":["a"],"B":["b"]},"schedule":[{"type":"job","id":"a","agent":"A","start":0,"end":1,"cost":-9,"due":4},{"type":"maintenance","start":1,"end":9},{"type":"job","id":"b","agent":"B","start":9,"end":10,"cost":20,"due":0}]}
            """,
            run.Json.ToJsonString()
        );
    }

    [Fact]
    public void Front_gives_points_and_on_request_their_schedules()
    {
        Assert.Equal("point,A,B\n1,-9,20\n2,18,2\n", Folder.Piped(Pair, $"front {Worn} --format csv").Output);
        Assert.Equal(
            "b",
            $"{Folder.Piped(Pair, $"front {Worn} --schedules --format json").Json["points"][1]["schedule"][0]["id"]}"
        );
        Folder.Piped(Long(4000), "front --schedules").Refuses("--schedules", "5,000,000");
    }

    [Fact]
    public void No_schedule_is_status_one_with_remedies_that_work()
    {
        Run run = Folder.Piped(Pair, $"solve {Worn} --limit A=0 --limit B=5 --format json");
        Assert.Equal((1, "infeasible"), (run.Exit, $"{run.Json["status"]}"));
        Assert.Equal("""[{"agent":"A","limit":18},{"agent":"B","limit":20}]""", run.Json["remedies"].ToJsonString());
        Assert.Equal(0, Folder.Piped(Pair, $"solve {Worn} --limit A=18 --limit B=5").Exit);
    }

    [Fact]
    public void Time_out_with_no_schedule_is_status_three() =>
        Assert.Equal(3, Folder.Piped(Long(300), "solve --method reference --time-limit 0").Exit);

    [Fact]
    public void Check_says_what_beats_an_order_and_fails_on_a_broken_rule()
    {
        Run run = Folder.Piped(Pair, "check --format json");
        Assert.Equal((0, """{"A":0,"B":2}"""), (run.Exit, run.Json["dominatedBy"]["costs"].ToJsonString()));
        run = Folder.Piped(Pair, "check --limit B=3 --format json");
        Assert.Equal((1, "limit"), (run.Exit, $"{run.Json["violations"][0]["rule"]}"));
    }

    [Fact]
    public void Options_win_over_the_file()
    {
        const string Problem =
            """{"jobs":[{"agent":"A","duration":2,"due":5},{"agent":"B","duration":3,"due":5}],"cost":"lateness","agents":{"A":{"limit":-3},"B":{"cost":"completion"}}}""";
        Assert.Equal("(-3, 5)", Folder.Piped(Problem, "front --format json").Points);
        Assert.Equal(
            "(-3, 0) (0, -2)",
            Folder.Piped(Problem, "front --limit A=9 --cost B=lateness --format json").Points
        );
    }

    [Fact]
    public void Focus_fair_and_ranked_goals_choose_their_points()
    {
        const string List = "agent,duration\nKey,1\nX,1\nY,1\nKey,1";
        Assert.Equal("(2, 4) (4, 2)", Folder.Piped(List, "front --focus key --format json").Points);
        Assert.Equal(
            """{"Key":4,"X":2,"Y":1}""",
            Folder.Piped(List, "solve --objective Y --objective X --format json").Json["costs"].ToJsonString()
        );

        // The front is (0, 18), (4, 14), (13, 8), (18, 5) and (27, 0), so the least regret is 13 of 27.
        Assert.Equal(
            "0.481482",
            $"{Folder.Call(["solve", Folder.Example("two-agents.csv"), "--objective", "fair", "--format", "json"]).Json["objective"]}"
        );
    }

    [Fact]
    public void A_limit_may_spell_out_its_unit() =>
        Assert.Equal(
            [0, 1],
            new[] { "2 h", "119 min" }.Select(limit =>
                Folder.Piped("hours,due\n3,1", $"solve --limit 'All={limit}'").Exit
            )
        );

    [Fact]
    public void Jobs_with_no_due_date_are_counted_in_a_notice() =>
        Assert.Contains("2 jobs have no due date", Folder.Piped("duration,due\n1,\n1,\n1,0", "solve").Error);

    [Theory]
    [InlineData("from,to,time\nred,white,9\nwhite,red,2")]
    [InlineData(";Red;White\nRed;;9\nWhite;2;")]
    [InlineData("""{"red":{"white":9},"white":{"red":2}}""")]
    public void Changeovers_come_from_a_second_file(string matrix)
    {
        using Folder folder = new Folder()
            .With("jobs.csv", "id,duration,family\nr,1,red\nw,1,white")
            .With("times", matrix);
        Run run = folder.Run("solve @jobs.csv --changeovers @times --format json");
        Assert.Equal(("w changeover r", 4), (run.Ids, (int)run.Json["objective"]));
        Assert.Contains("changeovers", run.Error);
    }

    [Fact]
    public void Long_results_are_summarised_with_the_way_to_the_rest()
    {
        Assert.All(["solve", "front"], command =>
        {
            string text = Folder.Piped(Long(500), command).Output;
            Assert.InRange(text.Count('\n'), 20, 85);
            Assert.Contains("--format csv", text);
        });
    }

    [Theory]
    [InlineData("solve", 0)]
    [InlineData("front", 0)]
    [InlineData("solve --format csv", 0)]
    [InlineData("solve --format json", 0)]
    [InlineData("solve --limit nobody=1", 2)]
    public void Names_cannot_steer_the_terminal(string command, int exit)
    {
        Run run = Folder.Call(
            [.. command.Split(' '), "-"],
            Encoding.UTF8.GetBytes("id,agent,duration\n\e]0;x\a,\e[2JA\u009b,1\nb,B\u202e,2"),
            screen: true
        );
        Assert.Equal(exit, run.Exit);
        Assert.Contains("[2JA", run.Output + run.Error, StringComparison.Ordinal);
        Assert.All(["\e]", "\e[2J", "\a", "\u009b"], code =>
            Assert.DoesNotContain(code, run.Output + run.Error, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Help_has_examples_and_every_setting()
    {
        string help = string.Concat(
            new[] { "solve", "front", "check", "promise" }.Select(command => Folder.Call([command, "--help"]).Output)
        );
        Assert.All(Setting.All.Where(setting => !setting.IsPartOfOrder), setting =>
            Assert.Matches($@"(?m)^  {setting.Option}\s", help)
        );
        Assert.Contains("turnwise solve orders.csv", Folder.Call([]).Output);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("zh-CN")]
    [InlineData("ar-SA")]
    [InlineData("sv-SE")]
    public void The_culture_changes_nothing(string culture)
    {
        const string List =
            "ID,CLIENT,DURATION (MIN),DUE,WEIGHT\nI,Iris,1.5,2026-04-03,1\ni,IRIS,1250.25,4 APRIL 2026,2.5\nx,Oak,7,2026-04-03 09:00,1";
        string[] commands =
        [
            "solve --format text",
            "front --format csv",
            "check --format json",
            "solve --limit iris=-9999.5",
        ];
        Run[] invariant = RunAll(CultureInfo.InvariantCulture);
        Assert.Equal([0, 0, 0, 1], invariant.Select(run => run.Exit));
        Assert.Equal(invariant, RunAll(new CultureInfo(culture)));

        Run[] RunAll(CultureInfo current)
        {
            CultureInfo.CurrentCulture = current;
            CultureInfo.CurrentUICulture = current;
            return
            [
                .. commands.Select(command =>
                    Folder.Piped(
                        List,
                        $"{command} --cost LATENESS --start '2026-04-03 08:00' --shifts 'FRI 08:00-17:00'"
                    )
                ),
            ];
        }
    }

    internal static string Long(int jobs) =>
        string.Join(
            '\n',
            Oracle
                .Lists.Busy(jobs)
                .Jobs.Select(job => $"{job.Id},{job.Agent},{job.Duration},{job.Due},{job.Weight}")
                .Prepend("id,agent,duration,due,weight")
        );
}
