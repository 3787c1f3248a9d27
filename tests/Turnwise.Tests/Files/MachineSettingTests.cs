using Turnwise.Planning.Reading;
using Turnwise.Problems;

namespace Turnwise.Tests.Files;

/// <summary>The machines, their own settings, and the settings that came with them.</summary>
public sealed class MachineSettingTests : IDisposable
{
    private const string Jobs = "id,machine,hours,family,quantity\na,P,1,red,5\nb,Q,2,white,6\nc,P,3,blue,7";

    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_number_gives_like_machines()
    {
        const string List = "duration\n2\n2\n2";
        Assert.Equal(["M1", "M2", "M3"], Machines(Reader.Read(List, "--machines 3")).Select(machine => machine.Name));
        Assert.Equal("2", $"{Folder.Piped(List, "solve --machines 3 --format json").Json["objective"]}");
    }

    [Theory]
    [InlineData("machine,maintain every\nP,4\nQ,", "--maintain-every 9 --maintenance 1", "4/1 9/1")]
    [InlineData("machine,maintainEvery\nP,4\nQ,-", "--maintenance 1", "4/1 /")]
    [InlineData("machine,maintain_every\nP,none\nQ,", "--maintain-every 9 --maintenance 1", "/ 9/1")]
    [InlineData("Name,Maintenance\nP,None\nQ,2", "--wear-limit 9 --maintain-every 9 --maintenance 1", "/ 9/2")]
    [InlineData("Machines\nMaschine;Maintain every;Maintenance (min)\nP;1.000,0;7,5\nQ;;", "", "1000/0.125 /")]
    [InlineData("""{"P":{"maintenance":null},"Q":{}}""", "--maintain-every 9 --maintenance 1", "/ 9/1")]
    public void A_machines_maintenance_lies_over_the_shops(string table, string options, string intervalsAndLengths)
    {
        IEnumerable<string> found = Machines(Read(table, options))
            .Select(machine => $"{machine.MaintainEvery}/{machine.Maintenance}");
        Assert.Equal(intervalsAndLengths, string.Join(' ', found));
    }

    [Fact]
    public void Totals_and_notes_are_no_machines()
    {
        Request request = Read("machine,copies\nP,1\n# the old hall\nQ,1\nTotal,2\n\nPrinted on 2 March 2026", "");
        Assert.Equal(["P", "Q"], Machines(request).Select(machine => machine.Name));
        Assert.Contains("row 5 (a total)", Reader.Notices(request));
    }

    [Fact]
    public void A_machine_has_its_own_hours_count_and_families()
    {
        Request request = Read(
            """
            machine,shifts,closed,count,no pause,current family,changeover,Location
            P,"Mon-Fri 06:00-14:00; Sat 06:00-10:00",2026-03-03; 2026-03-05,pieces,yes,RED,30 min,Hall 1
            Q,none,,,,none,,Hall 2
            """,
            "--start 2026-03-02 --shifts 08:00-16:00 --closed 2026-03-04 --current-family blue"
        );
        IEnumerable<string> found = Machines(request)
            .Select(machine =>
                $"{machine.BuildCalendar().Week.Length} {machine.BuildCalendar().Closed.Count} {machine.Count} "
                + $"{machine.NoPause} {machine.CurrentFamily} {machine.Changeover}"
            );
        Assert.Equal(["6 2 Pieces True red 0.5", "0 1 Jobs False  0"], found);
        Assert.Equal(
            ["red 5", "white 6", "blue 7"],
            request.Problem.Jobs.Select(job => $"{job.Family} {job.Quantity}")
        );
        Assert.Contains("\"Location\"", Reader.Notices(request));
    }

    [Theory]
    [InlineData("--maintain-every \"40 h\"", "40 x 1")]
    [InlineData("--maintain-every \"90 min\" --since-maintenance \"20 min\"", "9 x 0.166667")]
    [InlineData("--maintain-every 2.5", "5 x 0.5")]
    public void Running_time_is_counted_in_a_unit_that_makes_it_whole(string options, string interval)
    {
        Problem problem = Reader.Read(Jobs, $"--count time --maintenance 1 {options}").Problem;
        Assert.Equal(WearCount.Time, problem.Count);
        Assert.Equal(interval, $"{problem.MaintainEvery} x {problem.WearUnit}");
    }

    [Fact]
    public void Each_machine_counts_time_in_its_own_unit()
    {
        Request request = Read(
            "machine,since maintenance\nP,15 min\nQ,",
            "--count time --maintain-every 2 --maintenance 1"
        );
        IEnumerable<string> found = Machines(request)
            .Select(machine => $"{machine.MaintainEvery} {machine.SinceMaintenance} {machine.WearUnit}");
        Assert.Equal(["8 1 0.25", "2 0 1"], found);
    }

