namespace Turnwise.Benchmarks.Checking;

/// <summary>Exhaustive search on one machine, to check the optima of short lists.</summary>
internal static class HardAudit
{
    /// <summary>The least total weighted tardiness over all orders, with releases and changeovers.</summary>
    public static Rational LeastTotalTardiness(Problem problem) =>
        LeastTotalTardiness(problem, [.. problem.Jobs], now: 0, previous: null);

    private static Rational LeastTotalTardiness(Problem problem, Job[] waiting, Rational now, Job? previous)
    {
        if (waiting.Length == 0)
        {
            return 0;
        }

        return waiting.Min(next =>
        {
            bool changesFamily = previous is not null && previous.Family != next.Family;
            Rational ready = changesFamily ? now + problem.Changeover : now;
            Rational end = Rational.Max(ready, next.Release.GetValueOrDefault()) + next.Duration;
            Job[] rest = Array.FindAll(waiting, job => !ReferenceEquals(job, next));
            return JobCosts.Weighted(problem, next, end) + LeastTotalTardiness(problem, rest, end, next);
        });
    }
}
