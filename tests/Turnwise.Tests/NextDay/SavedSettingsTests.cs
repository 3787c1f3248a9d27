using System.Text.Json.Nodes;
using Turnwise.Tests.Files;

namespace Turnwise.Tests.NextDay;

public sealed class SavedSettingsTests : IDisposable
{
    private const string Monday = "id,agent,duration,due\nSO-101,Acme,2,2\nSO-102,Birch & Co,3,3\nSO-103,Cole,1,4\n";
    private const string Tuesday = "id,agent,duration,due\nSO-103,Cole,1,4\nSO-104,Acme,2,2\n";

    private readonly Folder _folder = new Folder().With("monday.csv", Monday).With("tuesday.csv", Tuesday);

    private JsonNode Saved => JsonNode.Parse(File.ReadAllText(_folder["shop.json"]));

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Saved_settings_give_the_plan_that_the_options_gave()
    {
        const string Start = "--start \"2026-03-02 08:00\" --format json";
        _folder
            .With(
                "list.csv",
                "No,Who,Part,Qty,Wanted,Tint,Line,Plant\n1,A,x,10,13/03/2026,red,P,N\n2,B,y,30,02/03/2026,blue,P,N\n"
                    + "3,B,x,20,02/03/2026,red,Q,N\n4,A,y,40,02/03/2026,blue,P,N\n5,A,y,5,02/03/2026,red,Q,S\n"
            )
            .With("speeds.csv", "Part,Speed\nx,5\ny,10\n")
            .With("machines.csv", "machine,maintain every,closed\nP,1,03/03/2026\nQ,2,\n")
            .With("changes.csv", ",red,blue\nred,,1\nblue,2,\n");
        Run first = _folder.Run(
            "solve @list.csv --column id=No --column agent=Who --column due=Wanted --column family=Tint "
                + "--column machine=Line --where Plant=N --join @speeds.csv --duration [Qty]/[Speed] --unit hours "
                + "--machines @machines.csv --changeovers @changes.csv --maintenance \"30 min\" --closed 04/03/2026 "
                + $"--shifts \"Mon-Fri 08:00-12:00\" --time-zone Europe/Berlin --save-settings @shop.json {Start}"
        );
        File.Delete(_folder["machines.csv"]);
        File.Delete(_folder["changes.csv"]);

        Run second = _folder.Run($"solve @list.csv --settings @shop.json {Start}");

        Assert.Equal(first.Json["schedule"].ToJsonString(), second.Json["schedule"].ToJsonString());
        Assert.Contains("changeover", second.Ids);
        Assert.Equal("speeds.csv", Results.Joined(Saved["join"]));
        Assert.Equal("2026-03-04T00:00:00/2026-03-05T00:00:00", Results.Joined(Saved["closed"]));
        Assert.True(SchemaTests.FitsSettingsSchema(Saved.ToJsonString()));
    }

    [Fact]
    public void What_is_true_of_one_day_is_not_saved()
    {
        _folder.With("plan.txt", "SO-101\n");
        Run run = _folder.Run(
            "solve @monday.csv --unit hours --start 2026-03-02 --maintain-every 5 --maintenance 1 "
                + "--since-maintenance 3 --previous @plan.txt --freeze 8 --save-settings @shop.json"
        );
        Assert.Contains("today only: --previous, --since-maintenance and --start.", run.Error);
        Assert.Equal(
            """{"version":1,"freeze":8,"maintainEvery":5,"maintenance":1,"start":"now","unit":"hours"}""",
            Saved.ToJsonString()
        );

        run = _folder.Run("solve @tuesday.csv --settings @shop.json");
        Assert.Equal(0, run.Exit);
        Assert.Contains("The saved --freeze has no effect without --previous.", run.Error);
    }

    [Fact]
    public void A_machines_own_count_is_not_saved()
    {
        _folder.With("machines.csv", "machine,maintain every,since maintenance\nP,4,3\n");
        Run run = _folder.Run("solve @monday.csv --machines @machines.csv --maintenance 1 --save-settings @shop.json");
        Assert.Equal("""{"P":{"maintainEvery":4}}""", Saved["machines"].ToJsonString());
        Assert.Contains("today only: --since-maintenance.", run.Error);
    }

    [Fact]
    public void A_start_that_was_written_into_the_file_holds_with_a_notice()
    {
        _folder.With("shop.json", """{"unit":"hours","start":"2026-03-02 08:00"}""");
        Run run = _folder.Run("solve @monday.csv --settings @shop.json --format json");
        Assert.Equal("2026-03-02T08:00:00", (string)run.Json["start"]);
        Assert.Contains("shop.json gives --start, which may be another day's.", run.Error);
        Assert.Equal("", _folder.Run("solve @monday.csv --settings @shop.json --start 2026-03-03").Error);
    }

    [Fact]
    public void Options_win_and_then_a_problems_own_settings()
    {
        _folder
            .With("shop.json", """{"maintainEvery":1,"maintenance":10}""")
            .With("own.json", """{"maintenance":20,"jobs":[{"duration":1},{"duration":1}]}""");
        Assert.Equal(22, EndOf("solve @own.json --settings @shop.json"));
        Assert.Equal(32, EndOf("solve @own.json --settings @shop.json --maintenance 30"));

        int EndOf(string command) => (int)_folder.Run($"{command} --format json").Json["summary"]["end"];
    }