    [Theory]
    [InlineData(",red,white\nred,,Never\nwhite,2,", "", "red>white")]
    [InlineData(
        "from,to,time\nred,white,1\nwhite,blue,1",
        "--changeover never",
        "red>blue white>red blue>red blue>white"
    )]
    [InlineData(
        "from,to,time\nred,white,1\nwhite,blue,1\nblue,red,0\nblue,white,0\nred,blue,0\nwhite,red,0\ngrey,red,1",
        "--changeover never --current-family grey",
        "grey>white grey>blue"
    )]
    public void Never_forbids_a_change(string times, string options, string forbidden)
    {
        Problem problem = new Reader()
            .With("jobs", Jobs)
            .With("times", times)
            .Read($"--changeovers times {options}")
            .Problem;
        Assert.Equal(
            forbidden,
            string.Join(' ', problem.ForbiddenChanges.Select(change => $"{change.From}>{change.To}"))
        );
    }

    [Theory]
    [InlineData("", "P:2:3 Q 1::0 Q 2::0")]
    [InlineData("--column machine=", "::0")]
    public void A_sheet_called_Machines_lists_them(string options, string machines)
    {
        byte[] workbook = new Xlsx()
            .Sheet("Machines", ["Machine", "Copies", "Wear limit", "Changeovers"], ["P", "1", "2", "Times"], ["Q", "2"])
            .Sheet("Orders", ["id", "machine", "hours", "family"], ["a", "p", "1", "red"], ["b", "Q", "1", "white"])
            .Sheet("Times", ["from", "to", "minutes"], ["red", "white", "180"])
            .Bytes();
        IEnumerable<string> found = Machines(new Reader().With("jobs", workbook).Read($"--sheet Orders {options}"))
            .Select(machine => $"{machine.Name}:{machine.WearLimit}:{machine.Changeovers.Values.FirstOrDefault()}");
        Assert.Equal(machines, string.Join(' ', found));
    }

    [Theory]
    [InlineData("P", "P Q", "P Q")]
    [InlineData("Lathe 1", "Lathe 1|Lathe 2", "Lathe 1 Lathe 2")]
    [InlineData("PressA", "PressB PressA", "PressA PressB")]
    [InlineData("Mill", "Drill Mill", "Mill Drill")]
    [InlineData("车床", "车床 铣床", "车床 铣床")]
    public void A_problem_need_list_only_the_machines_that_differ(string listed, string named, string machines)
    {
        Request request = Reader.Read(ProblemWith(listed, named));
        Assert.Equal(machines, string.Join(' ', Machines(request).Select(machine => machine.Name)));
    }

    [Theory]
    [InlineData("Press", "Press Pres", "job 2", "Did you mean \"Press\"?")]
    [InlineData("Lathe 1", "Lathe 1|Lathe1", "job 2", "Did you mean \"Lathe 1\"?")]
    [InlineData("L1", "L2", "job 1", "Did you mean \"L1\"?")]
    [InlineData("Saw", "Drill", "job 1", "Expected \"Saw\"")]
    public void A_name_that_is_likely_a_listed_machine_is_refused(
        string listed,
        string named,
        string job,
        string advice
    ) => Folder.Piped(ProblemWith(listed, named), "solve").Refuses($"{job}, key \"machine\"", advice);

    [Theory]
    [InlineData("machine\nP\nQQ", "jobs.csv, row 3, column \"machine\"", "Did you mean \"QQ\"?")]
    [InlineData("machine\nP\nQ\np", "m.csv, row 4, column \"machine\"", "twice")]
    [InlineData("machine,copies\nP,1\n,1", "m.csv, row 3, column \"machine\"", "name of a machine")]
    [InlineData("machine,copies\nP,0\nQ,1", "m.csv, row 2, column \"copies\"", "from 1 to 2,000")]
    [InlineData("machine,copies\nP,2000\nQ,1", "m.csv, row 3", "more than 2,000")]
    [InlineData("machine,Maintain every\nP,\nQ,4", "m.csv, row 3:", "how long a maintenance takes")]
    [InlineData("machine,Wear limit\nP,0\nQ,", "m.csv, row 2, column \"Wear limit\"", "from 1")]
    [InlineData("machine,Wear limit\nP,40 h\nQ,", "m.csv, row 2, column \"Wear limit\"", "--count time")]
    [InlineData("machine,shifts\nP,\nQ,Mon 25:00-26:00", "m.csv, row 3, column \"shifts\"", "25:00")]
    [InlineData("machine,closed\nP,soon\nQ,", "m.csv, row 2, column \"closed\"", "\"soon\"")]
    [InlineData("machine,no pause\nP,maybe\nQ,", "m.csv, row 2, column \"no pause\"", "yes or no")]
    [InlineData("machine,count\nP,2\nQ,", "m.csv, row 2, column \"count\"", "jobs, pieces or time")]
    [InlineData("machine,changeovers\nP,t.csv\nQ,", "m.csv, row 2, column \"changeovers\"", "a sheet")]
    [InlineData("colour\nred", "m.csv has no machines", "called machine")]
    [InlineData("""{"P":{"maintainEvry":1}}""", "m.csv, machines.P", "Did you mean \"maintainEvery\"?")]
    [InlineData("""{"P":{"wearLimit":"x"},"Q":{}}""", "m.csv, \"machines.P.wearLimit\"", "whole number")]
    public void A_bad_table_of_machines_is_refused_with_its_cell(string table, string place, string reason) =>
        _folder
            .With("jobs.csv", Jobs)
            .With("m.csv", table)
            .Run("solve @jobs.csv --machines @m.csv")
            .Refuses(place, reason);

