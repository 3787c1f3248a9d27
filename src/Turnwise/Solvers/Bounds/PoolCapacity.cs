using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.Solvers.Bounds;

/// <summary>Two tests that the jobs of one pool must pass if any plan is to meet their deadlines.</summary>
internal sealed class PoolCapacity<T>
    where T : struct, IInteger<T>
{
    private readonly ScaledMachine<T> _machine;
    private readonly int[] _jobs;
    private readonly Workload<T>[] _loads;
    private readonly FamilyOverhead<T>? _overhead;
    private readonly IndexSorter<T> _sorter = new();

    // In the pool's working time, in the order of the jobs, which is by release.
    private readonly T[] _releases;
    private readonly T[] _deadlines;

    public PoolCapacity(ScheduleDecoder<T> decoder, MachinePool<T> pool, TimeWindows<T> windows)
    {
        _machine = pool.Machine;
        _jobs = [.. pool.Jobs.OrderBy(job => windows.EarliestStarts[job])];
        _loads = Array.ConvertAll(_jobs, job => decoder.Problem.Modes[job].Load);
        _releases = Array.ConvertAll(_jobs, job => _machine.WorkBy(windows.EarliestStarts[job]));
        _deadlines = new T[_jobs.Length];
        _overhead = FamilyOverhead<T>.Of(decoder, pool);
    }

    /// <summary>The pools worth testing: the whole partition, and each set of machines within it.</summary>
    public static IEnumerable<MachinePool<T>> ChoosePools(ScaledProblem<T> problem, MachinePool<T>[] partition)
    {
        const int MaxPoolsOfSeveral = 64;
        JobModes modes = problem.Resolved.Modes;
        List<MachinePool<T>> pools = [.. partition.Where(pool => pool.Jobs.Length > 0)];
        if (!modes.HasChoice)
        {
            return pools;
        }

        ILookup<int, int> jobsBySet = Enumerable.Range(0, problem.JobCount).ToLookup(modes.SetOf);
        HashSet<(int First, int Count)> whole = [.. pools.Select(pool => (pool.Members[0], pool.Members.Length))];
        int poolsOfSeveral = 0;
        foreach (IGrouping<int, int> jobs in jobsBySet.OrderByDescending(jobs => jobs.Count()))
        {
            int[] members = modes.Sets[jobs.Key];
            if (whole.Contains((members[0], members.Length)))
            {
                continue;
            }

            if (members.Length == 1)
            {
                pools.Add(new MachinePool<T>(problem, members, [.. jobs]));
            }
            else if (poolsOfSeveral < MaxPoolsOfSeveral)
            {
                HashSet<int> machines = [.. members];
                IEnumerable<int> inside = jobsBySet
                    .Where(other => modes.Sets[other.Key].All(machines.Contains))
                    .SelectMany(other => other);
                pools.Add(new MachinePool<T>(problem, members, [.. inside]));
                poolsOfSeveral++;
            }
        }

        return pools;
    }

    /// <param name="latestEnds">By job, on the clock.</param>
    public bool MayMeet(T[] latestEnds)
    {
        for (int place = 0; place < _jobs.Length; place++)
        {
            _deadlines[place] = _machine.WorkBy(latestEnds[_jobs[place]]);
        }

        return FitWithStopsAndChangeovers() && (_releases[^1].IsZero || FitIfInterrupted());
    }

    /// <summary>
    /// The jobs needed by each deadline must fit before it, with the stops and changeovers that they need.
    /// </summary>
    private bool FitWithStopsAndChangeovers()
    {
        _overhead?.Clear();
        Workload<T> load = default;
        foreach (int place in _sorter.Order(_deadlines))
        {
            load += _loads[place];
            T end = _machine.EndOf(load);
            if (_overhead is not null)
            {
                _overhead.Add(_jobs[place], _loads[place].Wear);
                end = T.Max(end, load.Duration + _overhead.StopTime) + _overhead.ChangeoverTime;
            }

            if (end > _deadlines[place])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// If jobs could be interrupted, running the released one with the earliest deadline would be exact (Horn 1974).
    /// </summary>
    private bool FitIfInterrupted()
    {
        var released = new PriorityQueue<T, T>();
        T now = T.Zero;
        for (int next = 0; next <= _jobs.Length; next++)
        {
            bool isLast = next == _jobs.Length;
            while (released.TryDequeue(out T workLeft, out T deadline))
            {
                if (now + workLeft > deadline)
                {
                    return false;
                }

                now += workLeft;
                if (!isLast && now > _releases[next])
                {
                    released.Enqueue(now - _releases[next], deadline);
                    break;
                }
            }

            if (!isLast)
            {
                now = _releases[next];
                released.Enqueue(_loads[next].Duration, _deadlines[next]);
            }
        }

        return true;
    }
}
