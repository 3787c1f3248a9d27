using System.Numerics;
using Turnwise.Numbers;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// Finds the first front point of a box: the least A under its highest B, and then the least B under that A. It guesses
/// where the point is, since the instance for a small box around a guess is short and takes one pass to make, where
/// bisection would take several. A wrong guess costs only time. One for each thread.
/// </summary>
internal sealed class FrontPointFinder<T>(FeasibilityOracle<T> oracle)
    where T : struct, IInteger<T>
{
    private const int AgentA = 0;
    private const int AgentB = 1;

    // A shorter instance is searched without a guess for A.
    private const int MinItemsToGuess = 128;

    // The guess for B reaches this many usual steps, and each guess after a wrong one this many times as far.
    private const int Widening = 4;

    // The usual step is a running mean, in which the newest has a share of one in two to this power.
    private const int SmoothingBits = 3;

    // Until a step has been seen, about this many items are taken to lie between two neighbouring front points.
    private const int ItemsPerStep = 128;

    private readonly ReducedInstance<T> _aroundGuess = new();

    /// <summary>How far a point's B has lately been below its box's highest.</summary>
    private T? _usualStep;

    /// <summary>Null where the box has no point.</summary>
    public CostPair<T>? First(ReducedInstance<T> instance, Box<T> box)
    {
        if (oracle.LeastBound(instance, AgentA, box.LowA, [box.HighA, box.HighB]) is not { } a)
        {
            return null;
        }

        return NoteStep(box, new CostPair<T>(a, LeastB(instance, a, box)));
    }

    /// <summary>The same for the lower half of a box, whose first point is near the middle of A's range.</summary>
    public CostPair<T>? FirstOfLowerHalf(ReducedInstance<T> instance, Box<T> box)
    {
        if (instance.ItemCount < MinItemsToGuess)
        {
            return First(instance, box);
        }

        T guess = Integers.Middle(box.LowA, box.HighA);
        T reach = ReachOfA(instance, box);
        T nearB = T.Max(box.LowB, box.HighB - ReachOfB(instance, box));
        while (true)
        {
            T low = T.Max(box.LowA, guess - reach);
            T high = T.Min(box.HighA, guess + reach);
            oracle.Narrow(instance, [low, nearB], [high, box.HighB], _aroundGuess);
            if (oracle.LeastBound(_aroundGuess, AgentA, low, [high, box.HighB]) is not { } a)
            {
                if (high == box.HighA)
                {
                    return null;
                }

                guess = high + T.One;
                box = box with { LowA = guess };
            }
            else if (a == low && low > box.LowA)
            {
                guess = low;
                box = box with { HighA = guess };
            }
            else
            {
                T b = oracle.LowerAsFarAsFeasible(_aroundGuess, AgentB, nearB, [a, box.HighB]);
                T leastB = b > nearB ? b : LeastB(instance, a, box with { HighB = b });
                return NoteStep(box, new CostPair<T>(a, leastB));
            }

            reach = T.Min(reach * T.Of(Widening), box.HighA - box.LowA);
        }
    }

    /// <summary>
    /// A front strays from its chord as a random walk does. A box of k points has about k^2 items, and its middle is
    /// about sqrt(k) points off. As a share of the box, that is one over the fourth root of the items.
    /// </summary>
    private static T ReachOfA(ReducedInstance<T> instance, Box<T> box)
    {
        int halvings = (BitOperations.Log2((uint)instance.ItemCount) + 2) / 4;
        return T.One + ((box.HighA - box.LowA) >> halvings);
    }

    /// <summary>The least B is one step of the front below the highest, so a narrow range mostly holds it.</summary>
    private T ReachOfB(ReducedInstance<T> instance, Box<T> box)
    {
        T range = box.HighB - box.LowB;
        T step = _usualStep ?? (range / T.Of(1 + (instance.ItemCount / ItemsPerStep)));
        return T.One + (T.Min(step, range / T.Of(Widening)) * T.Of(Widening));
    }

    private T LeastB(ReducedInstance<T> instance, T a, Box<T> box)
    {
        T reach = ReachOfB(instance, box);
        T b = box.HighB;
        while (true)
        {
            T near = T.Max(box.LowB, b - reach);
            b = oracle.LowerAsFarAsFeasible(instance, AgentB, near, [a, b]);
            if (b > near || near == box.LowB)
            {
                return b;
            }

            reach = T.Min(reach * T.Of(Widening), b - box.LowB);
        }
    }

    private CostPair<T> NoteStep(Box<T> box, CostPair<T> point)
    {
        T step = box.HighB - point.B;
        T usual = _usualStep ?? step;
        _usualStep = usual + ((step - usual) >> SmoothingBits) + T.One;
        return point;
    }
}
