using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// Bounds that keep a <see cref="DeadlineProfile{T}"/> for each machine. One agent's least bound is then found by
/// Lawler's rule (Lawler 1973) from its own jobs and the end of the profile, with no pass over the other jobs. That
/// suits many agents with few jobs each. The problem must have no links.
/// </summary>
internal sealed class ProfileBounds<T> : IFeasibleBounds<T>
    where T : struct, IInteger<T>
{
    // With no more agents than this, the oracle has answered for all of them before the profiles are sorted.
    private const int MaxAgentsForOracle = 8;

    // The oracle takes about as long for each job of the list as Lawler's rule does for this many pairs of jobs.
    private const int PairsPerOracleJob = 10;

    private readonly ScaledProblem<T> _problem;
    private readonly AgentJobs<T>[][] _jobsOfAgent;
    private readonly DeadlineProfile<T>[] _profiles;
    private DeadlineProfile<T>.Entry[] _entries = [];
    private ScaledMode<T>[] _unplaced = [];

    public ProfileBounds(ScaledProblem<T> problem, AgentJobs<T>[][] jobsOfAgent, T[] bounds)
    {
        _problem = problem;
        _jobsOfAgent = jobsOfAgent;
        Values = [.. bounds];
        _profiles = [.. Enumerable.Range(0, problem.Machines.Length).Select(MakeProfile)];
    }

    public T[] Values { get; }

    /// <summary>Whether it holds for a problem, and is quicker there than the oracle.</summary>
    public static bool Suits(ScaledProblem<T> problem)
    {
        if (problem.Links.Length > 0 || problem.AgentCount <= MaxAgentsForOracle)
        {
            return false;
        }

        double pairs = problem.AgentOf.CountBy(agent => agent).Sum(jobs => (double)jobs.Value * jobs.Value);
        return pairs <= (double)PairsPerOracleJob * problem.AgentCount * problem.JobCount;
    }

    public T LeastBound(int agent, T low)
    {
        if (low >= Values[agent])
        {
            return Values[agent];
        }

        foreach (AgentJobs<T> jobs in _jobsOfAgent[agent])
        {
            Remove(jobs, Values[agent]);
            low = LeastBoundOnMachine(jobs, low);
            Add(jobs, Values[agent]);
        }

        return low;
    }

    public void Set(int agent, T bound)
    {
        foreach (AgentJobs<T> jobs in _jobsOfAgent[agent])
        {
            Remove(jobs, Values[agent]);
            Add(jobs, bound);
        }

        Values[agent] = bound;
    }

    public void CopyFrom(IFeasibleBounds<T> other)
    {
        other.Values.CopyTo(Values, 0);
        for (int machine = 0; machine < _profiles.Length; machine++)
        {
            _profiles[machine].CopyFrom(((ProfileBounds<T>)other)._profiles[machine]);
        }
    }

    private static Workload<T> LoadOf(ReadOnlySpan<ScaledMode<T>> modes)
    {
        Workload<T> load = default;
        foreach (ScaledMode<T> mode in modes)
        {
            load += mode.Load;
        }

        return load;
    }

    private DeadlineProfile<T> MakeProfile(int machine)
    {
        ScaledMode<T>[] modes = Array.ConvertAll(_problem.ModesByMachine[machine], job => _problem.Modes[job]);
        var profile = new DeadlineProfile<T>(_problem.Machines[machine].EndOf(LoadOf(modes)));
        profile.Add(Array.ConvertAll(modes, mode => EntryOf(mode, Values[_problem.AgentOf[mode.Job]])));
        return profile;
    }

    private DeadlineProfile<T>.Entry EntryOf(in ScaledMode<T> mode, T bound) =>
        new(_problem.Deadline(mode, bound), mode.Load);

    private void Add(AgentJobs<T> jobs, T bound)
    {
        Span<DeadlineProfile<T>.Entry> entries = Buffers.Reuse(ref _entries, jobs.Modes.Length);
        for (int i = 0; i < entries.Length; i++)
        {
            entries[i] = EntryOf(jobs.Modes[i], bound);
        }

        _profiles[jobs.Machine].Add(entries);
    }

    private void Remove(AgentJobs<T> jobs, T bound)
    {
        foreach (ScaledMode<T> mode in jobs.Modes)
        {
            _profiles[jobs.Machine].Remove(EntryOf(mode, bound));
        }
    }

    /// <summary>
    /// Places from the back, with the agent's jobs out of the profile. One of them goes last only where the profile's
    /// last entry cannot. Once all that are left are within the bound they may go last together, and the rest of the
    /// profile is known to fit.
    /// </summary>
    private T LeastBoundOnMachine(AgentJobs<T> jobs, T bound)
    {
        ScaledMachine<T> machine = _problem.Machines[jobs.Machine];
        ReadOnlySpan<DeadlineProfile<T>.Entry> entries = _profiles[jobs.Machine].Entries;
        Span<ScaledMode<T>> unplaced = Buffers.Reuse(ref _unplaced, jobs.Modes.Length);
        jobs.Modes.CopyTo(unplaced);
        Workload<T> load = _profiles[jobs.Machine].Load + LoadOf(unplaced);
        while (!unplaced.IsEmpty)
        {
            T earliest = EarliestDeadline(unplaced, bound);
            T end = machine.EndOf(load);
            while (end > earliest && !entries.IsEmpty && entries[^1].Deadline >= end)
            {
                load -= entries[^1].Load;
                entries = entries[..^1];
                end = machine.EndOf(load);
            }

            if (end <= earliest)
            {
                break;
            }

            Choice cheapest = Cheapest(unplaced, end, machine.ClockAt(end), bound);
            bound = cheapest.Bound;
            load -= unplaced[cheapest.Place].Load;
            unplaced[cheapest.Place] = unplaced[^1];
            unplaced = unplaced[..^1];
        }

        return bound;
    }

    private T EarliestDeadline(ReadOnlySpan<ScaledMode<T>> modes, T bound)
    {
        T earliest = _problem.Deadline(modes[0], bound);
        foreach (ref readonly ScaledMode<T> mode in modes[1..])
        {
            earliest = T.Min(earliest, _problem.Deadline(mode, bound));
        }

        return earliest;
    }

    /// <summary>The job that raises a bound least by ending at a time. Any that does not raise it will do.</summary>
    private Choice Cheapest(ReadOnlySpan<ScaledMode<T>> modes, T end, T clock, T bound)
    {
        Choice? cheapest = null;
        for (int place = 0; place < modes.Length; place++)
        {
            if (modes[place].WorkDeadline < end)
            {
                continue;
            }

            ref readonly CostCurve<T> curve = ref _problem.Curves[modes[place].Job];
            T cost = curve.IsFlat ? bound : curve.At(clock);
            if (cost <= bound)
            {
                return new Choice(place, bound);
            }

            if (cheapest is null || cost < cheapest.Value.Bound)
            {
                cheapest = new Choice(place, cost);
            }
        }

        return cheapest ?? throw new InvalidOperationException("Bounds that were met before cannot be met now.");
    }

    /// <summary>A job to go last, by its place among the unplaced, and the bound that lets it.</summary>
    private readonly record struct Choice(int Place, T Bound);
}
