using Turnwise.Checking;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Results;
using Turnwise.Scaled;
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
    public void Every_move_is_scored_as_the_whole_plan_would_be(Having having) =>
        Agreement.ForSeeds(30, seed => TryRandomMoves(new Case(seed, having, 8, 14), new Random(seed)));

    private static void TryRandomMoves(Case given, Random random)
    {
        ScaledProblem<Int64Value> problem = Lists.Scale(given.Problem);
        IncrementalEvaluator<Int64Value> evaluator = Load(
            problem,
            new Plan([
                [.. Enumerable.Range(0, problem.JobCount)],
            ])
        );
        for (int move = 0; move < 60; move++)
        {
            evaluator.TryToggle(random.Next(problem.JobCount), force: true);
            int first = random.Next(problem.JobCount);
            int length = random.Next(1, problem.JobCount - first + 1);
            Plan moved = evaluator.ToPlan();
            random.Shuffle(moved.Sequences[0].AsSpan(first, length));
            evaluator.TryChange(first, moved.Sequences[0].AsSpan(first, length), force: false);

            AssertClose(Load(problem, moved).Rating, evaluator.TrialRating.ToArray());
            AssertClose(Load(problem, evaluator.ToPlan()).Rating, evaluator.Rating);
            Rational checkedSum = PlanTimer.Time(problem.Resolved, moved).Values.Aggregate((sum, cost) => sum + cost);
            AssertClose([(double)checkedSum], [evaluator.TrialRating[1]]);
        }
    }

    private static IncrementalEvaluator<Int64Value> Load(ScaledProblem<Int64Value> problem, Plan plan)
    {
        Goal[] goals = [Goal.Sum(problem.AgentCount)];
        var decoder = new ScheduleDecoder<Int64Value>(problem);
        var evaluator = new IncrementalEvaluator<Int64Value>(decoder, goals, problem.LeastCosts, problem.GreatestCosts);
        evaluator.Load(plan);
        return evaluator;
    }

    private static void AssertClose(double[] expected, double[] actual) =>
        Assert.Equal(expected, actual, (first, second) => Math.Abs(first - second) <= 1e-9 * (1 + Math.Abs(first)));
}
