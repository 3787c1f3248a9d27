using System.Numerics;
using Turnwise.Checking;
using Turnwise.Costs;
using Turnwise.Explaining;
using Turnwise.Numbers;
using Turnwise.Objectives;
using Turnwise.Search;
using Turnwise.Sequencing;
using Turnwise.Solvers;

namespace Turnwise;

/// <summary>Solves one model. Its subclasses are generic in the integer type, which is chosen here.</summary>
internal abstract class Solver
{
    public static Solver For(ResolvedProblem model, SolveOptions options, SearchBudget budget)
    {
        var scaling = new Scaling(model, budget);

        // Three bits are kept spare, for the sums and differences of two values.
        return scaling.Largest < Math.ScaleB(1, 60)
            ? For<Int64Value>(model, scaling, options, budget)
            : ForWide(model, scaling, options, budget);
    }

    public abstract Solution Solve();

    public abstract Front Front();

    // A method of its own, so that a run in 64 bits never loads the wide types.
    private static Solver ForWide(ResolvedProblem model, Scaling scaling, SolveOptions options, SearchBudget budget) =>
        scaling.Largest < Math.ScaleB(1, 124)
            ? For<WideInteger<Int128>>(model, scaling, options, budget)
            : For<WideInteger<BigInteger>>(model, scaling, options, budget);

    private static Solver For<T>(ResolvedProblem model, Scaling scaling, SolveOptions options, SearchBudget budget)
        where T : struct, IInteger<T>
    {
        var instance = new Instance<T>(model, scaling);
        return options.Method == Method.Reference ? new ReferenceSolver<T>(instance, options, budget)
            : model.IsHard ? new HardSolver<T>(instance, options, budget)
            : new ExactSolver<T>(instance, options, budget);
    }
}

/// <summary>Why no schedule exists, and what would mend it.</summary>
internal sealed record Explanation(Conflict Conflict, List<Remedy> Remedies);

