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
        Agents = Agents.Of(problem.List, problem.Focus);
        Precedence = new Precedence(problem.List, problem.First);
        LastRelease = problem.List.HasRules ? Rational.Max(0, Jobs.Max(job => job.Release ?? 0)) : 0;
        Modes = new JobModes(Jobs);
        Machines = [new ResolvedMachine(problem, mayWait: HasReleases)];
        AgentCosts = ResolveCosts(problem, Agents);
        Limits = ResolveLimits(problem, Agents);
        IReadOnlyList<Objective> objectives = problem.Objectives.Count > 0 ? problem.Objectives : [Objective.Sum];
        Objectives = [.. objectives.Select(objective => new ResolvedObjective(objective, Agents))];
        Horizon = FindHorizon();
        HardFeatures = [.. Enum.GetValues<HardFeature>().Where(Has)];
    }

    /// <summary>The problem as the user gave it.</summary>
    public Problem Stated { get; }

    public Job[] Jobs { get; }

    public JobModes Modes { get; }

    public ResolvedMachine[] Machines { get; }

    public Precedence Precedence { get; }

    public Agents Agents { get; }

    public Cost[] AgentCosts { get; }

    public Rational?[] Limits { get; }

    /// <summary>By rank. There is at least one.</summary>
    public ResolvedObjective[] Objectives { get; }

    /// <summary>At least zero.</summary>
    public Rational LastRelease { get; }

    public bool HasReleases => LastRelease.Sign > 0;

    /// <summary>No job ends later than this, in any order.</summary>
    public Rational Horizon { get; }

    public IReadOnlyList<HardFeature> HardFeatures { get; }

    public bool IsHard => HardFeatures.Count > 0;

    public Cost CostOf(int job) => Jobs[job].Cost ?? AgentCosts[Agents.OfJob[job]];

    /// <summary>Whether the job has a part in its agent's cost.</summary>
    public bool HasCost(int job) => CostOf(job).AppliesTo(Jobs[job]);

    /// <summary>A time as the user would write it.</summary>
    public string WriteTime(Rational time) =>
        Stated.Calendar is { } calendar && calendar.TryDateOf(time, out DateTime date)
            ? ShopCalendar.Write(date)
            : time.ToString();

    /// <summary>What the user should know about how the problem was understood.</summary>
    public List<Message> Notices()
    {
        List<Message> notices = [];
        int leftOut = Enumerable.Range(0, Jobs.Length).Count(job => !HasCost(job));
        if (leftOut > 0)
        {
            notices.Add(ProblemMessages.JobsWithoutDueDate(leftOut));
        }

        bool hasOnlyMatrix = Stated.Changeovers.Count > 0 && Stated.Changeover.IsZero;
        if (hasOnlyMatrix && Machines.Any(machine => machine.Changeovers is { ListsEveryChange: false }))
        {
            notices.Add(MachineMessages.ChangeoverMatrixIncomplete());
        }

        return notices;
    }

    private static Cost[] ResolveCosts(Problem problem, Agents agents)
    {
        Cost usual = problem.List.HasDue ? Cost.Tardiness : Cost.Completion;
        var costs = new Cost[agents.Count];
        Array.Fill(costs, problem.Cost ?? usual);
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

    /// <summary>
    /// All work starts at the last release, with as many stops and as long changeovers as there can be.
    /// </summary>
    private Rational FindHorizon()
    {
        var work = new Rational[Machines.Length];
        var jobCounts = new int[Machines.Length];
        for (int index = 0; index < Modes.Count; index++)
        {
            Mode mode = Modes[index];
            work[mode.Machine] += mode.Duration;
            jobCounts[mode.Machine]++;
        }

        Rational horizon = 0;
        foreach ((int index, ResolvedMachine machine) in Machines.Index())
        {
            Rational stops = machine.StopLength * machine.Policy.MostStops(machine.TotalWear, jobCounts[index]);
            Rational changeovers = machine.LongestChangeover * (jobCounts[index] - 1);
            Rational busyTime = work[index] + stops + changeovers;
            Rational end = machine.Hours?.EndOfWork(LastRelease, busyTime) ?? LastRelease + busyTime;
            horizon = Rational.Max(horizon, end);
        }

        if (Stated.Calendar is { } calendar && !calendar.TryDateOf(horizon, out _))
        {
            throw OpenHours.PastLastYear();
        }

        return horizon;
    }

    private bool Has(HardFeature feature) =>
        feature switch
        {
            HardFeature.ReleaseTimes => HasReleases,
            HardFeature.Changeovers => Machines.Any(machine => machine.LongestChangeover.Sign > 0),
            HardFeature.MaintenanceOnFamilyChange => Machines.Any(machine => machine.Policy.StopsOnFamilyChange),
            HardFeature.SummedCosts => AgentCosts.Any(cost => cost.IsSummed),
            _ => throw new ArgumentOutOfRangeException(nameof(feature)),
        };
}
