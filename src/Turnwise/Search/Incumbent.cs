using Turnwise.Numbers;
using Turnwise.Objectives;

namespace Turnwise.Search;

/// <summary>
/// The best bounds found so far, shared between threads. They are ranked by the goals and then by the costs in agent
/// order. That order is total, so the winner does not depend on who finds what first.
/// </summary>
internal sealed class Incumbent<T>(Instance<T> instance, Goal[] goals)
    where T : struct, IInteger<T>
{
    private readonly Lock _gate = new();
    private volatile Entry? _best;

    public Goal[] Goals => goals;

    public bool Exists => _best is not null;

    public T[] Bounds => _best!.Bounds;

    /// <summary>The value of the first goal.</summary>
    public Rational Value => _best!.Values[0];

    public Rational ValueOf(int rank) => _best!.Values[rank];

    public bool IsBeatenBy(ReadOnlySpan<T> bounds)
    {
        if (_best is not { } best)
        {
            return true;
        }

        Rational[] costs = instance.Costs(bounds);
        for (int rank = 0; rank < goals.Length; rank++)
        {
            if (goals[rank].At(costs).CompareTo(best.Values[rank]) is int order and not 0)
            {
                return order < 0;
            }
        }

        return bounds.SequenceCompareTo(best.Bounds) < 0;
    }

    /// <summary>Takes bounds that can be met, if they are better.</summary>
    public bool Offer(ReadOnlySpan<T> bounds)
    {
        lock (_gate)
        {
            if (!IsBeatenBy(bounds))
            {
                return false;
            }

            Rational[] costs = instance.Costs(bounds);
            _best = new Entry(bounds.ToArray(), Array.ConvertAll(goals, goal => goal.At(costs)));
            return true;
        }
    }

    private sealed record Entry(T[] Bounds, Rational[] Values);
}
