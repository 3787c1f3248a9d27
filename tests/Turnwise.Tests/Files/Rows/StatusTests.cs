using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.Rows;

namespace Turnwise.Tests.Files.Rows;

public class StatusTests
{
    private const string Orders = """
        Order,Customer,Status,Duration (h),Due date
        K1,Alder,Done,8,2026-02-10
        K2,Brook,Closed,8,2026-02-12
        K3,Alder,Open,4,2026-03-02 12:00
        K4,Brook,In progress,2,2026-03-02 15:00
        """;

    [Fact]
    public void Finished_orders_are_left_out_and_a_running_one_goes_first()
    {
        Run run = Folder.Piped(Orders, $"solve {Lists.Start} --format json");
        Assert.Equal("K4 K3", run.Ids);
        Assert.Equal("2", $"{run.Json["objective"]}");
        Assert.Contains("row 2 (\"K1\") and row 3 (\"K2\")", run.Error);
        Assert.Equal("K4 K3", Folder.Piped(Reader.Saved(Reader.Read(Orders, Lists.Start)), "solve --format json").Ids);
    }

    [Theory]
    [InlineData("--where Status!=Done", "K3 K4", "K4")]
    [InlineData("--where Status=Done|Open", "K1 K3", "")]
    [InlineData("--column status=", "K1 K2 K3 K4", "")]
    [InlineData("--first K1,K3", "K3 K4", "K4 K3")]
    [InlineData("--first K3,K4", "K3 K4", "K3 K4")]
    public void Settings_have_the_last_word(string options, string jobs, string first)
    {
        Request request = Reader.Read(Orders, $"{Lists.Start} {options}");
        Assert.Equal(jobs, request.Names());
        Assert.Equal(first, string.Join(' ', request.Problem.First));
    }

    [Theory]
    [InlineData("REL  PRT  MACM", "Open")]
    [InlineData("REL PCNF PRT", "Running")]
    [InlineData("REL CNF DLV PRC", "Finished")]
    [InlineData("FREI TRÜC DRUC", "Running")]
    [InlineData("TECO DLFL", "Cancelled")]
    [InlineData("30 - Released", "Open")]
    [InlineData("Released, On hold", "Held")]
    [InlineData("IN_PROGRESS", "Running")]
    [InlineData("已完成", "Finished")]
    [InlineData("未完成", "Open")]
    [InlineData("Almost done", "Unknown")]
    [InlineData("HALF DONE", "Unknown")]
    [InlineData("Done (cutting only)", "Unknown")]
    [InlineData("50%", "Unknown")]
    public void A_cell_has_one_status(string cell, string status) => Assert.Equal(status, $"{StatusText.Read(cell)}");

    [Theory]
    [InlineData("Stage 4", "--where Status!=Stage 4")]
    [InlineData("On hold", "--where Status!=On hold")]
    public void An_unclear_status_is_a_doubt_that_names_its_remedy(string status, string remedy)
    {
        string list = $"id,Status,duration\na,Open,1\nb,{status},1\nc,Done,1";
        Assert.Contains(remedy, Reader.Read(list).Doubts().Replace("\"", "").Replace("'", ""));
        Assert.Equal("a b", Reader.Read(list).Names());

        Request without = Reader.Read(list, $"--where \"Status!={status}\"");
        Assert.Equal("a", without.Names() + without.Doubts());
        Request with = Reader.Read(list, $"--where \"Status=Open|{status}\"");
        Assert.Equal("a b", with.Names() + with.Doubts());
    }

