namespace Turnwise.Tests.Oracle;

/// <summary>
/// The front of a list too long for exhaustive search, by Lawler's rule with no deadlines, scaling or shrinking.
/// A strict bound stands for "one unit less".
/// </summary>
internal sealed class PlainSweep(Case given)
{
    private readonly Job[] _jobs = [.. given.Problem.Jobs];
    private readonly int[] _agent =
    [
        .. given.Problem.Jobs.Select(job => Array.IndexOf(given.Agents, given.AgentOf(job))),
    ];
    private readonly List<int> _openHours = [];

    public List<Rational[]> Front()
    {
        List<Rational[]> found = [];
        HashSet<string> tried = [];
        var open = new Queue<Bound?[]>([new Bound?[given.Agents.Length]]);
        while (open.TryDequeue(out Bound?[]? bounds))
        {
            Rational[]? point = found.Find(known => known.Zip(bounds).All(pair => Keeps(pair.Second, pair.First)));
            if (point is null && (point = Lexicographic(bounds)) is not null)
            {
                found.Add(point);
            }

            for (int agent = 0; point is not null && agent < bounds.Length; agent++)
            {
                Bound?[] cut = [.. bounds];
                cut[agent] = new Bound(point[agent], Strict: true);
                if (
                    tried.Add(
                        string.Join("|", cut.Select(bound => Agreement.Show([bound is null ? [] : [bound.Value]])))
                    )
                )
                {
                    open.Enqueue(cut);
                }
            }
        }

        return [.. found.Order(Comparer<Rational[]>.Create(Exhaustive.Compare))];
    }

    private static bool Keeps(Bound? bound, Rational cost) =>
        bound is null || cost < bound.Value || (cost == bound.Value && !bound.Strict);

    private Rational[]? Lexicographic(Bound?[] bounds)
    {
        bounds = [.. bounds];
        for (int agent = 0; agent < bounds.Length; agent++)
        {
            if (Least(agent, bounds) is not { } least || !Keeps(bounds[agent], least))
            {
                return null;
            }

            bounds[agent] = new Bound(least, Strict: false);
        }

        return [.. bounds.Select(bound => bound!.Value)];
    }

    private Rational? Least(int agent, Bound?[] bounds)
    {
        Problem problem = given.Problem;
        List<int> left = [.. Enumerable.Range(0, _jobs.Length)];
        Dictionary<string, int> successors = _jobs.SelectMany(job => job.After).CountBy(id => id).ToDictionary();
        (Rational work, long count) = (
            _jobs.Aggregate((Rational)0, (sum, job) => sum + job.Duration),
            _jobs.Sum(Count)
        );
        Rational? largest = null;
        while (left.Count > 0)
        {
            Rational end = Clock(
                work
                    + (
                        problem.MaintainEvery is long every
                            ? (Math.Min(problem.SinceMaintenance, every) + count - 1)
                                / every
                                * problem.Maintenance!.Value
                            : 0
                    )
            );
            (int Job, Rational? Cost)? last = null;
            foreach (
                int j in left.Where(j =>
                    !(end > _jobs[j].Deadline)
                    && successors.GetValueOrDefault(_jobs[j].Id) == 0
                    && (left.Count == 1 || !problem.First.Contains(_jobs[j].Id))
                )
            )
            {
                Rational? cost = given.CostOf(_jobs[j], end);
                if (cost is null || (_agent[j] != agent && Keeps(bounds[_agent[j]], cost.Value)))
                {
                    last = (j, null);
                    break;
                }

                last = _agent[j] == agent && !(cost >= last?.Cost) ? (j, cost) : last;
            }

            if (last is not var (job, paid))
            {
                return null;
            }

            largest = paid > largest || largest is null ? paid : largest;
            (work, count) = (work - _jobs[job].Duration, count - Count(_jobs[job]));
            left.Remove(job);
            _jobs[job].After.ToList().ForEach(id => successors[id]--);
        }

        return largest ?? 0;

        long Count(Job job) => problem.Count == WearCount.Pieces ? job.Quantity : 1;
    }

    private Rational Clock(Rational work)
    {
        if (given.IsOpen is null || work == 0)
        {
            return work;
        }

        int whole = (int)((work.Numerator - 1) / work.Denominator);
        for (int hour = _openHours.Count == 0 ? 0 : _openHours[^1] + 1; _openHours.Count <= whole; hour++)
        {
            _openHours.AddRange(given.IsOpen(hour) ? [hour] : []);
        }

        return _openHours[whole] + work - whole;
    }

    private sealed record Bound(Rational Value, bool Strict);
}
