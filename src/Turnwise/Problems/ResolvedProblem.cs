using Turnwise.Messages;
using Turnwise.Problems.Calendars;

namespace Turnwise.Problems;

/// <summary>A problem whose settings have been checked against its jobs, with names turned into numbers.</summary>
internal sealed class ResolvedProblem
{
    public ResolvedProblem(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        Stated = problem;
        Jobs = problem.List.All;
        UncostedJob = problem.UncostedOrder is { } id ? problem.List.Find(id)[^1] : null;
        Agents = Agents.Of(problem.List, problem.Focus);
        MachineList = new MachineList(problem);
        Modes = new JobModes(problem.List, MachineList, problem.BoundMachines);
        Precedence = new Precedence(problem.List, problem.First, Modes);
        Rational lastRelease = LatestOf(job => job.Release);
        LastEarliestStart = Rational.Max(lastRelease, LatestOf(job => job.FixedStart));
        HasReleases = lastRelease.Sign > 0;
        var machines = new MachineResolver(problem, MachineList, Modes);
        MayWait = LastEarliestStart.Sign > 0 || HasWaits || HasLinksBetweenMachines || machines.HasNoPauseWithHours;
        Machines = machines.Resolve(MayWait);
        AgentCosts = ResolveCosts(problem, Agents);
        Limits = ResolveLimits(problem, Agents);
        IReadOnlyList<Objective> objectives = problem.Objectives.Count > 0 ? problem.Objectives : [Objective.Sum];
        Objectives = [.. objectives.Select(objective => new ResolvedObjective(objective, Agents))];
        HardFeatures = [.. Enum.GetValues<HardFeature>().Where(Has)];
        Horizon horizon = new HorizonFinder(this).Find();
        Horizon = horizon.Time;
        IsHorizonProven = horizon.IsProven;
        if (problem.Calendar is { } calendar && !calendar.TryDateOf(Horizon, out _))
        {
            throw OpenHours.PastLastYear();
        }
    }

    /// <summary>The problem as the user gave it.</summary>
    public Problem Stated { get; }

    public Job[] Jobs { get; }

    /// <summary>The last step of <see cref="Problem.UncostedOrder"/>.</summary>
    public int? UncostedJob { get; }

    public JobModes Modes { get; }

    public MachineList MachineList { get; }

    public ResolvedMachine[] Machines { get; }

    public Precedence Precedence { get; }

    /// <summary>Null where there is no previous plan.</summary>
    public PreviousPlan? Previous => Stated.Previous.Count == 0 ? null : field ??= new PreviousPlan(this);

    public Agents Agents { get; }

    public Cost[] AgentCosts { get; }

    public Rational?[] Limits { get; }

    /// <summary>By rank. There is at least one.</summary>
    public ResolvedObjective[] Objectives { get; }

    /// <summary>The last release or fixed start, or zero.</summary>
    public Rational LastEarliestStart { get; }

    public bool HasReleases { get; }

    /// <summary>Whether a machine may have to stand idle between two jobs, so that an early stop can pay.</summary>
    public bool MayWait { get; }

    /// <inheritdoc cref="Problems.Horizon"/>
    public Rational Horizon { get; }

    /// <summary>Whether no job ends after the horizon, in any plan.</summary>
    public bool IsHorizonProven { get; }

    public IReadOnlyList<HardFeature> HardFeatures { get; }

    /// <summary>Whether plans with the same costs are told apart, by measures or by their moves.</summary>
    public bool HasSecondStage => Stated.Then.Count > 0 || Stated.Previous.Count > 0;

    public bool IsHard => HardFeatures.Count > 0;

    /// <summary>Whether each job is bound to one machine, and waits for no job on another.</summary>
    public bool HasIndependentMachines =>
        !HardFeatures.Any(feature => feature is HardFeature.ChoiceOfMachines or HardFeature.LinksBetweenMachines);

    public IEnumerable<OpenHours> DistinctHours =>
        Machines.Select(machine => machine.Hours).OfType<OpenHours>().Distinct();

