using Turnwise.Checking;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Solvers;
using Turnwise.Solvers.Heuristic;
using Turnwise.Tests.Oracle;
using Turnwise.Timing;

namespace Turnwise.Tests.Library;

/// <summary>A wrong incremental score loses no proof, so only a comparison with full rescoring can show it.</summary>
public class IncrementalScoreTests
{
    [Theory]
    [InlineData(Having.Sums | Having.ManyAgents)]
    [InlineData(Having.Releases | Having.Pieces | Having.Deadlines)]
    [InlineData(Having.Hard | Having.Shifts | Having.Formulas | Having.Decimals)]
    public void Every_move_on_one_machine_is_scored_as_the_whole_plan_would_be(Having having)
    {
        int compared = 0;
        Agreement.ForSeeds(30, seed => compared += TryRandomMoves(new Case(seed, having, 8, 14).Problem));
        Assert.InRange(compared, 300, int.MaxValue);
    }

    [Theory]
    [InlineData(ShopKind.Sparse)]
    [InlineData(ShopKind.Dense)]
    public void Every_move_in_a_shop_is_scored_as_the_whole_plan_would_be(ShopKind kind)
    {
        int compared = 0;
        Shops.ForEach(kind, 200, given => compared += TryRandomMoves(given.Problem));
        Assert.InRange(compared, 1000, int.MaxValue);
    }

    /// <summary>Gives the number of plans that kept the rules, and so could be compared with the checker.</summary>
    private static int TryRandomMoves(Problem stated)
    {
        ScaledProblem<Int64Value> problem = Lists.Scale(stated);
        var decoder = new ScheduleDecoder<Int64Value>(problem);
        Plan first = ListScheduler<Int64Value>.Build(decoder, new int[problem.JobCount]);
        IncrementalEvaluator<Int64Value> evaluator = Load(decoder, first);
        var random = new Random(0);
        var sampler = new MoveSampler<Int64Value>(evaluator, random);
        var move = new Move();
        int compared = 0;
        for (int turn = 0; turn < 100; turn++)
        {
            if (sampler.TryDraw(move) && evaluator.Try(move))
            {
                if (random.Next(3) == 0)
                {
                    evaluator.Reject(move);
                }
                else
                {
                    evaluator.Accept(move);
                }
            }

            Plan plan = evaluator.Sequences.ToPlan();
            AssertClose(Load(decoder, plan).Rating.ToArray(), evaluator.Rating.ToArray());
            if (decoder.Score(plan, problem.GreatestCosts) is not null)
            {
                Rational sum = PlanTimer.Time(problem.Resolved, plan).Values.Aggregate((total, cost) => total + cost);
                AssertClose([0, (double)sum], evaluator.Rating[..2].ToArray());
                compared++;
            }
        }

        return compared;
    }

    private static IncrementalEvaluator<Int64Value> Load(ScheduleDecoder<Int64Value> decoder, Plan plan)
    {
        ScaledProblem<Int64Value> problem = decoder.Problem;
        var box = new CostBox<Int64Value>(problem.LeastCosts, problem.GreatestCosts);
        var evaluator = new IncrementalEvaluator<Int64Value>(decoder, [Goal.Sum(problem.AgentCount)], box);
        Assert.True(evaluator.TryLoad(plan), "The plan has a deadlock.");
        return evaluator;
    }

    private static void AssertClose(double[] expected, double[] actual) =>
        Assert.Equal(expected, actual, (first, second) => Math.Abs(first - second) <= 1e-6 * (1 + Math.Abs(first)));
}
