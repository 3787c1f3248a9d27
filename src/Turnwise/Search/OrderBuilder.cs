using Turnwise.Numbers;

namespace Turnwise.Search;

/// <summary>
/// Builds the order for bounds that can be met, so that no job is late for nothing. From the back, of the jobs that
/// may go last, it takes the one with the latest due date; any such choice keeps the bounds.
/// </summary>
internal sealed class OrderBuilder<T>
    where T : struct, IInteger<T>
{
    private readonly Instance<T> _instance;

    // The jobs are numbered by due date here, so that "latest due" is "highest number".
    private readonly int[] _byDue,
        _rank;
    private readonly (T Duration, long Count)[] _loads;

    public OrderBuilder(Instance<T> instance)
    {
        _instance = instance;
        _byDue = new IndexSorter<T>().Order(instance.Due).ToArray();
        (_rank, _loads) = (new int[_byDue.Length], new (T, long)[_byDue.Length]);
        for (int rank = 0; rank < _byDue.Length; rank++)
        {
            int job = _byDue[rank];
            (_rank[job], _loads[rank]) = (rank, (instance.Duration[job], instance.Count[job]));
        }
    }

    public int[] Build(ReadOnlySpan<T> bounds)
    {
        int jobs = _instance.Jobs;
        var deadlines = new T[jobs];
        (T duration, long count) = (T.Zero, 0);
        for (int job = 0; job < jobs; job++)
        {
            deadlines[_rank[job]] = _instance.Deadline(job, bounds[_instance.Agent[job]]);
            duration += _instance.Duration[job];
            count += _instance.Count[job];
        }

        // What keeps a job from going last: its deadline, and each unplaced successor.
        var obstacles = new int[jobs];
        Array.Fill(obstacles, 1, 0, jobs);
        foreach ((int before, _) in _instance.Model.Precedence.Links)
        {
            obstacles[_rank[before]]++;
        }

        Span<int> byDeadline = new IndexSorter<T>().Order(deadlines);
        RankSet timed = new(jobs),
            unlocking = new(jobs),
            instant = new(jobs);
        var order = new int[jobs];
        for (int place = jobs - 1, next = jobs - 1; place >= 0; place--)
        {
            T end = _instance.End(duration, count);
            for (; next >= 0 && deadlines[byDeadline[next]] >= end; next--)
            {
                Clear(byDeadline[next]);
            }

            // A job of no length that would be late here gains nobody anything by going last, unless it frees another.
            RankSet from = timed.Highest > unlocking.Highest ? timed : unlocking;
            from = from.Highest > instant.Highest ? from : instant;
            if (from != timed && _instance.Due[_byDue[from.Highest]] < _instance.ClockAt(end))
            {
                from =
                    timed.Highest >= 0 ? timed
                    : unlocking.Highest >= 0 ? unlocking
                    : instant;
            }

            int rank = from.TakeHighest();
            order[place] = _byDue[rank];
            duration -= _loads[rank].Duration;
            count -= _loads[rank].Count;
            foreach (int before in _instance.Model.Precedence.Before(order[place]))
            {
                Clear(_rank[before]);
            }
        }

        return order;

        void Clear(int rank)
        {
            if (--obstacles[rank] == 0)
            {
                (
                    !_loads[rank].Duration.IsZero ? timed
                    : _instance.Model.Precedence.Before(_byDue[rank]).IsEmpty ? instant
                    : unlocking
                ).Add(rank);
            }
        }
    }
}