    private bool HasWaits => Precedence.Stated.Any(link => Jobs[link.After].Wait.Sign > 0);

    private bool HasLinksBetweenMachines =>
        Precedence.Stated.Any(link => !Modes.AreBoundToOneMachine(link.Before, link.After));

    public static Cost DefaultCost(bool hasDue) => hasDue ? Cost.Tardiness : Cost.Completion;

    public Cost CostOf(int job) =>
        Stated.List.HasOwnCosts && Jobs[job].Cost is { } own ? own : AgentCosts[Agents.OfJob[job]];

    /// <summary>Whether the job has a part in its agent's cost.</summary>
    public bool HasCost(int job) =>
        CostOf(job).AppliesTo(Jobs[job]) && Stated.List.IsLastStep(job) && job != UncostedJob;

    /// <summary>Null unless all the jobs are bound to one and the same machine, which has a name.</summary>
    public string? NameOfOnlyMachine(IEnumerable<int> jobs) =>
        jobs.Select(Modes.OnlyMachineOf).Distinct().ToArray() is [int machine] ? Machines[machine].Name : null;

    /// <summary>A time as the user would write it.</summary>
    public string WriteTime(Rational time) =>
        Stated.Calendar is { } calendar && calendar.TryDateOf(time, out DateTime date)
            ? ShopCalendar.Write(date)
            : time.ToString();

    /// <summary>A length of time, in hours where the problem has dates.</summary>
    public string WriteDuration(Rational time) =>
        Stated.Calendar is { } calendar ? $"{time * calendar.Unit.Ticks / TimeSpan.TicksPerHour} h" : time.ToString();

    /// <summary>What the user should know about how the problem was understood.</summary>
    public List<Message> Notices() => ProblemNotices.Of(this);

    private static Cost[] ResolveCosts(Problem problem, Agents agents)
    {
        var costs = new Cost[agents.Count];
        Array.Fill(costs, problem.Cost ?? DefaultCost(problem.List.HasDue));
        foreach ((string name, Cost cost) in problem.AgentCosts)
        {
            costs[agents.Require(name, nameof(Problem.AgentCosts))] = cost;
        }

        return costs;
    }

    private static Rational?[] ResolveLimits(Problem problem, Agents agents)
    {
        var limits = new Rational?[agents.Count];
        foreach ((string name, Rational limit) in problem.Limits)
        {
            // Two spellings of a name may both set a limit.
            int agent = agents.Require(name, nameof(Problem.Limits));
            limits[agent] = Rational.Min(limit, limits[agent] ?? limit);
        }

        return limits;
    }

    private Rational LatestOf(Func<Job, Rational?> time) =>
        Stated.List.HasTimeRules ? Rational.Max(0, Jobs.Max(job => time(job) ?? 0)) : 0;

    private bool Has(HardFeature feature) =>
        feature switch
        {
            HardFeature.ReleaseTimes => HasReleases,
            HardFeature.Changeovers => Machines.Any(machine => machine.LongestChangeover.Sign > 0),
            HardFeature.MaintenanceOnFamilyChange => Machines.Any(machine => machine.Policy.StopsOnFamilyChange),
            HardFeature.SummedCosts => AgentCosts.Any(cost => cost.IsSummed),
            HardFeature.ChoiceOfMachines => Modes.HasChoice,
            HardFeature.LinksBetweenMachines => HasLinksBetweenMachines,
            HardFeature.Waits => HasWaits,
            HardFeature.FixedStarts => Stated.List.HasTimeRules && Jobs.Any(job => job.FixedStart is not null),
            HardFeature.ForbiddenChanges => Machines.Any(machine => machine.Changeovers is { ForbidsAny: true }),
            HardFeature.NoPause => Machines.Any(machine => machine.NeedsWholeStretch || machine.Policy.KeepsJobsWhole),
            _ => throw new ArgumentOutOfRangeException(nameof(feature)),
        };
}
