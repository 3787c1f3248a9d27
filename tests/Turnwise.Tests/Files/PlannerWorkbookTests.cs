using System.Text.Json.Nodes;

namespace Turnwise.Tests.Files;

public sealed class PlannerWorkbookTests : IDisposable
{
    /// <summary>In this order, b runs over the night and is late, and c is later still.</summary>
    private const string TwoDays = """
        id,agent,hours,due,Colour
        a,Acme,6,2026-03-02,Red
        b,Birch,4,2026-03-02,Blue
        c,Acme,1,2026-02-28,Grey
        """;

    private const string Shop = "--start '2026-03-02 08:00' --shifts 'Mon-Fri 08:00-16:00'";

    private readonly Folder _folder = new();

    private byte[] Plan => File.ReadAllBytes(_folder["plan.xlsx"]);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void It_opens_on_the_headline_with_the_status_where_programs_read_it()
    {
        List<object[]> summary = Write(TwoDays, $"check {Shop}")["Summary"];
        Assert.Equal("1 of 3 orders on time, the worst 2 days 11 h late, done on 3 March at 11:00", summary[0][0]);
        Assert.Equal(["status", "feasible"], summary[1][..2]);
        Assert.StartsWith("This order keeps every rule", (string)summary[2][0]);
        Assert.Equal("2 days 21 h", summary.Single(row => row[0] is "total delay")[1]);
    }

    [Fact]
    public void A_doubt_stands_above_the_figures()
    {
        const string Problem = "id,machine,duration,due\na,P1,1,5\nb,,1,5\nc,P2,1,5";
        List<object[]> summary = Write(Problem, "solve")["Summary"];
        Assert.Contains("1 doubt", (string)summary[2][0]);
        Assert.Equal("doubt", summary[3][0]);
    }

    [Fact]
    public void Late_rows_say_by_how_much_and_are_listed_worst_first()
    {
        Dictionary<string, List<object[]>> sheets = Write(TwoDays, $"check {Shop}");
        Assert.Equal(
            [
                ["Colour", "Late by", "Late by (hours)"],
                ["Red", null, null],
                ["Blue", "10 h", 10.0],
                ["Grey", "2 days 11 h", 59.0],
            ],
            sheets["Schedule"].Select(row => row[^3..])
        );
        Assert.Equal(
            ["c", "Acme", "2 days 11 h", 59.0, new DateTime(2026, 2, 28), March(3, 11), 1.0, "Grey"],
            sheets["Late orders"][1]
        );
        Assert.Equal(["order", "c", "b"], sheets["Late orders"].Select(row => row[0]));
    }

    [Fact]
    public void A_table_has_a_filter_a_frozen_header_and_widths_that_fit()
    {
        Write($"id,duration,note\na,1,{new string('x', 30)}", "solve");
        string sheet = Xlsx.Part(Plan, "xl/worksheets/sheet2.xml");
        Assert.Contains("<autoFilter ref=\"A1:I2\"", sheet);
        Assert.Contains("state=\"frozen\"", sheet);
        Assert.Matches("<col min=\"8\" max=\"8\" width=\"3[0-9]\"", sheet);
    }

    [Fact]
    public void A_dispatch_list_goes_by_day_and_carries_on_an_unfinished_job()
    {
        List<object[]> dispatch = Write(TwoDays, $"check {Shop}")["Dispatch"];
        Assert.Equal(["start", "end", "job", "agent", "Late by", "hours", "due", "Colour"], dispatch[0]);
        Assert.Equal(
            [
                [March(2, 0), null, null],
                [March(2, 8), "a", "Red"],
                [March(2, 14), "b", "Blue"],
                [March(3, 0), null, null],
                [March(2, 14), "b (continued)", "Blue"],
                [March(3, 10), "c", "Grey"],
            ],
            dispatch.Skip(1).Select(row => new[] { row[0], row[2], row[^1] })
        );
    }