    [Theory]
    [InlineData("id,status,duration,after\na,Done,?,\nb,,1,\nc,,1,a;b", "", "b: c:b")]
    [InlineData("id,status,duration,after\na,Done,?,\nb,,1,a", "--where status!=Done", "b:")]
    [InlineData("status,duration,after\nDone,1,\n,1,1\n,1,2", "", "2: 3:2")]
    [InlineData("id,step,status,duration,after\na,10,Done,,\na,20,,1,\nb,10,,1,a/10;a/20", "", "a/20: b/10:a/20")]
    [InlineData("""[{"id":"a","status":"done"},{"id":"b","duration":1,"after":["a"]}]""", "", "b:")]
    public void Nothing_waits_for_what_is_finished(string list, string options, string links)
    {
        IEnumerable<Job> jobs = Reader.Read(list, options).Problem.Jobs;
        Assert.Equal(links, string.Join(' ', jobs.Select(job => $"{job.Name}:{string.Join(';', job.After)}")));
    }

    [Fact]
    public void An_order_keeps_what_stands_on_its_finished_step()
    {
        const string List = "id,step,status,agent,hours,due,weight\na,10,Done,Acme,1,2026-03-02 12:00,3\na,20,,,1,,";
        Job job = Assert.Single(Reader.Read(List, Lists.Start).Problem.Jobs);
        Assert.Equal("Acme 4 3", $"{job.Agent} {job.Due} {job.Weight}");
    }

    [Theory]
    [InlineData("id,step,machine,status,duration\na,1,S,WIP,1\na,2,D,WIP,1\nb,1,D,WIP,1", "", "a/1 b/1", "")]
    [InlineData("id,status,duration\na,WIP,1\nb,WIP,1", "", "a b", "cannot all be running")]
    [InlineData("id,status,duration\na,WIP,1\nb,WIP,1", "--machines 2", "a b", "")]
    [InlineData("id,status,duration\na,WIP,1\nb,WIP,1", "--first b,a", "b a", "")]
    [InlineData("id,status,duration,after\na,,1,\nb,WIP,1,a", "", "", "has to wait")]
    public void Only_what_can_be_running_is_pinned(string list, string options, string first, string doubt)
    {
        Request request = Reader.Read(list, options);
        Assert.Equal(first, string.Join(' ', request.Problem.First));
        Assert.Contains(doubt, request.Doubts());
        Assert.Equal(doubt == "", request.Doubts() == "");
    }

    [Fact]
    public void A_list_with_nothing_left_to_do_is_planned_with_a_doubt()
    {
        const string Finished = "id,status,duration,after\na,Done,1,b\nb,Cancelled,2,";
        Run run = Folder.Piped(Finished, "solve --format json");
        Assert.Equal("b a", run.Ids);
        Assert.Contains("only finished", $"{Assert.Single(run.Json["doubts"].AsArray())["message"]}");
        Assert.Equal("", Reader.Read(Finished, "--column status=").Doubts());
    }

    [Fact]
    public void The_lists_own_order_begins_with_its_running_jobs()
    {
        Run run = Folder.Piped(Orders, $"check {Lists.Start} --format json");
        Assert.Equal(0, run.Exit);
        Assert.Equal("K4 K3", run.Ids);
    }

    [Theory]
    [InlineData("check", "b a c")]
    [InlineData("solve --first c", "b c a")]
    public void A_saved_problem_keeps_its_jobs_running(string command, string ids)
    {
        const string List = "id,status,duration,due\na,Open,1,1\nb,WIP,1,9\nc,Open,1,9";
        string saved = Reader.Saved(Reader.Read(List));
        Assert.Equal(ids, Folder.Piped(List, $"{command} --format json").Ids);
        Assert.Equal(ids, Folder.Piped(saved, $"{command} --format json").Ids);
        Assert.Equal(ids, Folder.Piped(Reader.Saved(Reader.Read(saved)), $"{command} --format json").Ids);
        Assert.StartsWith(
            "type,id,agent,start,end,cost,duration,due,status",
            Folder.Piped(saved, $"{command} --format csv").Output
        );
        Assert.DoesNotContain("running", Folder.Piped(saved, $"{command} --format csv").Output);
    }

    [Fact]
    public void A_job_that_the_user_pins_stays_in_its_place_in_the_lists_own_order() =>
        Assert.Equal(1, Folder.Piped("id,duration\na,1\nb,1", "check --first b").Exit);
}
