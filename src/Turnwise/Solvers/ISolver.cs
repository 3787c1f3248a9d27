using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Results;

namespace Turnwise.Solvers;

/// <summary>One method of solving. Whatever it claims is checked, and explained, by its caller.</summary>
internal interface ISolver<T>
    where T : struct, IInteger<T>
{
    /// <summary>The best plan for the problem's objectives, within its limits.</summary>
    SolverOutcome<BestPlan<T>> Solve();

    /// <summary>The nondominated costs within the problem's limits.</summary>
    SolverOutcome<FrontCosts<T>> FindFront();

    /// <summary>
    /// One agent's least cost while all keep some bounds, found within a share of the time that is left.
    /// </summary>
    LeastCost<T> FindLeastCost(int agent, T[] bounds, double timeShare);
}

/// <summary>What a search found, or else whether it has proven that there is nothing to find.</summary>
internal sealed record SolverOutcome<TFound>(TFound? Found, bool IsInfeasible = false)
    where TFound : class
{
    public static SolverOutcome<TFound> Infeasible { get; } = new(null, IsInfeasible: true);

    public static SolverOutcome<TFound> OutOfTime { get; } = new(Found: null);
}

/// <summary>How far ranked goals are proven.</summary>
/// <param name="ProvenGoals">The number of goals, from the first, that are at their least.</param>
/// <param name="NextGoalBound">A lower bound on the first goal that is not, if one is known.</param>
internal readonly record struct GoalProof(int ProvenGoals, Rational? NextGoalBound = null);

/// <summary>A plan, with what its solver claims of it.</summary>
/// <param name="Plan">The plan.</param>
/// <param name="Costs">No agent's cost in it is higher.</param>
/// <param name="Goals">The goals by rank, auxiliary ones included.</param>
/// <param name="Proof">How far they are proven.</param>
/// <param name="LowerBounds">No plan within the limits costs an agent less.</param>
internal sealed record BestPlan<T>(Plan Plan, T[] Costs, Goal[] Goals, GoalProof Proof, T[] LowerBounds)
{
    /// <summary>Whether <see cref="Costs"/> are just the plan's costs, and not only bounds on them.</summary>
    public required bool CostsAreExact { get; init; }

    public required bool IsNondominated { get; init; }
}

/// <summary>The points of a front.</summary>
/// <param name="Costs">Their costs, one point after another, by the first agent's cost.</param>
/// <param name="LowerBounds">No plan within the limits costs an agent less.</param>
/// <param name="BuildPlan">
/// Gives a plan with a point's costs. The result keeps this, so it must not keep a search's buffers.
/// </param>
internal sealed record FrontCosts<T>(T[] Costs, T[] LowerBounds, Func<T[], Plan> BuildPlan)
{
    public required bool IsComplete { get; init; }
}

/// <summary>The least cost that was found for an agent, if any.</summary>
/// <param name="Cost">Null where no plan was found.</param>
/// <param name="IsProven">Whether no plan has less or, with no cost, that there is no plan.</param>
internal readonly record struct LeastCost<T>(T? Cost, bool IsProven)
    where T : struct;
