using Turnwise.Numbers;
using Turnwise.OrTools;
using Turnwise.Problems;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Solvers;
using Turnwise.Solvers.Bounds;
using Turnwise.Solvers.Heuristic;
using Turnwise.Tests.Oracle;
using Turnwise.Timing;

namespace Turnwise.Tests.Library;

/// <summary>
/// Each source of bounds on its own. Behind the local search, which nearly always has the optimum already, a bound that
/// is too high would not show. Each must also give a bound that is worth something, or having none would pass.
/// </summary>
public class BoundTests
{
    [Theory]
    [InlineData(Having.Releases | Having.Pieces)]
    [InlineData(Having.Sums | Having.Shifts | Having.Deadlines)]
    [InlineData(Having.Hard | Having.Decimals | Having.Deadlines)]
    public void CpSats_bound_and_plan_are_the_optimum(Having having) => Agreement.ForSeeds(40, seed =>
        {
            var given = new Case(seed, having, 3, 5);
            given.Problem = given.Problem with { WearLimit = null };
            Rational? best = new Exhaustive(given).Front().Min(costs => (Rational?)Sum(costs));
            ProverTask task = TaskFor(given.Problem);
            ProverResult result = new CpSat().Minimise(task);
            Assert.Equal((best, best, best is null), (result.Bound, ValueOf(task, result.Plan), result.IsInfeasible));
        });

    [Fact]
    public void CpSat_stopped_at_its_first_bound_returns_a_true_one()
    {
        Problem problem = Lists.Busy(40) with { Cost = Cost.TotalCompletion, Maintenance = null, MaintainEvery = null };
        ProverResult result = new CpSat().Minimise(TaskFor(problem) with { IsSettled = bound => bound is not null });
        Rational reachable = Scheduler.Solve(problem, Limit.Steps(500)).Objective.Value;
        Assert.InRange(Assert.NotNull(result.Bound), 1, reachable);
    }

    [Theory]
    [InlineData(Having.Sums)]
    [InlineData(Having.Sums | Having.Releases | Having.Pieces | Having.Deadlines)]
    [InlineData(Having.Sums | Having.Shifts | Having.Decimals | Having.ManyAgents)]
    public void The_Lagrangian_bound_over_jobs_is_true_and_often_above_the_trivial_one(Having having)
    {
        int improved = 0;
        Agreement.ForSeeds(60, seed =>
        {
            var given = new Case(seed, having, 2, 5);
            List<Rational[]> front = new Exhaustive(given).Front();
            if (front.Count == 0)
            {
                return;
            }

            ScaledProblem<Int64Value> problem = Lists.Scale(given.Problem);
            Rational?[] ideal = [.. given.Agents.Select((_, agent) => (Rational?)front.Min(costs => costs[agent]))];
            var box = new CostBox<Int64Value>(problem.BoundsOf(ideal), problem.GreatestCosts);
            var hard = new HardProblem<Int64Value>(problem);
            Goal goal = Goal.Sum(problem.AgentCount);
            var relaxation = new JobLagrangianBound<Int64Value>(hard.Relaxation, hard.Windows, goal, box);
            Rational best = front.Min(Sum);
            Rational? bound = relaxation.Compute(best + 5, SearchBudget.Unlimited);
            Assert.False(bound > best, $"The bound {bound} is above the optimum {best}.");
            Rational trivial = Sum([.. ideal.Select((cost, agent) => BaseCost(problem, agent, cost.Value))]);
            improved += bound > trivial ? 1 : 0;
        });
        Assert.InRange(improved, 5, 60);
    }

    [Fact]
    public void The_Lagrangian_bound_over_agents_is_true_and_at_least_a_third_of_the_optimum() =>
        Agreement.ForSeeds(10, seed =>
        {
            Problem problem = Lists.Busy(24, 4, seed);
            Solution best = Scheduler.Solve(problem, Limit.None);
            ScaledProblem<Int64Value> scaled = Lists.Scale(problem);
            var box = new CostBox<Int64Value>(scaled.LeastCosts, scaled.GreatestCosts);
            var relaxation = new AgentLagrangianBound<Int64Value>(scaled, [1, 1, 1, 1], box, suggest: _ => { });
            Rational? bound = relaxation.Compute(scaled.GreatestCosts, SearchBudget.Unlimited);
            Assert.InRange(Assert.NotNull(bound), best.Objective.Value / 3, best.Objective.Value);
        });

    [Theory]
    [InlineData(Having.ManyAgents | Having.Shifts | Having.Deadlines)]
    [InlineData(Having.ManyAgents | Having.Pieces | Having.Decimals)]
    public void The_Lagrangian_bound_over_agents_is_never_above_exhaustive_search(Having having)
    {
        int bounded = 0;
        Agreement.ForSeeds(40, seed =>
        {
            var given = new Case(seed, having, 3, 6);
            if (new Exhaustive(given).Front().Min(costs => (Rational?)Sum(costs)) is not { } best)
            {
                return;
            }

            ScaledProblem<Int64Value> scaled = Lists.Scale(given.Problem);
            var box = new CostBox<Int64Value>(scaled.LeastCosts, scaled.GreatestCosts);
            Rational[] ones = [.. box.Low.Select(_ => (Rational)1)];
            var relaxation = new AgentLagrangianBound<Int64Value>(scaled, ones, box, suggest: _ => { });
            if (relaxation.Compute(scaled.GreatestCosts, SearchBudget.Unlimited) is { } bound)
            {
                Interlocked.Increment(ref bounded);
                Assert.True(bound <= best, $"The bound {bound} is above {best}.");
            }
        });
        Assert.InRange(bounded, 5, 40);
    }

    private static Rational Sum(Rational[] costs) => costs.Aggregate((sum, cost) => sum + cost);

    private static Rational BaseCost(ScaledProblem<Int64Value> problem, int agent, Rational ideal) =>
        problem.IsSummed(agent) ? problem.UnscaledCost(agent, problem.LeastCosts[agent]) : ideal;

    private static ProverTask TaskFor(Problem problem)
    {
        ScaledProblem<Int64Value> scaled = Lists.Scale(problem);
        var hint = new Plan([
            [.. Enumerable.Range(0, scaled.JobCount)],
        ]);
        var box = new CostBox<Int64Value>(scaled.LeastCosts, scaled.GreatestCosts);
        return new ProverTask(new(scaled), Goal.Sum(scaled.AgentCount), box, hint, SearchBudget.Unlimited);
    }

    private static Rational? ValueOf(ProverTask task, Plan plan)
    {
        ScoredPlan<Int64Value> scored = plan is null ? null : task.Decoder.Score(plan, task.Box.High);
        return scored is null ? null : task.Decoder.Problem.ValueOf(task.Goal, scored.Costs);
    }
}
