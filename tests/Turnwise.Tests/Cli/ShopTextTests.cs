using static Turnwise.Tests.Cli.ShopLists;

namespace Turnwise.Tests.Cli;

public class ShopTextTests
{
    [Fact]
    public void Each_machine_has_its_load_and_its_sequence()
    {
        string text = Folder.Piped(Fixed, $"solve {Maintained}").Output;
        Assert.Contains("3 jobs of 2 agents, on 2 machines, maintenance every 1 job.", text);
        Assert.Contains(
            """
            Machine  Jobs  Running time  Load  Stops  Ends
            P1          2             3   75%      1     4
            P2          1             2   50%            2
            """,
            text
        );
        Assert.Contains(
            """
            Machine  Start  End  Job            Agent  Due  Late by  Cost
            P1           0    2  a1             A        2              0
            P1           2    3  (maintenance)
            P1           3    4  b1             B        4              0
            P2           0    2  a2             A        1        1     1
            """,
            text
        );
    }

    [Fact]
    public void Each_machine_has_a_lane_with_its_stops()
    {
        string[] lanes = Lanes(Folder.Piped(Fixed, $"solve {Maintained}"));
        Assert.Equal(2, lanes.Length);
        Assert.Matches("^P1 │█{36}m{18}█{18}│  75%$", lanes[0]);
        Assert.Matches("^P2 │█{36} {36}│  50%$", lanes[1]);
    }

    [Fact]
    public void Closed_time_is_each_machines_own_and_no_part_of_its_load()
    {
        const string Problem = """
            {
              "start": "2026-03-02 00:00", "unit": "hours",
              "machines": { "Day": { "shifts": ["Mon-Fri 00:00-12:00"] }, "Always": {} },
              "jobs": [{ "duration": 12, "machine": "Day" }, { "duration": 24, "machine": "Always" }]
            }
            """;
        string[] lanes = Lanes(Folder.Piped(Problem, "solve"));
        Assert.Matches("^Day    │█{36}·{36}│ 100%$", lanes[0]);
        Assert.Matches("^Always │█{72}│ 100%$", lanes[1]);
    }

    [Fact]
    public void A_hundred_machines_each_have_a_lane_and_the_tables_stay_short()
    {
        IEnumerable<string> rows = Enumerable
            .Range(0, 10_000)
            .Select(job => $"j{job},M{job * 7 % 100},{1 + (job % 7)}\n");
        Run run = Folder.Piped($"id,machine,duration\n{string.Concat(rows)}", "solve");
        string[] lines = run.Output.Split('\n');
        Assert.Equal(
            Enumerable.Range(0, 100).Select(machine => $"M{machine}"),
            Lanes(run).Select(lane => lane.Split(' ')[0])
        );
        Assert.InRange(lines.Length, 100, 220);
        Assert.All(lines, line => Assert.InRange(line.Length, 0, 100));
        Assert.Contains("… 95 more on M0", lines);
        Assert.Contains("… 9,940 more rows; for all of them use --format csv or -o plan.xlsx", lines);
    }

    [Fact]
    public void Only_an_orders_last_step_is_due_and_late()
    {
        string text = Folder.Piped(LateOrder, "solve").Output;
        Assert.Contains("1 order of 1 agent, in 2 steps, on 2 machines.", text);
        Assert.Matches(@"\nSaw +0 +3 +K1/10 +\w+\n", text);
        Assert.Matches(@"\nDrill +3 +5 +K1/20 +\w+ +1 +4 +4\n", text);
    }

    [Fact]
    public void A_list_narrowed_to_one_machine_looks_like_one_that_names_none() =>
        Assert.Equal(
            Folder.Piped("id,agent,duration,due\na1,A,2,2\nb1,B,1,4\n", "solve").Output,
            Folder.Piped(Fixed, "solve --where machine=P1").Output
        );

    [Fact]
    public void Each_point_of_a_front_has_its_loads() =>
        Assert.Matches(@"(?s)Point 1: .*Running time.*P2 +0 +2 +a2", Folder.Piped(Fixed, "front --schedules").Output);

    [Fact]
    public void Running_time_is_summed_up_and_advised_as_time()
    {
        const string Hours = "id,hours\na,30\nb,30\n";
        Run solved = Folder.Piped(Hours, "solve --count time --maintain-every '40 h' --maintenance 1");
        Assert.Contains("maintenance every 40 h of running time", solved.Output);
        Run refused = Folder.Piped(Hours, "solve --count time --wear-limit '40 min'");
        Assert.Contains("Try --maintain-every \"40 min\", with --maintenance", refused.Error);
    }

    [Fact]
    public void A_machines_own_wear_limit_is_mended_among_its_own_settings()
    {
        const string Problem = """
            {
              "machines": { "P": { "wearLimit": 1 }, "Q": {} },
              "jobs": [{ "duration": 1, "machine": "P" }, { "duration": 1, "machine": "P" }]
            }
            """;
        Run run = Folder.Piped(Problem, "solve");
        Assert.Equal(1, run.Exit);
        Assert.Contains("--machines", run.Error);
        Assert.DoesNotContain("--maintain-every", run.Error);
    }

    private static string[] Lanes(Run run) => Array.FindAll(run.Output.Split('\n'), line => line.Contains('│'));
}
