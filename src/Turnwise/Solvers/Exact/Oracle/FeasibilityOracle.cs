using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// Answers the two questions that every exact search asks: can these bounds be met, and what is one agent's least bound
/// under the others'. Bounds can be met exactly when they can be met on each machine. Narrowing an instance to a box of
/// bounds makes the questions about that box cheaper. One for each thread, since it owns its buffers.
/// </summary>
internal sealed class FeasibilityOracle<T>(ScaledProblem<T> problem, SearchBudget budget)
    where T : struct, IInteger<T>
{
    private readonly MachineOracle<T> _machineOracle = new(problem, budget);
    private readonly T[] _lowCorner = new T[problem.AgentCount];

    public bool CanMeet(ReducedInstance<T> instance, ReadOnlySpan<T> bounds)
    {
        foreach (ReducedList<T> list in instance.Lists)
        {
            if (!_machineOracle.CanMeet(list, bounds))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Writes the instance for a box that lies inside the box of <paramref name="instance"/>. The two may be one. A
    /// machine that cannot fail in the box drops out.
    /// </summary>
    public void Narrow(ReducedInstance<T> instance, ReadOnlySpan<T> low, ReadOnlySpan<T> high, ReducedInstance<T> into)
    {
        ReadOnlySpan<ReducedList<T>> lists = instance.Lists;
        into.Clear();
        foreach (ReducedList<T> list in lists)
        {
            ReducedList<T> narrowed = into.NextBuffer();
            _machineOracle.Narrow(list, low, high, narrowed);
            if (narrowed.Count > 0)
            {
                into.KeepNext();
            }
        }
    }

    /// <summary>
    /// The agent's least bound from <paramref name="low"/> on, with all of <paramref name="bounds"/> kept. Null if they
    /// cannot be.
    /// </summary>
    public T? LeastBound(ReducedInstance<T> instance, int agent, T low, ReadOnlySpan<T> bounds)
    {
        bounds.CopyTo(_lowCorner);
        _lowCorner[agent] = low;
        foreach (ReducedList<T> list in instance.Lists)
        {
            // Each machine starts from what those before it need, so most find nothing left to search.
            if (_machineOracle.LeastBound(list, agent, _lowCorner, bounds) is not { } needed)
            {
                return null;
            }

            _lowCorner[agent] = needed;
        }

        return _lowCorner[agent];
    }

    /// <summary>The same, for bounds that are known to be feasible.</summary>
    public T LowerAsFarAsFeasible(ReducedInstance<T> instance, int agent, T low, ReadOnlySpan<T> bounds)
    {
        if (low >= bounds[agent])
        {
            return bounds[agent];
        }

        return LeastBound(instance, agent, low, bounds)
            ?? throw new InvalidOperationException("Bounds that were met before cannot be met now.");
    }

    /// <summary>Hands over the memory that the bisections so far have taken, where the next ones need less.</summary>
    public ReducedInstance<T> TakeBuffer() => new([_machineOracle.TakeWorkingList()]);
}
