using System.Numerics;
using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// The least sum of any costs on one machine, by dynamic programming from the back over the sets of jobs that are left.
/// A set is dropped where a <see cref="PathRelaxation"/> shows that it cannot win, and two dominance rules limit which
/// job may end it. It is used once.
/// </summary>
internal sealed class SubsetProgramme<T>
    where T : struct, IInteger<T>
{
    // A set has a bit for each job, and the tables an entry for each job at each tick.
    private const int MaxJobs = 64;
    private const int MaxTableEntries = 600_000;
    private const int MaxSets = 3_000_000;
    private const int SetsBetweenLooksAtClock = 4096;

    // Leaves the relaxation room for its fractions and its sums.
    private const long MaxCost = 1L << 32;

    private readonly MachineSum<T> _sum;
    private readonly int[] _durations;
    private readonly Workload<T> _total;

    /// <summary>By end in working time, and then by job.</summary>
    private readonly long[][] _costs;

    /// <summary>By end and job: the jobs that are as good to end there in its place.</summary>
    private readonly ulong[][] _betterLast;
    private readonly PathRelaxation _relaxation;

    public SubsetProgramme(MachineSum<T> sum)
    {
        _sum = sum;
        _durations = Array.ConvertAll(sum.Loads, load => (int)load.Duration.AsLong);
        _total = TotalOf(sum);
        IEnumerable<int> ends = Enumerable.Range(0, (int)sum.EndOf(_total).AsLong + 1);
        _costs = [.. ends.Select(end => Array.ConvertAll(sum.Jobs, job => sum.StepsAt(job, T.Of(end))))];
        _betterLast = FindBetterLast();
        _relaxation = new PathRelaxation(_durations, [.. EarliestEnds().Select(end => _costs[end])]);
    }

    public static bool Covers(MachineSum<T> sum) =>
        sum.Jobs.Length <= MaxJobs
        && sum.Loads.All(load => !load.Duration.IsZero)
        && sum.EndOf(TotalOf(sum)).AsDouble * sum.Jobs.Length <= MaxTableEntries
        && sum.Jobs.Sum(job => sum.StepsAt(job, sum.EndOf(TotalOf(sum)))) <= MaxCost;

    public SequenceOutcome Solve(long stepsToBeat, SearchBudget budget)
    {
        _relaxation.FindPrizes(stepsToBeat, budget);
        long prizes = Enumerable.Range(0, _durations.Length).Sum(_relaxation.PrizeOf);
        Dictionary<ulong, Tail> layer = new()
        {
            [ulong.MaxValue >> (MaxJobs - _durations.Length)] = new Tail(0, _total, prizes, Job: 0, Next: null),
        };
        int setCount = 0;
        for (int left = _durations.Length; left > 0; left--)
        {
            Dictionary<ulong, Tail> next = [];
            foreach ((ulong set, Tail tail) in layer)
            {
                setCount++;
                if (setCount > MaxSets || (setCount % SetsBetweenLooksAtClock == 0 && budget.IsSpent))
                {
                    return new SequenceOutcome(IsFinished: false);
                }

                Extend(set, tail, stepsToBeat, next);
            }

            layer = next;
        }

        return new SequenceOutcome(IsFinished: true, layer.TryGetValue(0, out Tail? whole) ? JobsOf(whole) : null);
    }

    private static Workload<T> TotalOf(MachineSum<T> sum) =>
        sum.Loads.Aggregate(default(Workload<T>), (total, load) => total + load);

    private void Extend(ulong set, Tail tail, long stepsToBeat, Dictionary<ulong, Tail> next)
    {
        int end = (int)_sum.EndOf(tail.LoadLeft).AsLong;
        for (ulong candidates = MayGoLast(set, end); candidates != 0; candidates &= candidates - 1)
        {
            int job = BitOperations.TrailingZeroCount(candidates);
            long cost = tail.Cost + _costs[end][job];
            Workload<T> load = tail.LoadLeft - _sum.Loads[job];
            long prizes = tail.PrizesLeft - _relaxation.PrizeOf(job);
            ulong rest = set & ~(1UL << job);
            bool mayWin =
                cost < stepsToBeat
                && _relaxation.MayCostLessThan(stepsToBeat - cost, (int)load.Duration.AsLong, prizes);
            if (mayWin && !(next.TryGetValue(rest, out Tail? rival) && rival.Cost <= cost))
            {
                next[rest] = new Tail(cost, load, prizes, job, tail);
            }
        }
    }

    /// <summary>A job that costs nothing at the end may as well go there (Elmaghraby 1968).</summary>
    private ulong MayGoLast(ulong set, int end)
    {
        ulong candidates = 0;
        for (ulong jobs = set; jobs != 0; jobs &= jobs - 1)
        {
            int job = BitOperations.TrailingZeroCount(jobs);
            if (_costs[end][job] == 0)
            {
                return 1UL << job;
            }

            candidates |= (_betterLast[end][job] & set) == 0 ? 1UL << job : 0;
        }

        return candidates;
    }

    /// <summary>
    /// A job need not end a set if a larger one would cost less there, by at least as much as at any earlier time: the
    /// two can then change places (after Emmons 1969).
    /// </summary>
    private ulong[][] FindBetterLast()
    {
        ulong[][] better = Array.ConvertAll(_costs, _ => new ulong[_durations.Length]);
        for (int job = 0; job < _durations.Length; job++)
        {
            for (int other = 0; other < _durations.Length; other++)
            {
                bool isLarger = (_durations[other], other).CompareTo((_durations[job], job)) > 0;
                long largestDifference = long.MinValue;
                for (
                    int end = _durations[other];
                    isLarger && _sum.Loads[other].Wear >= _sum.Loads[job].Wear && end < _costs.Length;
                    end++
                )
                {
                    long difference = _costs[end][job] - _costs[end][other];
                    largestDifference = Math.Max(largestDifference, difference);
                    better[end][job] |= difference == largestDifference ? 1UL << other : 0;
                }
            }
        }

        return better;
    }

    /// <summary>By work done, its earliest end: that with the least wear which so much work can bring.</summary>
    private IEnumerable<int> EarliestEnds()
    {
        yield return 0;
        Workload<T> done = default;
        foreach (Workload<T> load in _sum.Loads.OrderBy(load => load.Wear / load.Duration.AsRational))
        {
            for (long work = 1; work <= load.Duration.AsLong; work++)
            {
                long wear = (long)((Int128)load.Wear * work / load.Duration.AsLong);
                yield return (int)_sum.EndOf(done + new Workload<T>(T.Of(work), wear)).AsLong;
            }

            done += load;
        }
    }

    private int[] JobsOf(Tail whole)
    {
        List<int> jobs = [];
        for (Tail tail = whole; tail.Next is not null; tail = tail.Next)
        {
            jobs.Add(_sum.Jobs[tail.Job]);
        }

        return [.. jobs];
    }

    /// <summary>The jobs that are placed, from the first of them, and what is left before them.</summary>
    private sealed record Tail(long Cost, Workload<T> LoadLeft, long PrizesLeft, int Job, Tail? Next);
}
