using Turnwise.Benchmarks.Checking;

namespace Turnwise.Benchmarks.Measuring;

/// <summary>The times of a two-agent problem's complete front and of its joint optimum.</summary>
internal sealed record FrontAndOptimum(double FrontSeconds, double OptimumSeconds, int Points, FrontPoint MiddlePoint)
{
    /// <summary>Times both, and holds each to the audit and to the other.</summary>
    public static FrontAndOptimum Of(Problem problem, ExactAudit audit)
    {
        Timed<Front> front = Timings.Repeatedly(() => Scheduler.Front(problem));
        Timed<Solution> optimum = Timings.Repeatedly(() => Scheduler.Solve(problem));
        audit.RequireCompleteFront(front.Result);
        audit.RequireOptimal(optimum.Result);

        IReadOnlyList<FrontPoint> points = front.Result.Points;
        Rational leastSum = points.Select(CostPair.Of).Min(costs => costs.A + costs.B);
        Answer.Require(optimum.Result.Objective == leastSum, "the optimum is not the front's best point");
        return new FrontAndOptimum(front.Seconds, optimum.Seconds, points.Count, points[points.Count / 2]);
    }

    public override string ToString() =>
        $"front {Timings.Show(FrontSeconds)} ({Points:N0} points), optimum {Timings.Show(OptimumSeconds)}";
}
