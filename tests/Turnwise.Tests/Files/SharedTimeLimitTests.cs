using Turnwise.Planning.Reading;
using Turnwise.Planning.UseCases;
using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Files;

/// <summary>The searches that a report or a workbook adds keep to the request's time limit.</summary>
public class SharedTimeLimitTests
{
    private const int Steps = 6000;

    [Theory]
    [InlineData("solve", 150, 30, "tardiness")]
    [InlineData("front", 150, 30, "tardiness")]
    [InlineData("check", 150, 30, "tardiness")]
    [InlineData("solve", 20, 2, "total-tardiness")]
    public void One_limit_covers_a_report(string command, int jobs, int agents, string cost)
    {
        UseCase useCase = Enum.Parse<UseCase>(command, ignoreCase: true);
        Request request = Read(jobs, agents, $"--cost {cost}");
        SolveOptions options = Limit.Steps(Steps);
        long start = options.Clock.GetTimestamp();
        var timeLimit = new SharedTimeLimit(options);
        SolveOutcome outcome = new Planner(request, timeLimit.ForMainSearch(useCase)).Run(useCase);
        ReportData data = new ContextSearch(outcome, timeLimit).ReportData();

        Assert.InRange(options.Clock.GetElapsedTime(start) / options.TimeLimit.Value, 0, 1.1);
        Assert.NotEmpty(data.Front.Points);
        Assert.NotNull(data.Best);
    }

    [Fact]
    public void A_search_that_ends_by_itself_is_not_cut_for_its_context()
    {
        Request request = Read(jobs: 3000, agents: 2);
        SolveOptions unhurried = Limit.Steps(int.MaxValue / 1000);
        long start = unhurried.Clock.GetTimestamp();
        new Planner(request, unhurried).Solve();
        SolveOptions justEnough = Limit.Steps(0) with { TimeLimit = unhurried.Clock.GetElapsedTime(start) };

        SolveOptions options = new SharedTimeLimit(justEnough).ForMainSearch(UseCase.Solve);
        Assert.Equal(Status.Optimal, new Planner(request, options).Solve().Status);
    }

    [Theory]
    [InlineData(20, Status.Optimal)]
    [InlineData(3000, Status.Unknown)]
    public void When_time_is_up_only_a_short_list_gets_its_front(int jobs, Status expected)
    {
        SolveOptions options = Limit.Steps(0);
        var timeLimit = new SharedTimeLimit(options);
        var context = new ContextSearch(new Planner(Read(jobs, agents: 2), options).Solve(), timeLimit);
        Assert.Equal(expected, context.ReportData().Front.Status);
        Assert.Same(context.ReportData().Front, context.Front());
    }

    private static Request Read(int jobs, int agents, string options = "")
    {
        IEnumerable<string> rows = Lists
            .Busy(jobs, agents)
            .Jobs.Select(job => $"{job.Id},{job.Agent},{job.Duration},{job.Due},{job.Weight}");
        return Reader.Read(string.Join('\n', rows.Prepend("id,agent,duration,due,weight")), options);
    }
}
