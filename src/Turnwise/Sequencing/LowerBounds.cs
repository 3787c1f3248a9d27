using Turnwise.Numbers;

namespace Turnwise.Sequencing;

/// <summary>Lower bounds on each agent's cost that the exact method misses, because it knows neither release times nor sums.</summary>
internal sealed class LowerBounds<T>(ShopFloor<T> floor, SearchBudget budget)
    where T : struct, IInteger<T>
{
    private readonly Instance<T> _instance = floor.Instance;
    private readonly int[] _byRelease = new IndexSorter<T>().Order(floor.WorkRelease).ToArray();

    /// <summary>Null where no plan can keep the deadlines and <paramref name="high"/>.</summary>
    public T[]? Within(T[] high)
    {
        T[] low = [.. _instance.Least];
        T[] earliest =
        [
            .. floor.Release.Select(
                (release, job) => T.Max(release, _instance.ClockAt(floor.WorkRelease[job] + _instance.Duration[job]))
            ),
        ];
        foreach ((int before, int after) in _instance.Model.Precedence.Links.Reverse())
        {
            earliest[after] = T.Max(earliest[after], earliest[before]);
        }

        for (int job = 0; job < _instance.Jobs; job++)
        {
            if (earliest[job] > floor.Deadline[job])
            {
                return null;
            }

            low[_instance.Agent[job]] = _instance.Charge(low[_instance.Agent[job]], job, earliest[job]);
        }

        if (!Search.Dominance<T>.Holds(high, low) || !CanMeetWithPauses(high))
        {
            return null;
        }

        ILookup<int, int> jobsOf = Enumerable
            .Range(0, _instance.Jobs)
            .Where(job => _instance.Counts[job])
            .ToLookup(job => _instance.Agent[job]);
        for (int agent = 0; agent < low.Length && !budget.IsSpent; agent++)
        {
            if (
                _instance.IsSummed(agent)
                && jobsOf[agent].Any()
                && jobsOf[agent].All(job => _instance.Model.Jobs[job].Cost is null)
            )
            {
                low[agent] = T.Max(low[agent], OfSum(_instance.Model.AgentCosts[agent].Shape, [.. jobsOf[agent]]));
            }
            else if (_instance.Model.HasReleases)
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

        return Search.Dominance<T>.Holds(high, low) ? low : null;
    }

    /// <summary>If jobs could be interrupted, running the released one with the earliest deadline would be exact (Horn 1974).</summary>
    private bool CanMeetWithPauses(T[] bounds)
    {
        var released = new PriorityQueue<T, T>();
        T now = T.Zero;
        for (int next = 0; next <= _byRelease.Length; next++)
        {
            T until = next < _byRelease.Length ? floor.WorkRelease[_byRelease[next]] : _instance.Horizon;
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
                released.Enqueue(_instance.Duration[job], _instance.Deadline(job, bounds[_instance.Agent[job]]));
            }
        }

        return true;
    }

    /// <summary>The agent's jobs alone on the machine, with no releases.</summary>
    private T OfSum(CostShape shape, int[] jobs)
    {
        T[] duration = _instance.Duration,
            due = _instance.Due;
        (T now, T total) = (T.Zero, T.Zero);
        if (shape == CostShape.Completion)
        {
            // Shortest weighted duration first is optimal (Smith 1956).
            foreach (
                int job in jobs.Where(job => !_instance.Curves[job].IsFlat)
                    .OrderBy(job => duration[job].AsRational / _instance.Curves[job].Slope.AsRational)
            )
            {
                total += _instance.Curves[job].Slope * (now += duration[job]);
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
                total += T.Max(T.Zero, _instance.ClockAt(now += length) - date);
            }

            return total * jobs.Min(job => _instance.Curves[job].Slope);
        }

        // The least number of late jobs (Moore 1968), charged at the least weights.
        var onTime = new PriorityQueue<T, T>();
        foreach (int job in jobs.OrderBy(job => due[job]))
        {
            onTime.Enqueue(duration[job], -duration[job]);
            now += duration[job];
            now -= _instance.ClockAt(now) > due[job] ? onTime.Dequeue() : T.Zero;
        }

        int agent = _instance.Agent[jobs[0]];
        return T.Of(
            jobs.Select(job => _instance.Model.Jobs[job].Weight)
                .Order()
                .Take(jobs.Length - onTime.Count)
                .Aggregate((Rational)0, (sum, weight) => sum + weight) * _instance.Scales[agent]
        );
    }
}
