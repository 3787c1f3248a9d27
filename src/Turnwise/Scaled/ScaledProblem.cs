using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Problems.Calendars;

namespace Turnwise.Scaled;

/// <summary>
/// A problem in whole numbers, as flat arrays: all that a search reads. A time is in ticks, of the clock or of one
/// machine's working time. A cost, or a bound on one, is a whole number on its agent's own scale.
/// </summary>
/// <typeparam name="T">An integer type that holds all of these.</typeparam>
internal sealed class ScaledProblem<T>
    where T : struct, IInteger<T>
{
    public ScaledProblem(ResolvedProblem problem, Scaling scaling)
    {
        Resolved = problem;
        TicksPerUnit = scaling.TicksPerUnit;
        CostScales = scaling.CostScales;
        AgentOf = problem.Agents.OfJob;
        ClockHorizon = T.Of(scaling.HorizonTicks);
        Machines = ScaleMachines();
        Links = problem.Precedence.Links;
        Modes = new ScaledMode<T>[JobCount];
        for (int job = 0; job < JobCount; job++)
        {
            Modes[job] = Scale(problem.Modes.ShortestOf(job));
        }

        Due = new T[JobCount];
        HasCost = new bool[JobCount];
        Curves = new CostCurve<T>[JobCount];
        var curves = new CostCurveFactory<T>(problem, scaling);
        for (int job = 0; job < JobCount; job++)
        {
            Due[job] = Ticks(problem.Jobs[job].Due.GetValueOrDefault());
            HasCost[job] = problem.HasCost(job);
            Curves[job] = HasCost[job] ? curves.Create(job, Due[job]) : default;
        }

        LeastCosts = AgentCostsAt(job => Modes[job].Duration);
        GreatestCosts = AgentCostsAt(_ => ClockHorizon);
        LiftSummedCurves();
        FillMissingDueDates();
    }

    private ScaledProblem(ScaledProblem<T> original)
    {
        Resolved = original.Resolved;
        TicksPerUnit = original.TicksPerUnit;
        CostScales = original.CostScales;
        AgentOf = original.AgentOf;
        ClockHorizon = original.ClockHorizon;
        Machines = original.Machines;
        Links = original.Links;
        Modes = original.Modes;
        Due = original.Due;
        HasCost = original.HasCost;
        Curves = original.Curves;
        LeastCosts = original.LeastCosts;
        GreatestCosts = original.GreatestCosts;
    }

    public ResolvedProblem Resolved { get; }

    public int JobCount => AgentOf.Length;

    public int AgentCount => CostScales.Length;

    public Rational TicksPerUnit { get; }

    /// <inheritdoc cref="Scaling.CostScales"/>
    public Rational[] CostScales { get; }

    public T ClockHorizon { get; }

    public ScaledMachine<T>[] Machines { get; private init; }

    /// <summary>By job, its shortest mode. Under the exact method it has no other.</summary>
    public ScaledMode<T>[] Modes { get; private init; }

    /// <summary>For each machine, the jobs whose <see cref="Modes"/> are on it, rising.</summary>
    public int[][] ModesByMachine => field ??= GroupModesByMachine();

    /// <inheritdoc cref="Precedence.Links"/>
    public Link[] Links { get; private init; }

    /// <summary>Of those links.</summary>
    public PrecedenceGraph Graph => field ??= new PrecedenceGraph(Links, JobCount);

    public int[] AgentOf { get; }

    /// <summary>
    /// In clock ticks. A job without a due date has its deadline here, or else a time after all others.
    /// </summary>
    public T[] Due { get; }

    /// <inheritdoc cref="ResolvedProblem.HasCost"/>
    public bool[] HasCost { get; }

    /// <summary>
    /// Flat at zero for a job that has no cost. Under a summed cost a curve includes the least costs of the agent's
    /// other jobs, so that there too no curve can be above the agent's cost, and the exact method gives lower bounds.
    /// </summary>
    public CostCurve<T>[] Curves { get; private init; }

    /// <summary>
    /// No schedule costs an agent less. No search goes below this, which the curves' inverses rely on.
    /// </summary>
    public T[] LeastCosts { get; }

    /// <summary>No schedule costs an agent more.</summary>
    public T[] GreatestCosts { get; }

    /// <summary>The same jobs and agents on other machines, as a relaxation has them.</summary>
    public ScaledProblem<T> With(
        ScaledMachine<T>[] machines,
        ScaledMode<T>[] modes,
        CostCurve<T>[] curves,
        Link[] links
    ) =>
        new(this)
        {
            Machines = machines,
            Modes = modes,
            Curves = curves,
            Links = links,
        };

    public Workload<T> LoadOf(Mode mode) =>
        new(
            Ticks(mode.Duration),
            Resolved.Machines[mode.Machine].WearOf(Resolved.Jobs[mode.Job].Quantity, mode.Duration)
        );

    public bool IsSummed(int agent) => Resolved.AgentCosts[agent].IsSummed;

    /// <summary>A mode's own latest end in working time, under a bound of at least its job's least cost.</summary>
    public T Deadline(in ScaledMode<T> mode, T bound)
    {
        ref readonly CostCurve<T> curve = ref Curves[mode.Job];
        if (curve.IsFlat)
        {
            return mode.WorkDeadline;
        }

        return Machines[mode.Machine].Deadline(curve, bound, T.Min(T.Zero, mode.WorkDeadline), mode.WorkDeadline);
    }

    /// <summary>
    /// An agent's cost once one more of its jobs has ended. Before any has, it is the agent's least cost.
    /// </summary>
    public T AddJobCost(T agentCost, int job, T clockEnd)
    {
        if (!HasCost[job])
        {
            return agentCost;
        }

        int agent = AgentOf[job];
        T cost = Curves[job].At(clockEnd);
        return IsSummed(agent) ? agentCost + cost - LeastCosts[agent] : T.Max(agentCost, cost);
    }

    public T Ticks(Rational time) => T.Of(time * TicksPerUnit);

    public Rational Time(T ticks) => ticks.AsRational / TicksPerUnit;

    /// <summary>The last clock tick that keeps a job's hard deadline, from -1 to the horizon.</summary>
    public T ClockDeadline(int job) =>
        Resolved.Jobs[job].Deadline is { } deadline ? LastTickBy(deadline) : ClockHorizon;

    /// <summary>The last clock tick that is not after a time, from -1 to the horizon.</summary>
    public T LastTickBy(Rational time)
    {
        Rational ticks = Rational.Min(time, Resolved.Horizon) * TicksPerUnit;
        return T.Of(Rational.Max(-1, ticks.Floor()));
    }

    public Rational UnscaledCost(int agent, T cost) => cost.AsRational / CostScales[agent];

    public Rational[] UnscaledCosts(ReadOnlySpan<T> costs)
    {
        var unscaled = new Rational[costs.Length];
        for (int agent = 0; agent < unscaled.Length; agent++)
        {
            unscaled[agent] = UnscaledCost(agent, costs[agent]);
        }

        return unscaled;
    }

    public Rational ValueOf(Goal goal, ReadOnlySpan<T> costs) => goal.At(UnscaledCosts(costs));

    /// <summary>
    /// A lower bound on a goal, raised to the next value that whole-numbered costs can give a linear one.
    /// </summary>
    public Rational RoundUp(Goal goal, Rational bound)
    {
        if (goal.Coefficients is not { } coefficients)
        {
            return bound;
        }

        Rational stepsPerUnit = 1;
        for (int agent = 0; agent < AgentCount; agent++)
        {
            stepsPerUnit = (coefficients[agent] / CostScales[agent]).ScaleToInteger(stepsPerUnit);
        }

        Rational constant = goal.At(new Rational[AgentCount]);
        return constant + (((bound - constant) * stepsPerUnit).Ceiling() / stepsPerUnit);
    }

    /// <summary>
    /// The bounds that limits set: at most the greatest cost, and below the least where a limit is out of reach.
    /// </summary>
    public T[] BoundsOf(Rational?[] limits)
    {
        T[] bounds = [.. GreatestCosts];
        for (int agent = 0; agent < bounds.Length; agent++)
        {
            if (limits[agent] is { } limit && limit < UnscaledCost(agent, GreatestCosts[agent]))
            {
                bool isOutOfReach = limit < UnscaledCost(agent, LeastCosts[agent]);
                bounds[agent] = isOutOfReach ? LeastCosts[agent] - T.One : T.Of((limit * CostScales[agent]).Floor());
            }
        }

        return bounds;
    }

    private ScaledMachine<T>[] ScaleMachines()
    {
        Dictionary<OpenHours, WorkingTime<T>> hours = Resolved.DistinctHours.ToDictionary(
            open => open,
            open => new WorkingTime<T>(open.Until(Resolved.Horizon), TicksPerUnit, ClockHorizon)
        );
        return Array.ConvertAll(Resolved.Machines, machine =>
        {
            WorkingTime<T>? own = machine.Hours is null ? null : hours[machine.Hours];
            return new ScaledMachine<T>(machine.Policy, Ticks(machine.StopLength), own, ClockHorizon);
        });
    }

    private ScaledMode<T> Scale(Mode mode)
    {
        ScaledMachine<T> machine = Machines[mode.Machine];
        bool hasDeadline = Resolved.Stated.List.HasTimeRules && Resolved.Jobs[mode.Job].Deadline is not null;
        T deadline = hasDeadline ? machine.WorkBy(ClockDeadline(mode.Job)) : machine.Horizon;
        return new ScaledMode<T>(mode.Job, mode.Machine, LoadOf(mode), deadline);
    }

    private int[][] GroupModesByMachine()
    {
        var counts = new int[Machines.Length];
        foreach (ScaledMode<T> mode in Modes)
        {
            counts[mode.Machine]++;
        }

        int[][] groups = Array.ConvertAll(counts, count => new int[count]);
        for (int mode = Modes.Length - 1; mode >= 0; mode--)
        {
            int machine = Modes[mode].Machine;
            counts[machine]--;
            groups[machine][counts[machine]] = mode;
        }

        return groups;
    }

    /// <summary>
    /// Each agent's cost if its jobs had these ends. An agent none of whose jobs has a cost costs nothing.
    /// </summary>
    private T[] AgentCostsAt(Func<int, T> endOf)
    {
        var costs = new T[AgentCount];
        var hasJobs = new bool[AgentCount];
        for (int job = 0; job < JobCount; job++)
        {
            if (!HasCost[job])
            {
                continue;
            }

            int agent = AgentOf[job];
            T cost = Curves[job].At(endOf(job));
            if (hasJobs[agent])
            {
                cost = IsSummed(agent) ? costs[agent] + cost : T.Max(costs[agent], cost);
            }

            costs[agent] = cost;
            hasJobs[agent] = true;
        }

        return costs;
    }

    private void LiftSummedCurves()
    {
        for (int job = 0; job < JobCount; job++)
        {
            if (HasCost[job] && IsSummed(AgentOf[job]))
            {
                T ofOtherJobs = LeastCosts[AgentOf[job]] - Curves[job].At(Modes[job].Duration);
                Curves[job] = Curves[job] with { Offset = Curves[job].Offset + ofOtherJobs };
            }
        }
    }

    private void FillMissingDueDates()
    {
        T afterAll = Due.Aggregate(ClockHorizon, T.Max) + T.One;
        for (int job = 0; job < JobCount; job++)
        {
            if (Resolved.Jobs[job].Due is null)
            {
                bool deadlineBinds = Modes[job].WorkDeadline < Machines[Modes[job].Machine].Horizon;
                Due[job] = deadlineBinds ? ClockDeadline(job) : afterAll;
            }
        }
    }
}
