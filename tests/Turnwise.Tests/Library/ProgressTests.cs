using Turnwise.OrTools;
using Turnwise.Solvers;
using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Library;

/// <summary>What a running search tells its caller, and how the caller ends it.</summary>
public class ProgressTests
{
    private const int StepsPerPause = 1000;

    /// <summary>A search over plans does much more between two looks at the clock than the exact method does.</summary>
    private const int StepsOverPlans = 200;

    public static TheoryData<int, int, string> Searches =>
        new()
        {
            { 3000, 2, "tardiness" },
            { 500, 50, "tardiness" },
            { 200, 2, "total-tardiness" },
        };

    [Theory]
    [MemberData(nameof(Searches))]
    public void Reports_carry_ever_better_schedules_up_to_the_answer(int jobs, int agents, string cost)
    {
        Problem problem = Lists.Busy(jobs, agents) with { Cost = Cost.Parse(cost) };
        var log = new Log();
        int steps = problem.Cost == Cost.TotalTardiness ? StepsOverPlans : 5 * StepsPerPause;
        Solution solution = Scheduler.Solve(problem, Limit.Steps(steps), log);

        Assert.Equal(1, log[0].SchedulesFound);
        Assert.True(log[0].Best > solution.Objective);
        Assert.Equal(solution.Objective, log[^1].Best);
        Assert.Equal(log.Select(report => report.Best).OrderDescending(), log.Select(report => report.Best));
        Assert.All(log, report =>
        {
            Schedule schedule = report.BuildSchedule();
            Assert.Equal(jobs, schedule.Count(entry => entry.Kind == EntryKind.Job));
            Assert.True(schedule.Costs.Values.Aggregate((sum, each) => sum + each) <= report.Best);
            Assert.False(report.Bound > solution.Objective);
            Assert.Same(schedule, report.BuildSchedule());
        });
    }

    [Fact]
    public void A_relaxations_plans_are_not_reported()
    {
        Job[] jobs = [.. Lists.Busy(40).Jobs.Select(job => job with { Release = job.Due })];
        var log = new Log();
        Solution solution = Scheduler.Solve(new Problem(jobs), Limit.Steps(StepsOverPlans), log);
        Assert.NotEmpty(log);
        Assert.All(log, report =>
        {
            Assert.True(report.Best >= solution.Objective);
            Assert.All(report.BuildSchedule(), entry => Assert.True(entry.Start >= entry.Job.Release));
        });
    }

    [Theory]
    [InlineData("tardiness")]
    [InlineData("total-tardiness")]
    public void Under_fair_a_first_schedule_comes_before_any_value(string cost)
    {
        Problem problem = Lists.Busy(60, 3) with { Cost = Cost.Parse(cost), Objectives = [Objective.Fair] };
        var log = new Log();
        Solution solution = Scheduler.Solve(problem, Limit.Steps(StepsOverPlans), log);
        Assert.Null(log[0].Best);
        Assert.NotNull(log[0].BuildSchedule());
        Assert.Equal(solution.Objective, log[^1].Best);
    }

    [Fact]
    public void The_search_for_remedies_reports_no_schedule()
    {
        var limits = new Dictionary<string, Rational> { ["A"] = 0, ["B"] = 1_000_000 };
        IEnumerable<Job> overdue = Lists.Busy(40).Jobs.Select(job => job with { Due = 0 });
        var problem = new Problem(overdue) { Cost = Cost.TotalTardiness, Limits = limits };
        var log = new Log();
        Solution solution = Scheduler.Solve(problem, Limit.Steps(StepsOverPlans), log);
        Assert.Equal(Status.Infeasible, solution.Status);
        Assert.NotEmpty(solution.Remedies);
        Assert.DoesNotContain(log, report => report.SchedulesFound > 0);
    }

