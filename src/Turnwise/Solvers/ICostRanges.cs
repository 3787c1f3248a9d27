using Turnwise.Numbers;
using Turnwise.Problems;

namespace Turnwise.Solvers;

/// <summary>What a solver finds out about the agents' costs before some objectives can be used.</summary>
internal interface ICostRanges<T>
    where T : struct, IInteger<T>
{
    /// <summary>
    /// The goal to search by, which never falls from each agent's least cost up to its limit. The solver may not search
    /// below those least costs afterwards.
    /// </summary>
    /// <exception cref="InvalidProblemException">The goal falls there.</exception>
    Goal RequireMonotone(Goal goal);

    /// <summary>From each agent's best cost to its cost when ranked last. Null where time ran out.</summary>
    CostBox<T>? FindRegretRanges();
}
