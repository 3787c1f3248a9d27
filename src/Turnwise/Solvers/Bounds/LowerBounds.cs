using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.Solvers.Bounds;

/// <summary>
/// Lower bounds on each agent's own cost that the exact method misses on the <see cref="Relaxation{T}"/>, because it
/// knows no releases, changeovers or sums. For one thread.
/// </summary>
internal sealed class LowerBounds<T>(ScheduleDecoder<T> decoder, TimeWindows<T> windows, Relaxation<T> relaxation)
    where T : struct, IInteger<T>
{
    private readonly ScaledProblem<T> _problem = decoder.Problem;
    private readonly SumBound<T> _sumBound = new(decoder.Problem, relaxation);
    private readonly PoolCapacity<T>[] _capacities =
    [
        .. PoolCapacity<T>
            .ChoosePools(decoder.Problem, relaxation.Pools)
            .Select(pool => new PoolCapacity<T>(decoder, pool, windows)),
    ];

    /// <summary>Null where no plan can keep the deadlines and <paramref name="high"/>.</summary>
    public T[]? Within(T[] high, SearchBudget budget)
    {
        if (ByEarliestEnds() is not { } low || !Dominance<T>.IsWithin(low, high) || !MayMeet(high))
        {
            return null;
        }

        bool hasOnlySums = _problem.Resolved.HardFeatures is [HardFeature.SummedCosts];
        for (int agent = 0; agent < low.Length && !budget.IsSpent; agent++)
        {
            if (_problem.IsSummed(agent))
            {
                low[agent] = T.Max(low[agent], _sumBound.Of(agent) ?? low[agent]);
            }
            else if (!hasOnlySums)
            {
                low[agent] = ByCapacity(agent, low[agent], high, budget);
            }
        }

        return Dominance<T>.IsWithin(low, high) ? low : null;
    }

    private T[]? ByEarliestEnds()
    {
        T[] low = [.. _problem.LeastCosts];
        for (int job = 0; job < _problem.JobCount; job++)
        {
            JobTiming<T> timing = decoder.Jobs[job];
            T end = windows.EarliestEnd(job);
            if (end > timing.Deadline || (timing.FixedStart is { } start && windows.EarliestStarts[job] > start))
            {
                return null;
            }

            int agent = _problem.AgentOf[job];
            low[agent] = _problem.AddJobCost(low[agent], job, end);
        }

        return low;
    }

    private bool MayMeet(T[] bounds)
    {
        T[] latestEnds = windows.LatestEnds(bounds);
        return _capacities.All(capacity => capacity.MayMeet(latestEnds));
    }

    /// <summary>The agent's least bound that passes the tests, by bisection.</summary>
    private T ByCapacity(int agent, T low, T[] high, SearchBudget budget)
    {
        T[] bounds = [.. high];
        T passing = high[agent];

        // The low end is tried first, since with many agents it is often met.
        bounds[agent] = low;
        while (low < passing && !budget.IsSpent)
        {
            if (MayMeet(bounds))
            {
                passing = bounds[agent];
            }
            else
            {
                low = bounds[agent] + T.One;
            }

            bounds[agent] = Integers.Middle(low, passing);
        }

        return low;
    }
}