    [Fact]
    public void What_is_posted_in_a_pause_is_sent_at_its_end()
    {
        TimeProvider clock = Limit.Steps(0).Clock;
        var log = new Log();
        long points = 0;
        using var throttle = new ProgressThrottle(log, () => new SolveProgress(null) { Points = points }, clock);
        for (int post = 1; post <= 3; post++)
        {
            points = post;
            throttle.Post();
        }

        Assert.Equal([1], log.Select(report => report.Points));
        for (int step = 0; step < 3 * StepsPerPause; step++)
        {
            clock.GetTimestamp();
        }

        Assert.Equal([1, 3], log.Select(report => report.Points));
    }

    [Fact]
    public void A_fault_in_the_handler_ends_the_call()
    {
        var log = new Log { OnReport = () => throw new FormatException() };
        Assert.Throws<FormatException>(() => Scheduler.Solve(Lists.Busy(500, 50), Limit.None, log));
    }

    [Theory]
    [MemberData(nameof(Searches))]
    public void A_search_with_no_limit_can_be_asked_to_finish(int jobs, int agents, string cost)
    {
        using var finish = new CancellationTokenSource();
        Problem problem = Lists.Busy(jobs, agents) with { Cost = Cost.Parse(cost) };
        var log = new Log { OnReport = finish.Cancel };
        SolveOptions options = Limit.Steps(0) with { TimeLimit = Timeout.InfiniteTimeSpan, FinishToken = finish.Token };
        Solution solution = Scheduler.Solve(problem, options, log);
        Assert.Equal(Status.Feasible, solution.Status);
        Assert.InRange(solution.Objective.Value, solution.Bound.Value, log[0].Best.Value);
    }

    [Fact]
    public void A_front_that_is_asked_to_finish_is_incomplete()
    {
        SolveOptions options = Limit.None with { FinishToken = new CancellationToken(canceled: true) };
        Assert.Equal(Status.Feasible, Scheduler.Front(Lists.Busy(3000), options).Status);
    }

    [Fact]
    public void A_search_with_no_grace_claims_only_what_is_true()
    {
        Problem problem = Lists.Busy(24, 4) with { Objectives = [Objective.Fair] };
        HashSet<string> front = [.. Scheduler.Front(problem, Limit.None).Points.Select(point => $"{point.Costs}")];
        Rational fairest = Scheduler.Solve(problem, Limit.None).Objective.Value;
        for (int steps = 0; steps < 150; steps++)
        {
            Front part = Scheduler.Front(problem, Limit.Steps(steps) with { GraceSeconds = 0 });
            Assert.All(part.Points, point => Assert.Contains($"{point.Costs}", front));
            Solution early = Scheduler.Solve(problem, Limit.Steps(steps) with { GraceSeconds = 0 });
            Assert.False((early.Bound ?? early.Objective) > fairest);
        }
    }

    [Fact]
    public void The_prover_sees_the_request_to_finish()
    {
        using var finish = new CancellationTokenSource();
        var problem = Lists.Busy(60) with { Cost = Cost.TotalTardiness };
        var scaled = Lists.Scale(problem);
        SolveOptions options = Limit.None with { Threads = 1, FinishToken = finish.Token };
        var task = new ProverTask(
            new(scaled),
            Problems.Goal.Sum(scaled.AgentCount),
            new(scaled.LeastCosts, scaled.GreatestCosts),
            new Results.Plan([
                [.. Enumerable.Range(0, scaled.JobCount)],
            ]),
            new SearchBudget(double.PositiveInfinity, options, null, default)
        )
        {
            // The watch asks this only once CP-SAT is running, which would not end by itself.
            IsSettled = _ =>
            {
                finish.Cancel();
                return false;
            },
        };
        Assert.False(new CpSat().Minimise(task).IsInfeasible);
        Assert.True(finish.IsCancellationRequested);
    }

    private sealed class Log : List<SolveProgress>, IProgress<SolveProgress>
    {
        public Action OnReport { get; init; } = () => { };

        public void Report(SolveProgress value)
        {
            Add(value);
            OnReport();
        }
    }
}
