using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;
using Turnwise.Solvers;
using Turnwise.Solvers.Exact;
using Turnwise.Tests.Oracle;

namespace Turnwise.Tests.Library;

/// <summary>
/// The branch and bound prices only lists that are too long for exhaustive search. There the front stands in for that,
/// since it is found without any of this code and is itself held to exhaustive search.
/// </summary>
public class ManyAgentSumTests
{
    [Theory]
    [InlineData(Having.Nothing, 1)]
    [InlineData(Having.Nothing, 3)]
    [InlineData(Having.Precedence | Having.Pieces, 1)]
    [InlineData(Having.Shifts | Having.Deadlines | Having.Decimals, 2)]
    [InlineData(Having.Formulas, 1)]
    public void The_least_sum_is_that_of_the_best_point_of_the_front(Having having, int machines)
    {
        int compared = 0;
        Agreement.ForSeeds(Shops.Count(12), seed =>
        {
            Problem problem = Spread(
                new Case(seed, having | Having.ManyAgents, 30, 45, mostAgents: 4).Problem,
                machines
            );
            Front front = Scheduler.Front(problem, Limit.None);
            Solution solution = Scheduler.Solve(problem, Limit.None);
            Assert.Equal(front.Status, solution.Status);
            if (front.Points.Count > 0)
            {
                // The first of equals, as the front is in agent order.
                Assert.Equal(front.Points.MinBy(point => Sum(point.Costs.Values)).Costs, solution.Costs);
                compared++;
            }
        });
        Assert.InRange(compared, 4, int.MaxValue);
    }

    [Fact]
    public void The_Lagrangian_bound_is_true_and_its_shrunken_box_keeps_the_optimum() =>
        Agreement.ForSeeds(Shops.Count(20), seed =>
        {
            Problem problem = Lists.Busy(36, 3, seed);
            FrontPoint best = Scheduler.Front(problem, Limit.None).Points.MinBy(point => Sum(point.Costs.Values));
            ScaledProblem<Int64Value> scaled = Lists.Scale(problem);
            Int64Value[] optimum = scaled.BoundsOf([.. best.Costs.Values.Select(cost => (Rational?)cost)]);
            var goal = LinearGoal<Int64Value>.Of(scaled, Goal.Sum(scaled.AgentCount));
            long room = goal.StepsOf(optimum);
            Int64Value[] low = [.. scaled.LeastCosts];
            Int64Value[] high = [.. scaled.GreatestCosts];

            var lagrangian = new BoxLagrangian<Int64Value>(scaled, goal);
            lagrangian.Load(ProfileOf(scaled), low, inherited: [], timeCount: 32);
            lagrangian.FindPrices(room, iterations: 100);
            long? bound = lagrangian.BoundAndShrink(low, high, room);

            Assert.InRange(Assert.NotNull(bound), room / 3, room);
            Assert.True(Dominance<Int64Value>.IsWithin(low, optimum) && Dominance<Int64Value>.IsWithin(optimum, high));
        });

    [Fact]
    public void A_search_that_is_cut_short_has_a_true_bound() => Agreement.ForSeeds(5, seed =>
        {
            Problem problem = Lists.Busy(80, 8, seed);
            Rational best = Assert.NotNull(Scheduler.Solve(problem, Limit.None).Objective);
            foreach (int steps in (int[])[0, 30, 300, 1000])
            {
                Solution solution = Scheduler.Solve(problem, Limit.Steps(steps));
                Assert.InRange(best, solution.Bound ?? solution.Objective.Value, solution.Objective.Value);
            }
        });

    private static OverloadProfile<Int64Value> ProfileOf(ScaledProblem<Int64Value> problem)
    {
        var search = new ExactSearch<Int64Value>(problem, SearchBudget.Unlimited);
        var narrowed = new ReducedInstance<Int64Value>();
        search.Oracle.Narrow(search.Root, problem.LeastCosts, problem.GreatestCosts, narrowed);
        var profile = new OverloadProfile<Int64Value>(problem);
        profile.Read(narrowed);
        return profile;
    }

    private static Rational Sum(IEnumerable<Rational> costs) => costs.Aggregate((sum, cost) => sum + cost);

    /// <summary>Fixes the jobs to machines in turn, each of which is then as busy as the one was.</summary>
    private static Problem Spread(Problem problem, int machines)
    {
        IEnumerable<Job> jobs = problem.Jobs.Select(
            (job, place) => job with { Machines = [$"M{place % machines}"], Due = job.Due / machines }
        );
        return problem with { List = new JobList(jobs) };
    }
}