    [Theory]
    [InlineData("--machines 2", "--machines: ", "this one names \"P\"")]
    [InlineData("--machines 0", "--machines: ", "from 1 to 2,000")]
    [InlineData("--count time --maintain-every 0 --maintenance 1", "--maintain-every: ", "above zero")]
    [InlineData("--count time --wear-limit 5 --since-maintenance -1", "--since-maintenance: ", "zero or more")]
    [InlineData("--changeover never --column family=", "--changeover: ", "no job has a family")]
    public void A_bad_option_is_refused(string options, string option, string reason) =>
        Folder.Piped(Jobs, $"solve {options}").Refuses(option, reason);

    [Fact]
    public void A_problem_cannot_name_a_file_of_machines() =>
        Folder.Piped("""{"machines":"m.csv","jobs":[{"duration":1}]}""", "solve").Refuses("whole number of machines");

    [Fact]
    public void An_option_replaces_a_problems_machines()
    {
        const string Problem = """{"machines":{"P":{},"Q":{}},"jobs":[{"duration":1}]}""";
        Assert.Equal(["M1"], Machines(Reader.Read(Problem, "--machines 1")).Select(machine => machine.Name));
    }

    [Fact]
    public void A_saved_problem_keeps_the_whole_shop()
    {
        const string List = """
            Order;Op;Customer;Machine;Duration (h);Due;Weight;Wait;Fixed start;Family;Qty;After;Note
            K1;10;Acme;Saw;1,5;25.03.2026;3;;02.03.2026 09:00;red;5;;first
            K1;20;;Lathe=20 min|Saw=2;;;1;0,5;;red;5;;
            K2;;Birch;;2;;;;;white;9;K1/10;
            """;
        const string Table = """
            machine,copies,count,maintain every,maintenance,shifts,closed,current family,changeover,no pause
            Saw,,time,90 min,,none,03/04/2026,none,never,no
            Lathe,2,,,none,Mon-Fri 06:00-22:00,,,,
            Spare,,pieces,7,2,,,,,
            """;
        Request original = new Reader()
            .With("jobs", List)
            .With("machines", Table)
            .With("times", "from,to,time\nred,white,1\nwhite,red,never")
            .Read(
                "--machines machines --changeovers times --start 2026-03-02 --shifts 08:00-16:00 --no-pause "
                    + "--maintain-every 3 --maintenance 1 --current-family white"
            );
        string saved = Reader.Saved(original);
        Request reread = Reader.Read(saved);

        Assert.True(SchemaTests.FitsProblemSchema(saved));
        Assert.Equal(original.Problem.Jobs, reread.Problem.Jobs);
        Assert.Equal(4, Machines(original).Count);
        Assert.Equal(Machines(original).Select(Describe), Machines(reread).Select(Describe));
        Assert.Equal(saved, Reader.Saved(reread));
    }

    [Fact]
    public void A_saved_problem_keeps_a_number_of_machines()
    {
        string saved = Reader.Saved(Reader.Read("duration\n1", "--machines 2 --count time --wear-limit 2.5"));
        Assert.True(SchemaTests.FitsProblemSchema(saved));
        Assert.Equal(
            ["M1 5", "M2 5"],
            Machines(Reader.Read(saved)).Select(machine => $"{machine.Name} {machine.WearLimit}")
        );
    }

    private static Request Read(string table, string options) =>
        new Reader().With("jobs", Jobs).With("machines", table).Read($"--machines machines {options}");

    private static IReadOnlyList<MachineSettings> Machines(Request request) =>
        new MachineList(request.Problem).Settings;

    private static string Describe(MachineSettings machine) =>
        string.Join(
            ' ',
            machine.Name,
            machine.MaintainEvery,
            machine.Maintenance,
            machine.Count,
            machine.WearUnit,
            machine.NoPause,
            machine.CurrentFamily,
            string.Concat(machine.Changeovers),
            string.Concat(machine.ForbiddenChanges),
            string.Concat(machine.BuildCalendar().Shifts),
            string.Concat(machine.BuildCalendar().Closed)
        );

    /// <summary>A job for each of the named machines, which have a bar between them or else a space.</summary>
    private static string ProblemWith(string listed, string named)
    {
        string[] names = named.Split(named.Contains('|') ? '|' : ' ');
        IEnumerable<string> jobs = names.Select(name => $$"""{"duration":1,"machine":"{{name}}"}""");
        return $$"""{"machines":{"{{listed}}":{"wearLimit":9} },"jobs":[{{string.Join(',', jobs)}}]}""";
    }
}
