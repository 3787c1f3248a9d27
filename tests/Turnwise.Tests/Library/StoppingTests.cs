using Turnwise.Numbers;
using Turnwise.Scaled;
using Turnwise.Solvers;
using Turnwise.Solvers.Exact;
using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Library;

/// <summary>What a search that is cut short may claim.</summary>
public class StoppingTests
{
    [Theory]
    [InlineData(2, "sum")]
    [InlineData(2, "max(A, 2*B)")]
    [InlineData(3, "sum")]
    public void With_no_time_there_is_still_a_schedule_and_a_true_bound(int agents, string objective)
    {
        Problem problem = Lists.Busy(agents == 2 ? 3000 : 90, agents) with
        {
            Objectives = [Objective.Parse(objective)],
        };
        (Solution early, Solution best) = (
            Scheduler.Solve(problem, Limit.Steps(0)),
            Scheduler.Solve(problem, Limit.None)
        );
        Assert.Equal(Status.Optimal, best.Status);
        Assert.Equal(early.Status == Status.Optimal, early.Bound is null);
        Assert.InRange(best.Objective.Value, early.Bound ?? early.Objective.Value, early.Objective.Value);
        Assert.Null(
            Scheduler
                .Check(
                    problem,
                    early.Schedule.Where(entry => entry.Job is not null).Select(entry => entry.Job.Id),
                    options: Limit.None
                )
                .DominatedBy
        );
    }

    [Fact]
    public void A_sum_over_many_agents_is_feasible_with_a_bound_and_nondominated()
    {
        Problem problem = Lists.Busy(500, 50);
        Solution solution = Scheduler.Solve(problem, Limit.Steps(20_000));
        Assert.Equal(Status.Feasible, solution.Status);
        Assert.InRange(solution.Bound.Value, 1, solution.Objective.Value);
        Assert.True(
            Scheduler
                .Check(
                    problem,
                    solution.Schedule.Where(entry => entry.Job is not null).Select(entry => entry.Job.Id),
                    options: Limit.None
                )
                .IsNondominated
        );
    }

    [Fact]
    public void Bounds_on_a_sum_over_several_agents_are_true() => Agreement.ForSeeds(30, seed =>
        {
            Problem problem = Lists.Busy(12, 5, seed);
            Rational best = Scheduler
                .Front(problem, Limit.None)
                .Points.Min(point => point.Costs.Values.Aggregate((sum, cost) => sum + cost));
            Solution early = Scheduler.Solve(problem, Limit.Steps(seed % 3 * 1500));
            Assert.InRange(best, early.Bound ?? early.Objective.Value, early.Objective.Value);
            Assert.Equal(best, Scheduler.Solve(problem, Limit.None).Objective);
        });

    [Theory]
    [InlineData(2, false)]
    [InlineData(2, true)]
    [InlineData(3, true)]
    public void A_cut_front_is_marked_and_holds_only_true_points(int agents, bool byMemory)
    {
        Problem problem = Lists.Busy(agents == 2 ? 3000 : 60, agents);
        Front part = Scheduler.Front(problem, byMemory ? Limit.None with { FrontCapacity = 60 } : Limit.Steps(0)),
            whole = Scheduler.Front(problem, Limit.None);
        Assert.Equal((Status.Feasible, Status.Optimal), (part.Status, whole.Status));
        Assert.InRange(part.Points.Count, 1, whole.Points.Count - 1);
        Assert.Subset(Costs(whole), Costs(part));
        Assert.Contains(byMemory ? "memory" : "time", Assert.Single(part.Notices));
    }

    [Fact]
    public void A_front_cut_with_a_second_thread_holds_only_true_points()
    {
        Problem problem = Lists.Busy(60, 3);
        Front part = Scheduler.Front(problem, Limit.Steps(2000) with { Threads = 2 });
        Assert.Equal(Status.Feasible, part.Status);
        Assert.Subset(Costs(Scheduler.Front(problem, Limit.None)), Costs(part));
    }

    [Fact]
    public void Sampled_points_are_true_and_reach_all_over_the_front()
    {
        Problem problem = Lists.Busy(30, 4);
        ScaledProblem<Int64Value> scaled = Lists.Scale(problem);
        var box = new CostBox<Int64Value>(scaled.LeastCosts, scaled.GreatestCosts);
        var sampler = new FrontSampler<Int64Value>(new(scaled, SearchBudget.Unlimited), box);
        List<Rational[]> drawn =
        [
            .. sampler.Points(() => false).Take(200).Select(point => scaled.UnscaledCosts(point)),
        ];
        Front front = Scheduler.Front(problem, Limit.None);
        Assert.All(drawn, costs => Assert.Contains(front.Points, point => point.Costs.Values.SequenceEqual(costs)));
        Assert.All(Enumerable.Range(0, 4), agent =>
        {
            Rational median = front
                .Points.Select(point => point.Values[agent])
                .Order()
                .ElementAt(front.Points.Count / 2);
            Assert.InRange(drawn.Count(costs => costs[agent] < median), 30, 170);
        });
    }

    [Theory]
    [InlineData(20_000, 2, "tardiness", Method.Fast)]
    [InlineData(2000, 2, "tardiness", Method.Reference)]
    [InlineData(2000, 6, "tardiness", Method.Fast)]
    [InlineData(200, 2, "total-tardiness", Method.Fast)]
    public void Progress_is_reported_and_a_cancelled_call_throws(int jobs, int agents, string cost, Method method)
    {
        using var cancellation = new CancellationTokenSource();
        var options = new SolveOptions { Method = method, TimeLimit = Timeout.InfiniteTimeSpan };
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Scheduler.Front(
                Lists.Busy(jobs, agents) with
                {
                    Cost = Cost.Parse(cost),
                },
                options,
                new Canceller(cancellation),
                cancellation.Token
            )
        );
    }

    private static HashSet<string> Costs(Front front) => [.. front.Points.Select(point => $"{point.Costs}")];

    private sealed class Canceller(CancellationTokenSource cancellation) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => cancellation.Cancel();
    }
}
