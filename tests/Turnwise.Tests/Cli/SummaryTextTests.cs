using System.Text;
using System.Text.Json.Nodes;
using Turnwise.Cli.Terminals;
using Turnwise.Planning.Views;
using static Turnwise.Tests.Cli.ShopLists;

namespace Turnwise.Tests.Cli;

public class SummaryTextTests
{
    private const string Start = "--start '2026-12-21 06:00'";

    [Theory]
    [InlineData("duration,due\n2,2\n3,1", "", "1 of 2 orders on time, the worst late by 4, done at time 5")]
    [InlineData("hours,due\n2,2\n3,1", "", "1 of 2 orders on time, the worst 4 h late, done after 5 h")]
    [InlineData("duration\n2\n3", "", "2 orders without a due date, done at time 5")]
    [InlineData("duration,due\n2,2\n3,", "", "1 of 1 order on time, 1 more without a due date, done at time 5")]
    [InlineData("hours,due\n2,2026-12-21", Start, "1 of 1 order on time, done on 21 December at 08:00")]
    [InlineData("hours,due\n510,2027-01-04", Start, "0 of 1 order on time, the worst 6 days 12 h late, done on 11 January")]
    [InlineData("hours\n18", Start, "1 order without a due date, done on 21 December")]
    [InlineData("hours\n9000", Start, "1 order without a due date, done on 31 December 2027")]
    [InlineData(LateOrder, "", "0 of 1 order on time, the worst late by 4, done at time 5")]
    public void The_first_line_says_what_a_planner_asks_first(string list, string options, string headline) =>
        Assert.StartsWith($"{headline}\nThis order keeps every rule", Folder.Piped(list, $"check {options}").Output);

    [Theory]
    [InlineData(1, "1 s")]
    [InlineData(61, "2 min")]
    [InlineData(3541, "1 h")]
    [InlineData(9000, "2 h 30 min")]
    [InlineData(86_399, "1 day")]
    [InlineData(86_401, "1 day 1 h")]
    [InlineData(7 * 86_400, "7 days")]
    public void A_delay_is_never_understated(long seconds, string text) => Assert.Equal(text, DelayText.Of(seconds));

    [Fact]
    public void A_broken_rule_stands_right_under_the_headline() =>
        Assert.StartsWith(
            "1 of 1 order on time, done at time 2\nThis order breaks 1 rule\n  - ",
            Folder.Piped("duration,due,deadline\n2,5,1", "check").Output
        );

    [Fact]
    public void Late_orders_in_the_middle_of_a_long_schedule_are_listed_worst_first()
    {
        IEnumerable<string> rows = Enumerable.Range(1, 200).Select(job => $"j{job},1,{(job is > 50 and <= 90 ? 50 : 200)}\n");
        string[] lines = Folder.Piped($"id,duration,due\n{string.Concat(rows)}", "check").Output.Split('\n');
        string[] late = [.. lines.SkipWhile(line => !line.StartsWith("Late order")).Skip(1).TakeWhile(line => line != "")];
        Assert.Contains("Total delay  820 (40 late orders)", lines);
        Assert.Equal(Enumerable.Range(61, 30).Reverse().Select(job => $"j{job}"), late[..^1].Select(line => line[..3]));
        Assert.Equal("… 10 more late orders; for all of them use -o plan.xlsx", late[^1]);
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("check")]
    public void Json_has_the_summary(string command)
    {
        const string Expected = """
            {
              "orders": 3, "onTimeJobs": 2, "lateJobs": 1, "totalTardiness": 1, "maxTardiness": 1, "end": 4,
              "machines": [
                { "name": "P1", "load": 0.75, "runningTime": 3, "maintenanceTime": 1, "changeoverTime": 0, "openTime": 4 },
                { "name": "P2", "load": 0.5, "runningTime": 2, "maintenanceTime": 0, "changeoverTime": 0, "openTime": 4 }
              ]
            }
            """;
        JsonNode summary = Folder.Piped(Fixed, $"{command} {Maintained} --format json").Json["summary"];
        Assert.Equal(JsonNode.Parse(Expected).ToJsonString(), summary.ToJsonString());
    }

    [Theory]
    [InlineData(true, 17, "Job  Agent   Cost")]
    [InlineData(true, 16, "Job  Agent")]
    [InlineData(true, 5, "Job")]
    [InlineData(false, 5, "Job  Agent   Cost")]
    public void Only_a_narrow_screen_loses_columns(bool isScreen, int width, string header)
    {
        var output = new MemoryStream();
        var terminal = new Terminal(() => Stream.Null, output, Stream.Null) { OutputIsScreen = isScreen };
        var writer = new ConsoleWriter(terminal) { Width = width };
        var table = new TextTable(
            new TextColumn("Job"),
            new TextColumn("Agent", Importance: Importance.Useful),
            new TextColumn("Cost", Importance: Importance.Extra)
        );
        table.AddRow(["a", "Birch!", "1"]);
        table.Write(writer);
        writer.Flush();
        Assert.Matches($"{header}(\e\\[0m)?\n", Encoding.UTF8.GetString(output.ToArray()));
    }
}
