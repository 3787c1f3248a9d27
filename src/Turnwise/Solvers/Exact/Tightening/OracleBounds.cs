using Turnwise.Numbers;

namespace Turnwise.Solvers.Exact;

/// <summary>Bounds for which each question goes to the oracle, and so passes over all the jobs.</summary>
internal sealed class OracleBounds<T>(FeasibilityOracle<T> oracle, ReducedInstance<T> instance, T[] bounds)
    : IFeasibleBounds<T>
    where T : struct, IInteger<T>
{
    public T[] Values { get; } = [.. bounds];

    public T LeastBound(int agent, T low) => oracle.LowerAsFarAsFeasible(instance, agent, low, Values);

    public void Set(int agent, T bound) => Values[agent] = bound;

    public void CopyFrom(IFeasibleBounds<T> other) => other.Values.CopyTo(Values, 0);
}
