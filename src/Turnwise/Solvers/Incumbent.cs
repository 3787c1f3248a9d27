using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Solvers;

/// <summary>
/// The best bounds found so far, shared between threads. They are ranked by the goals and then by the costs in agent
/// order. That order is total, so the winner does not depend on who finds what first.
/// </summary>
internal sealed class Incumbent<T>(ScaledProblem<T> problem, Goal[] goals)
    where T : struct, IInteger<T>
{
    private readonly Lock _gate = new();
    private volatile Entry? _best;

    public Goal[] Goals => goals;

    /// <summary>Is told of each better bounds, on the thread that offered them.</summary>
    public Action<T[]>? OnImproved { get; init; }

    public bool Exists => _best is not null;

    public T[] Bounds => Best.Bounds;

    /// <summary>The value of the first goal.</summary>
    public Rational Value => ValueOf(0);

    private Entry Best => _best ?? throw new InvalidOperationException("Nothing has been offered yet.");

    public Rational ValueOf(int rank) => Best.Values[rank];

    public bool IsBeatenBy(ReadOnlySpan<T> bounds)
    {
        if (_best is not { } best)
        {
            return true;
        }

        Rational[] costs = problem.UnscaledCosts(bounds);
        for (int rank = 0; rank < goals.Length; rank++)
        {
            Rational value = goals[rank].At(costs);
            if (value != best.Values[rank])
            {
                return value < best.Values[rank];
            }
        }

        return bounds.SequenceCompareTo(best.Bounds) < 0;
    }

    /// <summary>Takes bounds that can be met, if they are better.</summary>
    public bool Offer(ReadOnlySpan<T> bounds)
    {
        bool isTaken = TryTake(bounds);
        if (isTaken)
        {
            OnImproved?.Invoke(Bounds);
        }

        return isTaken;
    }

    private bool TryTake(ReadOnlySpan<T> bounds)
    {
        lock (_gate)
        {
            if (!IsBeatenBy(bounds))
            {
                return false;
            }

            Rational[] costs = problem.UnscaledCosts(bounds);
            _best = new Entry(bounds.ToArray(), Array.ConvertAll(goals, goal => goal.At(costs)));
            return true;
        }
    }

    private sealed record Entry(T[] Bounds, Rational[] Values);
}
