using Turnwise.Numbers;

namespace Turnwise.Solvers;

/// <summary>What a solver finds out about the agents' costs before some objectives can be used.</summary>
internal interface ICostRanges<T>
    where T : struct, IInteger<T>
{
    /// <summary>
    /// Each agent's least cost, or a lower bound on it. The solver may not search below it afterwards.
    /// </summary>
    T[] FindIdealPoint();

    /// <summary>From each agent's best cost to its cost when ranked last. Null where time ran out.</summary>
    CostBox<T>? FindRegretRanges();
}
