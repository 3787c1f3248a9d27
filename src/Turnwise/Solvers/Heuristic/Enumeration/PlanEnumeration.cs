using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// Depth-first branch and bound over the plans of a short list in any shop. Each level adds one job behind the last on
/// a machine. It is used once.
/// </summary>
internal abstract class PlanEnumeration<T>
    where T : struct, IInteger<T>
{
    public const int MaxJobs = 12;

    // The work of timing a job, in comparisons of two cost vectors.
    private const int WorkPerRun = 4;

    private readonly ScheduleDecoder<T> _decoder;
    private readonly ScaledProblem<T> _problem;
    private readonly T[] _high;

    /// <summary>By job, the groups of like machines that can run it, the quickest first.</summary>
    private readonly int[][][] _groups;

    // The branch at hand.
    private readonly List<int> _placed = [];
    private readonly bool[] _isPlaced;
    private readonly int[] _machineOf;
    private readonly bool[] _earlyStops;
    private readonly TimedJob<T>[] _runs;
    private readonly MachineState<T>[] _states;
    private readonly int[] _jobCounts;
    private readonly T[] _costs;
    private readonly T[] _lowerBounds;

    /// <param name="decoder">The machines and the jobs.</param>
    /// <param name="groups">The groups of like machines.</param>
    /// <param name="high">The most that each agent's cost may be.</param>
    /// <param name="limit">When to give up.</param>
    protected PlanEnumeration(ScheduleDecoder<T> decoder, List<int[]> groups, T[] high, EnumerationLimit limit)
    {
        _decoder = decoder;
        _problem = decoder.Problem;
        _high = high;
        Limit = limit;
        _groups = [.. Enumerable.Range(0, _problem.JobCount).Select(job => GroupsFor(job, groups))];
        _isPlaced = new bool[_problem.JobCount];
        _machineOf = new int[_problem.JobCount];
        _earlyStops = new bool[_problem.JobCount];
        _runs = new TimedJob<T>[_problem.JobCount];
        _states = Array.ConvertAll(decoder.Timers, timer => timer.Start);
        _jobCounts = new int[_states.Length];
        _costs = [.. _problem.LeastCosts];
        _lowerBounds = new T[_costs.Length];
    }

    protected EnumerationLimit Limit { get; }

    /// <summary>By job. For a job that is not placed, its run holds only a lower bound on its end.</summary>
    protected ReadOnlySpan<TimedJob<T>> Runs => _runs;

    /// <summary>The jobs of the branch at hand, each after those before it on its machine.</summary>
    protected IReadOnlyList<int> Placed => _placed;

    /// <summary>False where it gave up.</summary>
    protected bool TryEnumerate()
    {
        Branch();
        return !Limit.IsReached;
    }

    /// <summary>Whether the branch at hand is worth following, given lower bounds on the agents' costs.</summary>
    protected abstract bool MayImprove(T[] lowerBounds);

    /// <summary>Is given each whole plan that may improve.</summary>
    protected abstract void Take(ScoredPlan<T> plan);

    /// <summary>Whether to follow a job's run after an early stop as well as its plain run.</summary>
    protected virtual bool MayGainByEarlyStop(
        int machine,
        in MachineState<T> before,
        in MachineState<T> plain,
        in MachineState<T> early
    ) => _decoder.Timers[machine].MayGainByEarlyStop(plain, early);

    /// <summary>For a job that is placed.</summary>
    protected int MachineOf(int job) => _machineOf[job];

    /// <summary>For a job that is not placed, a lower bound.</summary>
    protected T EarliestStart(int job)
    {
        T free = _decoder.Modes.OnlyMachineOf(job) is int machine ? _states[machine].Clock : T.Zero;
        return T.Max(free, _decoder.ReadyTime(job, _runs));
    }

    private int[][] GroupsFor(int job, List<int[]> groups) =>
        [
            .. groups
                .Where(group => _decoder.Modes.CanRunOn(job, group[0]))
                .OrderBy(group => _decoder.Loads.On(job, group[0]).Duration),
        ];

    private void Branch()
    {
        if (Limit.IsReached || !IsWorthFollowing())
        {
            return;
        }

        if (_placed.Count == _problem.JobCount)
        {
            Take(new ScoredPlan<T>(BuildPlan(), [.. _costs]));
            return;
        }

        for (int job = 0; job < _problem.JobCount; job++)
        {
            if (IsFree(job))
            {
                BranchOnMachines(job);
            }
        }
    }

    private bool IsFree(int job)
    {
        foreach (int predecessor in _decoder.Precedence.Predecessors(job))
        {
            if (!_isPlaced[predecessor])
            {
                return false;
            }
        }

        return !_isPlaced[job];
    }

    private void BranchOnMachines(int job)
    {
        foreach (int[] group in _groups[job])
        {
            // Of like machines that are still empty, one stands for all. It goes first, as the likeliest to be best.
            int used = group.Count(machine => _jobCounts[machine] > 0);
            for (int place = Math.Min(used, group.Length - 1); place >= 0; place--)
            {
                if (IsFirstOfEqualOrders(job, group[place]))
                {
                    BranchOnStop(job, group[place]);
                }
            }
        }
    }

    /// <summary>
    /// Jobs that share no machine and no link give the same plan in either order. Only the order that is first by the
    /// jobs' numbers is followed.
    /// </summary>
    private bool IsFirstOfEqualOrders(int job, int machine)
    {
        for (int place = _placed.Count - 1; place >= 0; place--)
        {
            int earlier = _placed[place];
            if (_machineOf[earlier] == machine || _decoder.Precedence.Predecessors(job).Contains(earlier))
            {
                return true;
            }

            if (earlier > job)
            {
                return false;
            }
        }

        return true;
    }

    private void BranchOnStop(int job, int machine)
    {
        MachineTimer<T> timer = _decoder.Timers[machine];
        T ready = _decoder.ReadyTime(job, _runs);
        TimedJob<T> plain = _decoder.Run(_states[machine], job, machine, ready);
        Descend(job, machine, plain, StopChoice.WhenDue);
        if (timer.Machine.Policy.MayStopEarly)
        {
            TimedJob<T> early = _decoder.Run(_states[machine], job, machine, ready, StopChoice.Early);
            if (MayGainByEarlyStop(machine, _states[machine], plain.State, early.State))
            {
                Descend(job, machine, early, StopChoice.Early);
            }
        }
    }

    private void Descend(int job, int machine, in TimedJob<T> run, StopChoice choice)
    {
        if (!run.IsAllowed)
        {
            return;
        }

        int agent = _problem.AgentOf[job];
        MachineState<T> stateBefore = _states[machine];
        T costBefore = _costs[agent];
        _costs[agent] = _problem.AddJobCost(costBefore, job, run.End);
        _states[machine] = run.State;
        _runs[job] = run;
        _machineOf[job] = machine;
        _earlyStops[job] = choice == StopChoice.Early;
        _isPlaced[job] = true;
        _jobCounts[machine]++;
        _placed.Add(job);

        Branch();

        _placed.RemoveAt(_placed.Count - 1);
        _jobCounts[machine]--;
        _isPlaced[job] = false;
        _states[machine] = stateBefore;
        _costs[agent] = costBefore;
    }

    /// <summary>Bounds the costs as if each job that is left came next on its best machine.</summary>
    private bool IsWorthFollowing()
    {
        _costs.CopyTo(_lowerBounds, 0);
        foreach (int job in _decoder.Precedence.PredecessorsFirst)
        {
            if (_isPlaced[job])
            {
                continue;
            }

            if (EarliestEnd(job) is not { } end || end > _decoder.Jobs[job].Deadline)
            {
                return false;
            }

            int agent = _problem.AgentOf[job];
            _runs[job] = new TimedJob<T> { State = new MachineState<T> { Clock = end } };
            _lowerBounds[agent] = _problem.AddJobCost(_lowerBounds[agent], job, end);
        }

        Limit.AddWork(1);
        return Dominance<T>.IsWithin(_lowerBounds, _high) && MayImprove(_lowerBounds);
    }

    /// <summary>Null where no machine can take the job any more.</summary>
    private T? EarliestEnd(int job)
    {
        T ready = _decoder.ReadyTime(job, _runs);
        T? earliest = null;
        foreach (int[] group in _groups[job])
        {
            foreach (int machine in group)
            {
                Limit.AddWork(WorkPerRun);
                if (
                    _decoder
                        .Timers[machine]
                        .EarliestEnd(_states[machine], _decoder.Jobs[job], _decoder.Loads.On(job, machine), ready) is
                    { } end
                )
                {
                    earliest = T.Min(earliest ?? end, end);
                }

                if (_jobCounts[machine] == 0)
                {
                    break;
                }
            }
        }

        return earliest;
    }

    private Plan BuildPlan()
    {
        ILookup<int, int> byMachine = _placed.ToLookup(job => _machineOf[job]);
        return new Plan([.. _states.Select((_, machine) => byMachine[machine].ToArray())], [.. _earlyStops]);
    }
}
