using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// The whole front of a short list on one machine, by dynamic programming over the sets of jobs done so far (after Held
/// and Karp 1962). Of two ways to do one set, one is dropped if the other is no later, no more worn and no dearer to
/// any agent. It is used once.
/// </summary>
internal sealed class SubsetSearch<T>
    where T : struct, IInteger<T>
{
    private const int OnlyMachine = 0;

    // The work of making a way, in comparisons of two.
    private const int WorkPerWay = 8;

    private readonly ScheduleDecoder<T> _decoder;
    private readonly ScaledProblem<T> _problem;
    private readonly MachineTimer<T> _timer;
    private readonly T[] _high;
    private readonly EnumerationLimit _limit;

    /// <summary>By job, the set of its predecessors. A set has a bit for each job.</summary>
    private readonly int[] _predecessors;

    /// <summary>By set.</summary>
    private readonly List<Way>?[] _ways;

    public SubsetSearch(ScheduleDecoder<T> decoder, T[] high, EnumerationLimit limit)
    {
        _decoder = decoder;
        _problem = decoder.Problem;
        _timer = decoder.Timers[OnlyMachine];
        _high = high;
        _limit = limit;
        _ways = new List<Way>?[1 << _problem.JobCount];
        _predecessors = new int[_problem.JobCount];
        foreach ((int before, int after) in _problem.Links)
        {
            _predecessors[after] |= 1 << before;
        }
    }

    private int AllJobs => _ways.Length - 1;

    /// <summary>A wait would make the ends of earlier jobs part of the state.</summary>
    public static bool Covers(ResolvedProblem problem) =>
        problem.Machines.Length == 1 && !problem.HardFeatures.Contains(HardFeature.Waits);

    /// <summary>Null where it gave up.</summary>
    public List<ScoredPlan<T>>? FindFront()
    {
        _ways[0] = [new Way(_timer.Start, _problem.LeastCosts, Previous: null, Job: 0, StopChoice.WhenDue)];
        for (int done = 0; done < AllJobs; done++)
        {
            foreach (Way way in _ways[done] ?? [])
            {
                if (_limit.IsReached)
                {
                    return null;
                }

                ExtendByEachJob(way, done);
            }

            _ways[done] = null;
        }

        return (_ways[AllJobs] ?? []).ConvertAll(way => new ScoredPlan<T>(PlanOf(way), way.Costs));
    }

    private void ExtendByEachJob(Way way, int done)
    {
        for (int job = 0; job < _problem.JobCount; job++)
        {
            int withJob = done | (1 << job);
            if (withJob == done || (_predecessors[job] & ~done) != 0)
            {
                continue;
            }

            T ready = _decoder.Jobs[job].Release;
            TimedJob<T> plain = _decoder.Run(way.State, job, OnlyMachine, ready);
            Add(way, job, StopChoice.WhenDue, plain, withJob);
            if (_timer.Machine.Policy.MayStopEarly)
            {
                TimedJob<T> early = _decoder.Run(way.State, job, OnlyMachine, ready, StopChoice.Early);
                if (_timer.MayGainByEarlyStop(plain.State, early.State))
                {
                    Add(way, job, StopChoice.Early, early, withJob);
                }
            }
        }
    }

    private void Add(Way previous, int job, StopChoice choice, in TimedJob<T> run, int done)
    {
        if (!run.IsAllowed)
        {
            return;
        }

        int agent = _problem.AgentOf[job];
        T cost = _problem.AddJobCost(previous.Costs[agent], job, run.End);
        if (cost > _high[agent])
        {
            return;
        }

        T[] costs = cost == previous.Costs[agent] ? previous.Costs : [.. previous.Costs];
        costs[agent] = cost;

        // Once all is done, only the costs matter.
        var way = new Way(done == AllJobs ? default : run.State, costs, previous, job, choice);
        List<Way> rivals = _ways[done] ?? [];
        _ways[done] = rivals;
        _limit.AddWork(rivals.Count + WorkPerWay);
        if (!rivals.Exists(rival => Beats(rival, way)))
        {
            rivals.RemoveAll(rival => Beats(way, rival));
            rivals.Add(way);
        }
    }

    /// <summary>Under a wear limit less wear may be worse, since more can bring a stop in time.</summary>
    private bool Beats(Way way, Way other) =>
        way.State.Family == other.State.Family
        && way.State.Work <= other.State.Work
        && (
            way.State.Wear == other.State.Wear
            || (way.State.Wear < other.State.Wear && !_timer.Machine.Policy.HasWearLimit)
        )
        && Dominance<T>.IsWithin(way.Costs, other.Costs);

    private Plan PlanOf(Way last)
    {
        var sequence = new Stack<int>();
        var earlyStops = new bool[_problem.JobCount];
        for (Way way = last; way.Previous is not null; way = way.Previous)
        {
            sequence.Push(way.Job);
            earlyStops[way.Job] = way.Choice == StopChoice.Early;
        }

        return new Plan([sequence.ToArray()], earlyStops);
    }

    /// <summary>One way to do a set of jobs, as its last job and the way to do the rest.</summary>
    private sealed record Way(MachineState<T> State, T[] Costs, Way? Previous, int Job, StopChoice Choice);
}