/// <summary>What every method does around its search: settle the goals, check the answer, and say what is proven.</summary>
internal abstract class Solver<T>(Instance<T> instance, SolveOptions options, SearchBudget budget) : Solver
    where T : struct, IInteger<T>
{
    protected Instance<T> Instance => instance;

    protected ResolvedProblem Model => instance.Model;

    protected SolveOptions Options => options;

    protected SearchBudget Budget => budget;

    protected List<string> Notices { get; } = instance.Model.Notices();

    /// <summary>The bounds that the limits set.</summary>
    protected T[] High { get; } = instance.Bounds(instance.Model.Limits);

    protected long MaxPoints =>
        Math.Max(
            2,
            (options.FrontCapacity ?? Math.Min(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 4 / 64, 1 << 28))
                / instance.Agents
        );

    protected Solution NoSolution(Explanation? why = null) =>
        new(Model, why is null ? Status.Unknown : Status.Infeasible)
        {
            Conflict = why?.Conflict,
            Remedies = why?.Remedies ?? [],
            Notices = Notices,
        };

    protected Solution NoScale()
    {
        Notices.Add("Time ran out before each agent's range of costs was known, which the fair objective needs.");
        return NoSolution();
    }

    protected Front NoFront(Explanation why) =>
        new(Model, Status.Infeasible)
        {
            Conflict = why.Conflict,
            Remedies = why.Remedies,
            Notices = Notices,
        };

    /// <summary>Why no schedule exists. Only a user's question is worth the search for jobs and remedies.</summary>
    protected Explanation Explain(Func<Explanation> search) =>
        Impasse.Of(Model) is { } impasse ? new(impasse, [])
        : Model.Purpose == Purpose.Answer ? search()
        : new(new([], ""), []);

    /// <summary>For each limit, the least value that would do if only that one moved.</summary>
    /// <param name="least">Gives an agent's least bound within some bounds, or null.</param>
    protected List<Remedy> Remedies(Func<int, T[], T?> least)
    {
        List<Remedy> remedies = [];
        for (int agent = 0; agent < High.Length; agent++)
        {
            if (Model.Limits[agent] is not null)
            {
                T[] freed = [.. High];
                freed[agent] = instance.Greatest[agent];
                remedies.AddRange(
                    least(agent, freed) is { } bound
                        ? [new Remedy(Model.Agents.Names[agent], instance.Cost(agent, bound))]
                        : []
                );
            }
        }

        return remedies;
    }

    /// <summary>The goals by rank, each proven not to fall. Null where time ran out before the fair one had its scale.</summary>
    /// <param name="ideal">Gives each agent's least bound, or a lower one. No search may go below it afterwards.</param>
    /// <param name="range">Gives each agent's best bound and its bound when ranked last.</param>
    protected Goal[]? Goals(Func<T[]> ideal, Func<(T[] Best, T[] Last)?> range)
    {
        List<Goal> goals = [];
        foreach (Goal? goal in Model.Goals)
        {
            if (goal is not null)
            {
                if (!MonotonicityCheck.IsEvident(goal))
                {
                    new MonotonicityCheck(
                        goal,
                        Model.Agents.Names,
                        Array.ConvertAll(instance.Scales, scale => 1 / scale),
                        budget
                    ).Require(instance.Costs(ideal()), instance.Costs(High));
                }

                goals.Add(goal);
            }
            else if (range() is var (best, last))
            {
                goals.AddRange(Regret.Goals(instance.Costs(best), instance.Costs(last)));
            }
            else
            {
                return null;
            }
        }

        return [.. goals];
    }

    protected Solution Conclude(Schedule schedule, Goal[] goals, Optimum<T> optimum, T[] low, bool nondominated)
    {
        int first = Array.FindIndex(goals, goal => !goal.IsHidden);
        Rational[] values = Array.ConvertAll(Array.FindAll(goals, goal => !goal.IsHidden), goal =>
            goal.At(schedule.Values)
        );
        bool proven = optimum.Proven >= goals.Length && nondominated;
        if (optimum.Proven >= goals.Length && !proven)
        {
            Notices.Add(
                "The objective is proven, but time ran out before it was proven that no agent could have less at no cost to the others."
            );
        }

        return new Solution(Model, proven ? Status.Optimal : Status.Feasible, schedule)
        {
            Objectives = Array.AsReadOnly(values),
            Bound =
                proven ? null
                : optimum.Proven > first ? values[0]
                : (optimum.Proven == first ? optimum.Floor : null) ?? goals[first].At(instance.Costs(low)),
            Notices = Notices,
        };
    }

    /// <summary>A front from its points' bounds, one after another. The result holds on to <paramref name="schedule"/> and not to this solver.</summary>
    protected Front Conclude(T[] points, bool complete, T[] low, Func<T[], Schedule> schedule)
    {
        (Instance<T> scaled, int agents) = (instance, instance.Agents);
        int count = points.Length / agents;
        if (!complete)
        {
            Notices.Add(
                count >= MaxPoints
                    ? "The front is incomplete: it has more points than fit in memory. Set limits to see one part of it whole."
                    : "The front is incomplete: it was not proven whole in the time allowed."
            );
        }

        return new Front(
            Model,
            complete ? Status.Optimal
                : count > 0 ? Status.Feasible
                : Status.Unknown,
            count,
            Points(scaled, points, schedule)
        )
        {
            Bounds = complete || count == 0 ? null : new AgentValues(Model.Agents, scaled.Costs(low)),
            IsCutByMemory = !complete && count >= MaxPoints,
            Notices = Notices,
        };
    }

    /// <summary>Times an order afresh, and refuses to pass on one that breaks a rule or is not what the search claimed.</summary>
    protected static Schedule Verified(Instance<T> instance, int[] order, bool[]? early, T[] bounds, bool tight)
    {
        Schedule schedule = Timekeeper.Time(instance.Model, order, early);
        Rational[] claimed = instance.Costs(bounds);
        string? fault = Rules.BrokenBy(schedule) is [var violation, ..] ? violation.Message : null;
        for (int agent = 0; agent < claimed.Length; agent++)
        {
            if (schedule.Values[agent] > claimed[agent] || (tight && schedule.Values[agent] != claimed[agent]))
            {
                fault ??=
                    $"The search gave {instance.Model.Agents.Names[agent]} a cost of {claimed[agent]}, and the check gives {schedule.Values[agent]}.";
            }
        }

        return fault is null
            ? schedule
            : throw new InvalidOperationException(
                $"A schedule failed its check, because of a custom function that falls or a fault in Turnwise. {fault}"
            );
    }

    private static Func<int, FrontPoint> Points(Instance<T> instance, T[] points, Func<T[], Schedule> schedule) =>
        index =>
        {
            T[] bounds = points[(index * instance.Agents)..((index + 1) * instance.Agents)];
            return new FrontPoint(instance.Model, instance.Costs(bounds), () => schedule(bounds));
        };
}
