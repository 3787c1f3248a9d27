namespace Turnwise.Tests.Oracle;

/// <summary>
/// A problem as docs/model.md reads it, with jobs and machines by number. It uses nothing of the library but its input
/// types and numbers.
/// </summary>
internal sealed class PlainShop
{
    private const int NotPinned = int.MaxValue;

    private readonly Case _case;
    private readonly Dictionary<string, int> _numbers;
    private readonly Dictionary<string, int[]> _steps;

    public PlainShop(Case given)
    {
        _case = given;
        Jobs = [.. given.Problem.Jobs];
        Machines = MachineSettings.AllOf(given.Problem);
        _numbers = AllJobs.ToDictionary(job => Jobs[job].Name);
        _steps = AllJobs
            .OrderBy(job => Jobs[job].Step)
            .GroupBy(job => Jobs[job].Id)
            .ToDictionary(order => order.Key, order => order.ToArray());
        Predecessors = [.. AllJobs.Select(FindPredecessors)];
        Choices = [.. Jobs.Select(job => AllMachines.Where(machine => Machines[machine].CanRun(job)).ToArray())];

        PinRanks = [.. Jobs.Select(_ => NotPinned)];
        foreach ((int rank, string name) in given.Problem.First.Index())
        {
            PinRanks[_steps.TryGetValue(name, out int[] steps) ? steps[0] : NumberOf(name)] = rank;
        }

        MayStopEarly = AllJobs.Any(MayWait) || Machines.Any(machine => machine.NoPause && machine.Hours.EverCloses);
    }

    public Job[] Jobs { get; }

    public MachineSettings[] Machines { get; }

    public IEnumerable<int> AllJobs => Enumerable.Range(0, Jobs.Length);

    public IEnumerable<int> AllMachines => Enumerable.Range(0, Machines.Length);

    /// <summary>For each job, those that it waits for, its earlier step included.</summary>
    public int[][] Predecessors { get; }

    /// <summary>For each job, the machines that can run it.</summary>
    public int[][] Choices { get; }

    /// <summary>For each job, its place among the pinned jobs. All others rank behind them.</summary>
    public int[] PinRanks { get; }

    public bool MayStopEarly { get; }

    public int NumberOf(string name) => _numbers[name];

    /// <summary>The wear after which a machine stops. Null if wear never stops it.</summary>
    public long? IntervalOf(int machine)
    {
        MachineSettings settings = Machines[machine];
        if (settings.Maintenance is null)
        {
            return null;
        }

        bool isShortened = MayStopEarly && settings.WearLimit < settings.MaintainEvery;
        return isShortened ? settings.WearLimit : settings.MaintainEvery ?? settings.WearLimit;
    }

    public bool CanStopEarly(int machine) => MayStopEarly && IntervalOf(machine) is not null;

    public MachineStatus[] StatusAtStart() =>
        [.. Machines.Select(machine => new MachineStatus(0, machine.SinceMaintenance, machine.CurrentFamily, -1))];

    /// <summary>The earliest start that a job's release and predecessors allow. One with no end is left out.</summary>
    public Rational ReadyTime(int job, Rational?[] ends)
    {
        Rational ready = Jobs[job].Release ?? 0;
        foreach (int predecessor in Predecessors[job])
        {
            if (ends[predecessor] is { } end)
            {
                ready = Rational.Max(ready, end + Jobs[job].Wait);
            }
        }

        return ready;
    }

    /// <summary>Null for a job that is left out of its agent's cost.</summary>
    public Rational? CostOf(int job, Rational end) =>
        _steps[Jobs[job].Id][^1] == job ? _case.CostOf(Jobs[job], end) : null;

    /// <summary>Each agent's cost, given the jobs' costs.</summary>
    public Rational[] AgentCosts(IReadOnlyList<Rational?> jobCosts)
    {
        var totals = new Rational?[_case.Agents.Length];
        for (int job = 0; job < Jobs.Length; job++)
        {
            if (jobCosts[job] is { } cost)
            {
                string name = _case.AgentOf(Jobs[job]);
                int agent = Array.IndexOf(_case.Agents, name);
                totals[agent] = _case.Kinds[name].Summed
                    ? (totals[agent] ?? 0) + cost
                    : Rational.Max(totals[agent] ?? cost, cost);
            }
        }

        return Array.ConvertAll(totals, total => total ?? 0);
    }

    private int[] FindPredecessors(int job)
    {
        IEnumerable<int> earlierStep = _steps[Jobs[job].Id].TakeWhile(step => step != job).TakeLast(1);
        IEnumerable<int> named = Jobs[job]
            .After.Select(name => _steps.TryGetValue(name, out int[] steps) ? steps[^1] : NumberOf(name));
        return [.. earlierStep.Union(named)];
    }

    private bool MayWait(int job)
    {
        if (Jobs[job].Release > 0 || Jobs[job].FixedStart > 0)
        {
            return true;
        }

        return Predecessors[job].Any(other => Jobs[job].Wait > 0 || Choices[job].Union(Choices[other]).Count() > 1);
    }
}