    [Fact]
    public void Columns_are_replaced_field_by_field_and_filters_with_a_notice()
    {
        _folder
            .With("list.csv", "id,X,Y,Z,Plant\na,1,5,9,N\nb,2,6,0,S\n")
            .With("shop.json", """{"column":["duration=X","due=Y"],"where":["Plant=N"]}""");
        Run run = _folder.Run("solve @list.csv --settings @shop.json --column due=Z --where Plant=S --format json");
        Assert.Equal(2, (int)run.Json["objective"]);
        Assert.Contains("--where takes the place of what shop.json has: \"Plant=N\".", run.Error);
    }

    [Theory]
    [InlineData("--limit \"Birch & Co=9\"", "--limit for \"Birch & Co\" has no effect")]
    [InlineData("--cost \"Birch & Co=lateness\"", "--cost for \"Birch & Co\" has no effect")]
    [InlineData("--focus \"Birch & Co\" --limit Others=9", "--focus for \"Birch & Co\" has no effect")]
    [InlineData("--first SO-101", "--first for \"SO-101\" has no effect")]
    [InlineData("--objective \"Birch & Co\"", "counts nothing for \"Birch & Co\"")]
    [InlineData("--objective \"max(2e0*Acme, [Birch & Co])\"", "counts nothing for \"Birch & Co\"")]
    public void A_saved_name_that_is_gone_is_a_notice_and_is_kept(string options, string notice)
    {
        Assert.Equal(0, _folder.Run($"solve @monday.csv {options} --save-settings @shop.json").Exit);
        string before = Saved.ToJsonString();

        Run run = _folder.Run("solve @tuesday.csv --settings @shop.json --save-settings @shop.json --format json");

        Assert.Equal("SO-104 SO-103", run.Ids);
        Assert.Contains(notice, run.Error);
        Assert.DoesNotContain("Did you mean", run.Error);
        Assert.Equal(before, Saved.ToJsonString());
        _folder.Run($"solve @tuesday.csv {options}").Refuses();
    }

    [Fact]
    public void The_names_that_are_left_keep_their_settings()
    {
        _folder.With("shop.json", """{"first":"SO-101,SO-103","objective":"3*Acme + 5*[Birch & Co]"}""");
        Run run = _folder.Run("solve @tuesday.csv --settings @shop.json --format json");
        Assert.Equal("SO-103 SO-104", run.Ids);
        Assert.Equal(3, (int)run.Json["objective"]);
        _folder.Run("solve @tuesday.csv --settings @shop.json --limit Acne=1").Refuses("--limit", "\"Acme\"");
    }

    [Fact]
    public void An_agent_is_saved_by_name_and_not_by_place()
    {
        _folder.Run("solve @monday.csv --objective 2*f1+f3 --objective fair --save-settings @shop.json");
        Assert.Equal("2*[Acme]+[Cole] fair", Results.Joined(Saved["objective"]));
    }

    [Fact]
    public void Todays_sheet_of_machines_wins_over_saved_ones()
    {
        byte[] workbook = new Xlsx()
            .Sheet("Jobs", ["id", "duration", "machine"], ["a", "1", "P"], ["b", "1", "P"])
            .Sheet("Machines", ["machine", "maintain every", "maintenance"], ["P", "1", "7"])
            .Bytes();
        _folder
            .With("list.xlsx", workbook)
            .With("shop.json", """{"machines":{"P":{"maintainEvery":9,"maintenance":1}}}""");
        Assert.Equal("a maintenance b", _folder.Run("check @list.xlsx --settings @shop.json --format json").Ids);
    }

    [Theory]
    [InlineData("--settings @shop.json -o @shop.json", "is an input")]
    [InlineData("--previous @plan.json --save-settings @plan.json", "is an input")]
    [InlineData("--settings @whole.json --save-settings @whole.json", "is an input")]
    [InlineData("--save-settings @new.json -o @new.json", "Choose another name")]
    [InlineData("--save-settings @tuesday.csv", "ends in .json")]
    [InlineData("--settings @shop.json --save-settings @shop.json --limit Nobody=1", "Nobody")]
    public void No_file_is_lost(string options, string reason)
    {
        _folder
            .With("shop.json", """{"timeLimit":5}""")
            .With("plan.json", """["SO-101"]""")
            .With("whole.json", """{"jobs":[{"duration":1}]}""");
        string[] before = Contents();
        _folder.Run($"solve @monday.csv {options}").Refuses(reason);
        Assert.Equal(before, Contents());

        string[] Contents() => [.. _folder.Names.Select(name => File.ReadAllText(_folder[name]))];
    }

    [Theory]
    [InlineData("[]", "expected settings as a JSON object")]
    [InlineData("""{"maintainEvry":1}""", "Did you mean \"maintainEvery\"?")]
    [InlineData("""{"then":["fewest"]}""", "shop.json, \"then\": Expected")]
    [InlineData("""{"strict":1}""", "true or false")]
    [InlineData("""{"version":2}""", "version 2")]
    public void Bad_settings_are_refused_and_do_not_fit_the_schema(string settings, string reason)
    {
        _folder.With("shop.json", settings).Run("solve @monday.csv --settings @shop.json").Refuses("shop.json", reason);
        Assert.False(SchemaTests.FitsSettingsSchema(settings));
    }
}
