using Turnwise.Tests.Files;

namespace Turnwise.Tests.NextDay;

public sealed class PromiseCommandTests : IDisposable
{
    // Job a is 2 late whatever is done, b has no time to spare, and c has plenty.
    private const string Others = "Order,Customer,Hours,Due\na,A,4,2\nb,A,2,6\nc,B,3,20\n";
    private const string Rush = "--new Order=r --new agent=B --new duration=1 --new Due=3";
    private const string AllOffers = "harmless=7 same-costs=5 earliest=1 on-time=1";

    private readonly Folder _folder = new Folder().With("others.csv", Others).With("all.csv", $"{Others}r,B,1,3\n");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("@all.csv --job r")]
    [InlineData($"@others.csv {Rush}")]
    [InlineData($"@others.csv {Rush} --previous @others.csv")]
    public void The_offers_say_who_pays(string arguments)
    {
        Run run = _folder.Run($"promise {arguments} --format json");
        Assert.Equal(0, run.Exit);
        Assert.Equal(AllOffers, run.Offers());
        Assert.Equal("""{"A":2,"B":0}""", run.Json["baseline"]["costs"].ToJsonString());
        Assert.Equal("""{"A":3,"B":0}""", run.Json["offers"][2]["costs"].ToJsonString());
        Assert.Equal("b", Results.Joined(run.Json["offers"][2]["newlyLate"]));
        Assert.Equal("a b r c", run.Ids);
        Assert.True(SchemaTests.FitsResultSchema(run.Output));
    }

    [Fact]
    public void Csv_has_a_row_for_each_offer() =>
        Assert.Equal(
            "kind,end,status,newly late,A,B\nharmless,7,optimal,,2,0\nsame-costs,5,optimal,b,2,0\n"
                + "earliest,1,optimal,b,3,0\non-time,1,optimal,b,3,0\n",
            _folder.Run("promise @all.csv --job r --format csv").Output
        );

    [Fact]
    public void The_text_begins_with_the_answer()
    {
        string text = _folder.Run("promise @all.csv --job r --start \"2026-03-02 08:00\"").Output;
        Assert.StartsWith("r can be done by Mon 02 Mar 15:00 without hurting anyone, and by Mon 02 Mar 09:00", text);
        Assert.Contains("By Mon 02 Mar 13:00, late by 2 h (same-costs)", text);
        Assert.Contains("Newly late: b by 1 h.", text);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void The_chosen_offers_plan_is_tomorrows_previous_one(string format)
    {
        _folder.Run($"promise @others.csv {Rush} --offer same-costs -o @plan.{format} -o @plan.html");
        Run run = _folder.Run($"solve @all.csv --previous @plan.{format} --freeze 99 --format json");
        Assert.Equal("a r b c", run.Ids);
        Assert.Equal("", run.Changed("new") + run.Changed("moved") + run.Changed("newlyLate"));
        Assert.Contains("plan of the same-costs offer", File.ReadAllText(_folder["plan.html"]));
    }

    [Fact]
    public void An_offer_that_cannot_be_made_is_status_one_and_writes_no_plan()
    {
        Run run = _folder.Run("promise @all.csv --job r --first a --offer on-time -o @plan.csv --format json");
        Assert.Equal(1, run.Exit);
        Assert.Equal("on-time", (string)run.Json["missingOffers"][0]["kind"]);
        Assert.Null(run.Json["schedule"]);
        Assert.DoesNotContain("plan.csv", _folder.Names);
    }

    [Fact]
    public void No_room_for_the_order_is_status_one()
    {
        Run run = _folder.Run("promise @others.csv --new duration=2 --new deadline=1");
        Assert.Equal(1, run.Exit);
        Assert.StartsWith("No date can be promised for \"New\"", run.Output);
    }

    [Theory]
    [InlineData("", "Name one order to promise")]
    [InlineData("--job a --new duration=1", "Name one order to promise")]
    [InlineData("--job zz", "--job: There is no order \"zz\"")]
    [InlineData("--new duration", "FIELD=VALUE")]
    [InlineData("--new duraton=1", "Did you mean \"duration\"?")]
    [InlineData("--new due=1", "the new order, column \"Hours\"")]
    [InlineData("--new duration=soon", "the new order, column \"Hours\"")]
    [InlineData("--new duration=1 --new Hours=2", "given twice")]
    [InlineData("--new id=a --new duration=1", "The list has \"a\" already")]
    [InlineData("--new duration=1 --new after=zz", "\"zz\"")]
    [InlineData("--job a --offer best", "--offer: Expected")]
    public void Bad_usage_is_refused(string options, string reason) =>
        _folder.Run($"promise @others.csv {options}").Refuses(reason);

    [Fact]
    public void A_finished_order_is_not_promised() =>
        Folder.Piped("id,duration,status\na,1,done\nb,1,\n", "promise --job a").Refuses("finished or cancelled");

    [Theory]
    [InlineData("id;duration\na;1,5\n", "--new duration=2,5", 2.5)]
    [InlineData("id,Time (min)\na,30\n", "--new \"duration=2 h\"", 120)]
    [InlineData("id,duration\na,1\nb,2\n,3\n\nPrinted by Ann\n", "--new duration=3", 3)]
    [InlineData("id,duration,plant\na,1,N\nb,2,S\n", "--where plant=N --new duration=4", 4)]
    [InlineData("id,qty,pcs/h\na,10,5\n", "--new quantity=30 --new rate=10", 3)]
    [InlineData("id,qty,pcs/h\na,10,5\n", "--new duration=7", 7)]
    [InlineData("id,X,Y\na,1,2\n", "--duration X*Y --new X=2 --new y=3", 6)]
    [InlineData("duration\n1\n2\n", "--new id=R --new duration=1 --new after=2 --new release=1", 3)]
    [InlineData("""[{"duration":1}]""", "--new duration=2 --new release=5", 7)]
    public void A_new_order_is_read_as_the_lists_rows_are(string list, string options, double earliest)
    {
        Run run = Folder.Piped(list, $"promise {options} --offer earliest --format json");
        Assert.Equal(earliest, (double)run.Job((string)run.Json["job"])["end"]);
    }

    [Fact]
    public void A_new_order_takes_its_rate_from_a_joined_table()
    {
        _folder.With("list.csv", "id,Part,Qty\na,x,10\n").With("rates.csv", "Part,pcs/h\nx,5\ny,2\n");
        const string Command = "promise @list.csv --join @rates.csv --new Part=y --new Qty=8";
        Assert.Contains("earliest=4", _folder.Run($"{Command} --format json").Offers());
        _folder.Run($"{Command} --new rate=1").Refuses("comes from a joined table");
    }

    [Fact]
    public void A_new_orders_time_of_day_leaves_the_lists_days_whole()
    {
        Run run = Folder.Piped(
            "id,hours,due\na,1,2026-03-02 00:00:00\n",
            "promise --start 2026-03-02 --new hours=1 --new \"due=2026-03-02 12:00\" --format json"
        );
        Assert.Equal("2026-03-03T00:00:00", (string)run.Job("a")["due"]);
        Assert.Equal("2026-03-02T12:00:00", (string)run.Job("New")["due"]);
    }

    [Fact]
    public void A_new_order_may_not_change_the_lists_unit() =>
        Folder.Piped("id,qty,pcs/h\na,10,5\n", "promise --new \"duration=90 min\"").Refuses("--unit");

    [Fact]
    public void An_order_with_steps_is_given_alike_as_options_and_as_json()
    {
        const string Jobs =
            """ "jobs":[{"id":"a","machine":"Saw","duration":2,"due":2},{"id":"b","machine":"Drill","duration":1}] """;
        const string Steps = """[{"id":"R","due":9,"machine":"Saw","duration":1},{"durations":{"Drill":3},"wait":1}]""";
        const string Options =
            "--new id=R --new due=9 --new step=1 --new machine=Saw --new duration=1 "
            + "--new step=2 --new machine=Drill=3 --new wait=1";
        string problem = $$"""{{{Jobs}},"new":{{Steps}}}""";

        Run typed = Folder.Piped($"{{{Jobs}}}", $"promise {Options} --format json");

        Assert.Equal("harmless=7 same-costs=7 earliest=5 on-time=7", typed.Offers());
        Assert.Equal(7, (int)typed.Job("R/2")["end"]);
        Assert.Equal(typed.Offers(), Folder.Piped(problem, "promise --format json").Offers());
        Assert.True(SchemaTests.FitsProblemSchema(problem));
    }

    [Fact]
    public void The_command_and_its_choices_are_completed()
    {
        Assert.Equal("promise\n", Folder.Call(["[suggest]", "pro"]).Output);
        Assert.Equal("same-costs\n", Folder.Call(["[suggest]", "promise x --offer sa"]).Output);
        Assert.Equal("late-jobs\n", Folder.Call(["[suggest]", "solve x --then lat"]).Output);
    }
}
