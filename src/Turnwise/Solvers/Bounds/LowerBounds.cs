using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.Solvers.Bounds;

/// <summary>
/// Lower bounds on each agent's cost that the exact method misses, because it knows neither release times nor sums.
/// </summary>
internal sealed class LowerBounds<T>(ScheduleDecoder<T> decoder, SearchBudget budget)
    where T : struct, IInteger<T>
{
    private readonly ScaledProblem<T> _problem = decoder.Problem;
    private readonly int[] _byRelease = new IndexSorter<T>()
        .Order(Array.ConvertAll(decoder.Releases, release => release.Work))
        .ToArray();

    /// <summary>Null where no plan can keep the deadlines and <paramref name="high"/>.</summary>
    public T[]? Within(T[] high)
    {
        T[] low = [.. _problem.LeastCosts];
        T[] earliest =
        [
            .. decoder.Releases.Select(
                (release, job) =>
                    T.Max(
                        release.Clock,
                        _problem.Machines[0].ClockAt(decoder.Releases[job].Work + _problem.Modes[job].Duration)
                    )
            ),
        ];
        foreach ((int before, int after) in _problem.Resolved.Precedence.Links.Reverse())
        {
            earliest[after] = T.Max(earliest[after], earliest[before]);
        }

        for (int job = 0; job < _problem.JobCount; job++)
        {
            if (earliest[job] > decoder.ClockDeadlines[job])
            {
                return null;
            }

            low[_problem.AgentOf[job]] = _problem.AddJobCost(low[_problem.AgentOf[job]], job, earliest[job]);
        }

        if (!Dominance<T>.IsWithin(low, high) || !CanMeetWithPauses(high))
        {
            return null;
        }

        ILookup<int, int> jobsOf = Enumerable
            .Range(0, _problem.JobCount)
            .Where(job => _problem.HasCost[job])
            .ToLookup(job => _problem.AgentOf[job]);
        for (int agent = 0; agent < low.Length && !budget.IsSpent; agent++)
        {
            if (
                _problem.IsSummed(agent)
                && jobsOf[agent].Any()
                && jobsOf[agent].All(job => _problem.Resolved.Jobs[job].Cost is null)
            )
            {
                low[agent] = T.Max(low[agent], OfSum(_problem.Resolved.AgentCosts[agent].Shape, [.. jobsOf[agent]]));
            }
            else if (_problem.Resolved.HasReleases)
            {
                T[] bounds = [.. high];
                for (T ceiling = high[agent]; low[agent] < ceiling && !budget.IsSpent; )
                {
                    bounds[agent] = Integers.Middle(low[agent], ceiling);
                    (low[agent], ceiling) = CanMeetWithPauses(bounds)
                        ? (low[agent], bounds[agent])
                        : (bounds[agent] + T.One, ceiling);
                }
            }
        }

        return Dominance<T>.IsWithin(low, high) ? low : null;
    }

    /// <summary>
    /// If jobs could be interrupted, running the released one with the earliest deadline would be exact (Horn 1974).
    /// </summary>
    private bool CanMeetWithPauses(T[] bounds)
    {
        var released = new PriorityQueue<T, T>();
        T now = T.Zero;
        for (int next = 0; next <= _byRelease.Length; next++)
        {
            T until = next < _byRelease.Length ? decoder.Releases[_byRelease[next]].Work : _problem.Machines[0].Horizon;
            while (released.TryDequeue(out T left, out T deadline))
            {
                if (now + left > deadline)
                {
                    return false;
                }

                if (now + left > until)
                {
                    released.Enqueue(now + left - until, deadline);
                    break;
                }

                now += left;
            }

            now = until;
            if (next < _byRelease.Length && _byRelease[next] is int job)
            {
                released.Enqueue(
                    _problem.Modes[job].Duration,
                    _problem.Deadline(_problem.Modes[job], bounds[_problem.AgentOf[job]])
                );
            }
        }

        return true;
    }

    /// <summary>The agent's jobs alone on the machine, with no releases.</summary>
    private T OfSum(CostShape shape, int[] jobs)
    {
        T[] duration = Array.ConvertAll(_problem.Modes, mode => mode.Duration),
            due = _problem.Due;
        (T now, T total) = (T.Zero, T.Zero);
        if (shape == CostShape.Completion)
        {
            // Shortest weighted duration first is optimal (Smith 1956).
            foreach (
                int job in jobs.Where(job => !_problem.Curves[job].IsFlat)
                    .OrderBy(job => duration[job].AsRational / _problem.Curves[job].Slope.AsRational)
            )
            {
                total += _problem.Curves[job].Slope * (now += duration[job]);
            }

            return total;
        }

        if (shape == CostShape.Tardiness)
        {
            // The k-th end is no earlier than under shortest first, and is best matched with the k-th due date.
            foreach (
                (T length, T date) in jobs.Select(job => duration[job])
                    .Order()
                    .Zip(jobs.Select(job => due[job]).Order())
            )
            {
                total += T.Max(T.Zero, _problem.Machines[0].ClockAt(now += length) - date);
            }

            return total * jobs.Min(job => _problem.Curves[job].Slope);
        }

        // The least number of late jobs (Moore 1968), charged at the least weights.
        var onTime = new PriorityQueue<T, T>();
        foreach (int job in jobs.OrderBy(job => due[job]))
        {
            onTime.Enqueue(duration[job], -duration[job]);
            now += duration[job];
            now -= _problem.Machines[0].ClockAt(now) > due[job] ? onTime.Dequeue() : T.Zero;
        }

        int agent = _problem.AgentOf[jobs[0]];
        return T.Of(
            jobs.Select(job => _problem.Resolved.Jobs[job].Weight)
                .Order()
                .Take(jobs.Length - onTime.Count)
                .Aggregate((Rational)0, (sum, weight) => sum + weight) * _problem.CostScales[agent]
        );
    }
}
