namespace Turnwise.Tests.NextDay;

/// <summary>What has already happened on a machine is not planned again.</summary>
public sealed class RunningJobTests : IDisposable
{
    private const string TwoLathes = "id,customer,duration,due,machine,status\n";
    private const string OneMachine = "id,customer,duration,due,release,status,remaining\n";
    private const string Promise =
        "promise @list.csv --maintenance 3 --previous @plan.json --new duration=1 --new customer=Y --format json";

    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("--first A")]
    [InlineData("--freeze 0")]
    public void A_running_job_stays_on_its_planned_machine(string options)
    {
        _folder.With("plan.csv", "type,id,start,end,machine\njob,A,0,10,L1\njob,B,0,4,L2\n");
        _folder.With("list.csv", TwoLathes + "A,X,10,10,L1|L2,running\nB,X,4,30,L1|L2,\nC,Y,3,3,L1,\n");
        Run run = _folder.Run($"solve @list.csv --previous @plan.csv {options} --format json");
        Assert.Equal("L1", (string)run.Job("A")["machine"]);
        Assert.Equal(13, (int)run.Job("C")["end"]);
        Assert.Contains("\"A\" on \"L1\"", run.Error);
    }

    [Fact]
    public void Two_running_jobs_that_were_planned_on_one_machine_keep_their_choice()
    {
        _folder.With("plan.csv", "type,id,start,end,machine\njob,A,0,4,L1\njob,B,4,8,L1\n");
        _folder.With("list.csv", TwoLathes + "A,X,4,4,L1|L2,running\nB,X,4,4,L1|L2,running\n");
        Run run = _folder.Run("solve @list.csv --previous @plan.csv --format json");
        Assert.All(run.Jobs(), job => Assert.Equal(4, (int)job["end"]));
    }

    [Theory]
    [InlineData("")]
    [InlineData("--first C")]
    public void A_running_job_has_had_its_stop(string options)
    {
        PlanMonday("--maintain-every 2");
        _folder.With("list.csv", OneMachine + "C,X,2,2,,running,\nD,X,2,4,,,\nE,X,2,30,20,,\n");
        Run run = _folder.Run(
            $"solve @list.csv --maintain-every 2 --maintenance 3 --previous @plan.json {options} --format json"
        );
        Assert.Equal(2, (int)run.Job("C")["end"]);
        Assert.Equal(4, (int)run.Job("D")["end"]);
    }

    [Theory]
    [InlineData("--maintain-every 2", "", "C,X,2,2,,running,")]
    [InlineData("--maintain-every 4 --count time", "", "C,X,2,1,,running,1")]
    [InlineData("--maintain-every 2", "--since-maintenance 0", "C,X,2,2,,,")]
    public void A_baseline_does_not_repeat_a_stop_that_has_been_made(string rule, string options, string next)
    {
        PlanMonday(rule);
        _folder.With("list.csv", $"{OneMachine}{next}\nD,X,2,4,,,\nE,X,2,30,20,,\n");
        Run run = _folder.Run($"{Promise} {rule} {options}");
        Assert.Equal(0, (int)run.Json["baseline"]["costs"]["X"]);
    }

    /// <summary>The plan is A, B, a stop, C, D, a stop and E.</summary>
    private void PlanMonday(string rule)
    {
        _folder.With("list.csv", OneMachine + "A,X,2,2,,,\nB,X,2,4,,,\nC,X,2,9,,,\nD,X,2,11,,,\nE,X,2,30,20,,\n");
        _folder.Run($"check @list.csv {rule} --maintenance 3 -o @plan.json");
    }
}