    [Fact]
    public void Any_machines_name_gives_a_sheet_of_its_own_and_the_plan_is_still_found()
    {
        string longName = new('x', 40);
        string[] machines = ["A:B", "a*b", "[1]?", "Schedule", "Machines", "Joe'", $"{longName}1", $"{longName}2"];
        JsonArray jobs = [.. machines.Select(machine => new JsonObject { ["duration"] = 1, ["machine"] = machine })];
        Dictionary<string, List<object[]>> sheets = Write(jobs.ToJsonString(), "solve");
        Assert.Equal(
            ["A-B", "a-b 2", "-1--", "Schedule", "Machines", "Joe-", $"{longName[..21]}…", $"{longName[..19]}… 2"],
            sheets.Keys.Skip(2).Select(name => name["Dispatch ".Length..])
        );
        Assert.Equal(machines, sheets.Values.Skip(2).Select(rows => rows[1][0]));
        Assert.Equal(0, _folder.Run("check @jobs.txt --order @plan.xlsx").Exit);
    }

    [Fact]
    public void A_hundred_machines_share_one_dispatch_sheet()
    {
        IEnumerable<string> rows = Enumerable.Range(0, 100).Select(job => $"j{job},M{job * 7 % 100},1\n");
        Dictionary<string, List<object[]>> sheets = Write($"id,machine,duration\n{string.Concat(rows)}", "solve");
        Assert.Equal(["Summary", "Schedule", "Dispatch"], sheets.Keys);
        Assert.Equal(
            Enumerable.Range(0, 100).Select(machine => $"M{machine}"),
            sheets["Dispatch"].Skip(1).Select(row => row[0])
        );
    }

    [Fact]
    public void It_is_read_as_a_list_without_its_other_sheets_or_old_delays()
    {
        object[] header = Write(TwoDays, $"solve {Shop}")["Schedule"][0];
        JsonNode again = _folder.Run($"solve @plan.xlsx {Shop} -o @again.xlsx --format json").Json;
        Assert.Equal(
            _folder.Run($"solve @jobs.txt {Shop} --format json").Json["costs"].ToString(),
            $"{again["costs"]}"
        );
        Assert.Null(again["doubts"]);
        Assert.Equal(header, OutputTests.Sheets(File.ReadAllBytes(_folder["again.xlsx"]))["Schedule"][0]);
    }

    [Fact]
    public void It_serves_as_the_previous_plan_and_the_next_one_lists_the_changes()
    {
        Write("id,hours,due\na,8,2026-03-02\nb,8,2026-03-03\ndone,1,2026-03-09", $"solve {Shop}");
        File.Move(_folder["plan.xlsx"], _folder["monday.xlsx"]);
        const string Rush = "id,hours,due\na,8,2026-03-02\nb,8,2026-03-04\nrush,8,2026-03-03";
        Dictionary<string, List<object[]>> sheets = Write(Rush, $"solve {Shop} --previous @monday.xlsx");
        Assert.Equal(
            [
                ["change", "order or job", "previous start", "start"],
                ["new", "rush", null, null],
                ["gone", "done", null, null],
                ["moved", "b", March(3, 8), March(4, 8)],
            ],
            sheets["Changes"]
        );
        Assert.Contains(sheets["Summary"], row => $"{row[0]}".StartsWith("Since the previous plan: 1 new, 1 gone"));
    }

    [Fact]
    public void A_lists_own_column_of_delays_keeps_its_name() =>
        Assert.Equal(
            ["Late by", "Late by in this plan"],
            Write("id,duration,due,Late by\na,2,1,x", "solve")["Schedule"][0][^2..]
        );

    private static DateTime March(int day, int hour) => new(2026, 3, day, hour, 0, 0);

    private Dictionary<string, List<object[]>> Write(string list, string command)
    {
        Run run = _folder.With("jobs.txt", list).Run($"{command} @jobs.txt -o @plan.xlsx");
        Assert.True(run.Exit == 0, run.Error);
        return OutputTests.Sheets(Plan);
    }
}
