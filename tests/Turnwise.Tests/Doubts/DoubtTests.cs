using System.Text.Json.Nodes;
using static Turnwise.Tests.Formats.Samples;

namespace Turnwise.Tests.Doubts;

public sealed class DoubtTests : IDisposable
{
    private const string UnreadDates = "id,hours,Zeitpunkt\na,9,2026-03-06\nb,4,2026-03-02";

    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(UnreadDates, "Zeitpunkt", "due")]
    [InlineData("id,hours,Wanted\na,9,20\nb,4,4", "Wanted", "due")]
    [InlineData("id,hours,due,Steel ready date\na,9,2026-03-06,2026-03-04", "Steel ready date", "release")]
    [InlineData("id,hours,Where\na,1,Lathe 1\nb,1,Lathe 2\nc,1,CNC-07", "Where", "machine")]
    [InlineData("id,hours,Where\na,1,M1\nb,1,M2", "Where", "machine")]
    [InlineData("id,hours,Equipment\na,1,Anna\nb,1,Berta", "Equipment", "machine")]
    [InlineData("id,hours,Xq\na,1,Linka-1\nb,1,Linka-2\nc,1,Linka-1", "Xq", "machine")]
    [InlineData("id,hours,Line\na,1,1\nb,1,2", "Line", "machine")]
    [InlineData("id,hours,Lage\na,1,Erledigt\nb,1,Offen", "Lage", "status")]
    [InlineData("id,hours,Changeover (min)\na,1,30\nb,1,15", "Changeover (min)", "setup")]
    [InlineData("id,hours,Behind\nK1,1,K2\nK2,1,\nK3,1,K1;K2", "Behind", "after")]
    public void An_unread_column_is_doubted_until_it_is_read_or_left(string list, string header, string field)
    {
        JsonNode doubt = Assert.Single(Doubts(SolveText(list, Monday)));
        Assert.Equal(header, $"{doubt["column"]}");
        Assert.Contains($"{field}={header}", $"{doubt["message"]}");
        Assert.EndsWith($"--column {field}=", $"{doubt["message"]}");
        Assert.Empty(Doubts(SolveText(list, $"{Monday} --column '{field}={header}'")));
        Assert.Empty(Doubts(SolveText(list, $"{Monday} --column {field}=")));
    }

    [Theory]
    [InlineData("id,hours,due,Order date,Planned start date\na,1,2026-03-04,2026-02-01,2026-03-01")]
    [InlineData("id,hours,Part\na,1,Saw blade\nb,1,Drill bit")]
    [InlineData("id,duration (h),Size\na,1,S\nb,1,M")]
    [InlineData("id,hours,Xq\na,1,Week 1\nb,1,Week 2\nc,1,Week 1")]
    [InlineData("id,hours,Part\na,1,Gear 1\nb,1,Gear 2\nc,1,Gear 1")]
    [InlineData("id,hours,Changeover planned quantity\na,1,1000")]
    [InlineData("id,hours,Xq\na,1,20")]
    [InlineData("id,hours,Thread\na,1,M8\nb,1,M10")]
    [InlineData("id,hours,Where\na,1,Lathe 1\nb,1,Lathe 1")]
    [InlineData("id,hours,Lage\na,1,Offen\nb,1,Neu")]
    [InlineData("id,hours,Priority\n1,1,2\n2,1,\n3,1,1")]
    [InlineData("id,hours,Customer,Customer no\na,1,Oak,17\nb,1,Elm,18\nc,1,Oak,17")]
    [InlineData("id,hours,Due date,Delivery\na,1,2026-03-04,80001234")]
    [InlineData("id,hours,Due date,Actual delivery date\na,1,2026-03-04,2026-03-05")]
    [InlineData("id,hours,machine\na,1,P\nb,1,Q\nc,1,any")]
    public void A_harmless_column_raises_none(string list) => Assert.Empty(Doubts(SolveText(list, Monday)));

    [Fact]
    public void In_an_unknown_language_numbers_may_be_due_times_in_another_unit()
    {
        const string List = "id,Xa,Xb,Xc\na,1000,24,2\nb,450,18,1";
        JsonNode unread = Assert.Single(Doubts(SolveText(List, "--column duration=Xb")));
        Assert.Contains("--column due=Xc", $"{unread["message"]}");

        JsonNode unit = Assert.Single(Doubts(SolveText(List, "--column duration=Xb --column due=Xc")));
        Assert.Contains("due sooner than it takes", $"{unit["message"]}");

        Run withUnits = SolveText("id,duration (h),due (days)\na,24,2\nb,18,1");
        Assert.Empty(Doubts(withUnits));
        Assert.Equal("0", withUnits.Objective());
    }

    [Fact]
    public void A_header_far_above_the_others_is_doubted()
    {
        const string List = "Order,Customer,Plan,\nDetails,,Values,\n,,Duration (h),Due\na,A,1,2\nb,B,2,2";
        Assert.Equal("Customer", $"{Assert.Single(Doubts(SolveText(List)))["column"]}");
        Assert.Empty(Doubts(SolveText(List, "--column agent=")));
    }

    [Theory]
    [InlineData(",Plan,Customer,Order|,Values,,Details|Due,Duration (h)|2,1,A,a|2,2,B,b", "under \"Customer\"")]
    [InlineData("Order,Customer,Plan|Due,Duration (h)|2,1,A,a|2,2,B,b", "column 3 has none")]
    [InlineData("Customer,Acme|Due,Duration (h)|2,1,urgent|2,2", null)]
    [InlineData("Order,Customer,Plan|Due,Duration (h)|2,1|2,2", null)]
    public void Columns_beyond_a_sheet_s_last_header_are_doubted_too(string rows, string doubt)
    {
        byte[] book = new Xlsx().Sheet("Jobs", [.. rows.Split('|').Select(row => row.Split(','))]).Bytes();
        Run run = Folder.Piped(book, "solve --format json");
        Assert.Equal(doubt is null ? 0 : 1, Doubts(run).Count());
        Assert.All(Doubts(run), found => Assert.Contains(doubt, $"{found["message"]}"));
    }

    [Fact]
    public void Times_of_day_in_a_plan_without_a_start_are_doubted()
    {
        const string List = "hours,due\n3,10:00";
        Assert.Contains("give --start", $"{Assert.Single(Doubts(SolveText(List)))["message"]}");
        Assert.Empty(Doubts(SolveText(List, Monday)));
        Assert.Empty(Doubts(SolveText("hours,due\n3,10 h 30 min")));
    }

    [Theory]
    [InlineData("id,hours,Done\na,1,yes\nb,2,no", "", "--where 'Done!=yes'", "2")]
    [InlineData("id,duration,Unit\na,1,H\nb,30,MIN", "", "--where Unit=H", "1")]
    [InlineData("id,duration,Unit\na,30,MIN", "--unit hours", "--unit minutes", "30")]
    public void A_column_that_says_how_to_take_a_row_is_doubted(
        string list,
        string options,
        string offer,
        string objective
    )
    {
        Assert.Contains(offer, $"{Assert.Single(Doubts(SolveText(list, options)))["message"]}");
        Assert.Equal(objective, SolveText(list, $"{offer} --strict").Objective());
    }

    [Fact]
    public void No_example_raises_one()
    {
        IEnumerable<string> lists = Directory
            .GetFiles(Folder.Example(""))
            .Where(path => !path.EndsWith("-changeovers.csv", StringComparison.Ordinal))
            .Where(path => !path.EndsWith("-machines.csv", StringComparison.Ordinal));
        Assert.All(lists, path =>
            Assert.Empty(Doubts(Folder.Call(["check", path, "--format", "json", "--time-limit", "0.01"])))
        );
    }

    [Fact]
    public void Rivals_are_both_named()
    {
        const string List =
            "Job,Time,Machine hrs,Order date,Promised,Ship date\n1,08:15,4,2026-02-01,2026-03-02,2026-03-04";
        Run run = SolveText(List, Monday);
        Assert.Equal("2026-03-02T12:00:00", $"{run.Json["schedule"][0]["end"]}");
        Assert.Equal(
            [
                "Read \"Machine hrs\" as duration, but it could also be \"Time\". "
                    + "Choose with --column \"duration=Machine hrs\" or --column duration=Time",
                "Read \"Ship date\" as due, but it could also be \"Promised\". "
                    + "Choose with --column \"due=Ship date\" or --column due=Promised",
            ],
            Doubts(run).Select(doubt => $"{doubt["message"]}")
        );
        Assert.Empty(Doubts(SolveText(List, $"{Monday} --column 'duration=Machine hrs' --column due=Promised")));
    }

    [Theory]
    [InlineData("filtered.xlsx", "row 4", "--hidden skip", "1")]
    [InlineData("hiddencol.xlsx", "\"weight\"", "--column weight=", "2")]
    public void Hidden_cells_that_were_read_are_named(string file, string place, string option, string objective)
    {
        Run run = Solve(file);
        string message = $"{Assert.Single(Doubts(run))["message"]}";
        Assert.Contains(place, message);
        Assert.Contains(option, message);
        Assert.All([option, "--hidden skip"], leaveOut => Assert.Equal(objective, Solve(file, leaveOut).Objective()));
        Assert.All([option, "--hidden read"], settle => Assert.Empty(Doubts(Solve(file, settle))));
        Assert.Equal(run.Objective(), Solve(file, "--hidden read").Objective());
    }

    [Theory]
    [InlineData("hours", "--maintain-every 1 --maintenance 45", "--maintenance \"45 min\" or --maintenance \"45 h\"")]
    [InlineData("duration (days)", "--changeover 30", "--changeover \"30 h\" or --changeover \"30 d\"")]
    [InlineData("hours", "--maintain-every 1 --maintenance '45 h'", "")]
    [InlineData("hours", "--maintain-every 1 --maintenance 0.5", "")]
    [InlineData("minutes", "--maintain-every 1 --maintenance 45", "")]
    [InlineData("duration", "--maintain-every 1 --maintenance 45", "")]
    public void A_long_bare_stop_is_doubted(string header, string options, string offers)
    {
        IEnumerable<string> ends = Doubts(SolveText($"{header},family\n1,red\n2,blue", options))
            .Select(doubt => $"{doubt["message"]}".Split("Choose with ")[1]);
        Assert.Equal(offers, string.Concat(ends));
    }

    [Fact]
    public void A_blank_machine_is_doubted_in_the_words_of_its_input()
    {
        const string List = "id,duration,machine\na,1,P\nb,1,Q\nc,1,";
        Assert.EndsWith(
            "row 4. Name one, or confirm that with --any-machine",
            $"{Doubts(SolveText(List))[0]["message"]}"
        );
        Assert.Empty(Doubts(SolveText(List, "--any-machine")));

        const string Jobs = """ "jobs":[{"duration":1,"machine":"P"},{"duration":1,"machine":"Q"},{"duration":1}] """;
        Assert.EndsWith("\"anyMachine\": true", $"{Doubts(SolveText($"{{{Jobs}}}"))[0]["message"]}");
        Assert.Empty(Doubts(SolveText($"{{\"anyMachine\":true,{Jobs}}}")));
    }

    [Theory]
    [InlineData("id,duration,Promised\na,2,2026-03-04\nb,1,2026-03-05", "Promised", "--unit")]
    [InlineData("id,duration,Blocked by\na,2,supplier\nb,1,", "Blocked by", "\"supplier\"")]
    [InlineData("id,duration,Fällig,Cliente\na,2,1,Oak\nb,1,bald,Oak", "Fällig", "\"bald\"")]
    public void A_list_that_fails_only_by_a_word_list_still_gives_a_plan(string list, string header, string reason)
    {
        Run run = SolveText(list);
        Assert.Equal("3", run.Objective());
        JsonNode doubt = Assert.Single(Doubts(run));
        Assert.Equal(header, $"{doubt["column"]}");
        Assert.Contains(reason, $"{doubt["message"]}");
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("front")]
    [InlineData("check")]
    public void Every_output_has_the_doubt_beside_the_status(string command)
    {
        const string Headline = ", but with 1 doubt about the input";
        const string Doubt = "may hold the due dates";
        _folder.With("jobs.csv", UnreadDates);
        Run text = _folder.Run($"{command} @jobs.csv -o @plan.xlsx -o @plan.html -o @plan.json");
        Assert.Equal(0, text.Exit);
        int statusLine = command == "front" ? 0 : 1;
        Assert.EndsWith(Headline, text.Output.Split('\n')[statusLine]);
        Assert.Contains(Doubt, text.Output.Split('\n')[statusLine + 1]);
        Assert.Contains(Doubt, File.ReadAllText(_folder["plan.json"]));

        string[] others =
        [
            _folder.Run($"{command} @jobs.csv --format csv").Error,
            Open(File.ReadAllBytes(_folder["plan.xlsx"]))[0].Cells(),
            File.ReadAllText(_folder["plan.html"]),
        ];
        Assert.All(others, output => Assert.Contains(Headline, output));
        Assert.All(others, output => Assert.Contains(Doubt, output));

        _folder.Run($"{command} @jobs.csv --strict").Refuses("--strict: Settle 1 doubt", Doubt);
        Assert.Equal(0, _folder.Run($"{command} @jobs.csv --strict --column due=").Exit);
    }

    private static JsonArray Doubts(Run run) => run.Json["doubts"]?.AsArray() ?? [];
}
