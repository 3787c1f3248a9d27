using Turnwise.Problems;

namespace Turnwise.Explaining;

/// <summary>
/// Makes the problem of some of a problem's jobs. Leaving a job out must never make the rest harder, or a part with no
/// schedule would prove nothing about the whole.
/// </summary>
internal sealed class SubproblemBuilder
{
    private readonly ResolvedProblem _problem;
    private readonly Problem _template;

    /// <summary>The jobs whose cost can lower a sum that has a limit.</summary>
    private readonly int[] _indispensable;

    public SubproblemBuilder(ResolvedProblem problem)
    {
        _problem = problem;
        _indispensable = [.. Enumerable.Range(0, problem.Jobs.Length).Where(CanLowerLimitedSum)];
        Dictionary<ChangeoverTimes, ChangeoverShortcuts> shortcuts = problem
            .Machines.Select(machine => machine.Changeovers)
            .OfType<ChangeoverTimes>()
            .Distinct()
            .ToDictionary(times => times, times => new ChangeoverShortcuts(times));
        _template = new Problem([problem.Jobs[0]])
        {
            Calendar = problem.Stated.Calendar,
            Objectives = [Objective.Parse("0")],
            Machines = [.. problem.Machines.Select((machine, index) => Detach(machine, index, shortcuts))],
        };
    }

    /// <summary>Null where the jobs lack one that the others cannot do without.</summary>
    public Problem? Build(List<int> jobs)
    {
        if (_indispensable.Except(jobs).Any())
        {
            return null;
        }

        HashSet<int> kept = [.. jobs];
        var costs = new Dictionary<string, Cost>();
        var limits = new Dictionary<string, Rational>();
        foreach (int job in jobs.Where(_problem.HasCost))
        {
            int agent = _problem.Agents.OfJob[job];
            costs[AgentNameOf(job)] = _problem.AgentCosts[agent];
            if (_problem.Limits[agent] is { } limit)
            {
                limits[AgentNameOf(job)] = limit;
            }
        }

        return _template with
        {
            List = new JobList(jobs.Select(job => Detach(job, kept))),
            AgentCosts = costs,
            Limits = limits,
            First = [.. _problem.Precedence.Pinned.Where(kept.Contains).Select(NameOfJob)],
        };
    }

    private static string NameOfJob(int job) => $"job {job}";

    private static string NameOfMachine(int machine) => $"machine {machine}";

    /// <summary>The machine with what the whole problem had settled about it.</summary>
    private static ShopMachine Detach(
        ResolvedMachine machine,
        int index,
        Dictionary<ChangeoverTimes, ChangeoverShortcuts> allShortcuts
    )
    {
        MachineSettings settings = machine.Settings;
        MaintenanceRule rule = machine.Maintenance;
        ChangeoverShortcuts? shortcuts = machine.Changeovers is { } times ? allShortcuts[times] : null;

        // A job that is left out may have brought the stop that kept the wear limit.
        bool keepsLimit = rule.Interval is null && !machine.Policy.DependsOnOrder;
        return new ShopMachine(NameOfMachine(index))
        {
            MaintainEvery = rule.Interval,
            Maintenance = rule.Length,
            WearLimit = keepsLimit ? rule.WearLimit : null,
            Count = rule.Unit,
            WearUnit = rule.TimePerCount,
            SinceMaintenance = rule.WearAtStart,
            MaintainOnChange = rule.OnFamilyChange,
            Changeover = settings.Changeover,
            Changeovers = shortcuts?.Times ?? settings.Changeovers,
            ForbiddenChanges = shortcuts?.Forbidden,
            CurrentFamily = settings.CurrentFamily,
            NoPause = settings.NoPause,
            Shifts = settings.Own?.Shifts,
            ClosedPeriods = settings.Own?.ClosedPeriods,
        };
    }

    /// <summary>The jobs that have no part in their agent's cost go to one without a limit.</summary>
    private string AgentNameOf(int job) => _problem.HasCost(job) ? $"agent {_problem.Agents.OfJob[job]}" : "no agent";

    /// <summary>The job as an order of its own, without its links to those left out.</summary>
    private Job Detach(int index, HashSet<int> kept)
    {
        Job job = _problem.Jobs[index];
        int[] machines = _problem.Modes.MachinesOf(index);
        Rational[] durations = _problem.Modes.DurationsOf(index) ?? [];
        return job with
        {
            Id = NameOfJob(index),
            Step = null,
            Agent = AgentNameOf(index),
            Cost = _problem.HasCost(index) ? job.Cost : null,
            After = [.. _problem.Precedence.Predecessors(index).ToArray().Where(kept.Contains).Select(NameOfJob)],
            Family = job.Family ?? "",
            Machines = machines.Length == _problem.Machines.Length ? [] : Array.ConvertAll(machines, NameOfMachine),
            Durations = machines.Zip(durations).ToDictionary(mode => NameOfMachine(mode.First), mode => mode.Second),
        };
    }

    private bool CanLowerLimitedSum(int index)
    {
        Job job = _problem.Jobs[index];
        int agent = _problem.Agents.OfJob[index];
        bool isInLimitedSum = _problem.AgentCosts[agent].IsSummed && _problem.Limits[agent] is not null;
        return isInLimitedSum
            && job.Cost is { } cost
            && _problem.HasCost(index)
            && cost.At(job, _problem.Modes.ShortestOf(index).Duration).Sign < 0;
    }
}
