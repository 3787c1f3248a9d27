using Turnwise.Numbers;

namespace Turnwise.Solvers.Exact;

/// <summary>Bounds that can be met, and that are changed one agent at a time. For one thread.</summary>
internal interface IFeasibleBounds<T>
    where T : struct, IInteger<T>
{
    /// <summary>Each agent's bound.</summary>
    T[] Values { get; }

    /// <summary>The agent's least bound from <paramref name="low"/> on, with all the others' kept.</summary>
    T LeastBound(int agent, T low);

    /// <summary>Changes one bound. The caller knows that the result can be met.</summary>
    void Set(int agent, T bound);

    /// <summary>Takes the bounds of another of the same class.</summary>
    void CopyFrom(IFeasibleBounds<T> other);
}
