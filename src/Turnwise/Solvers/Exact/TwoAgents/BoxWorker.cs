using Turnwise.Numbers;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// One thread of a <see cref="BoxSearch{T}"/>. In a box it takes the middle bound for B, finds the least A under it and
/// then the least B under that A, which is a front point, and goes on in the two boxes that the point leaves open.
/// </summary>
internal sealed class BoxWorker<T>(BoxSearch<T> search, FeasibilityOracle<T> oracle)
    where T : struct, IInteger<T>
{
    // Boxes above this depth go to the shared queue. Below it each thread goes depth first in its own buffers.
    private const int SharedDepth = 6;

    // So short an instance holds few points, and walking along them is cheaper than splitting.
    private const int MaxItemsToWalk = 24;

    // The shared state is touched only after this many points, or before a box with more items than this.
    private const int CheckInEvery = 64;

    // An instance that keeps more than this share of its parent's items is not worth its memory.
    private const double MaxShareWorthCopying = 0.4;

    private readonly FrontPointFinder<T> _finder = new(oracle);
    private readonly List<ReducedInstance<T>> _buffersByDepth = [];
    private int _newPoints;

    /// <summary>The points that this thread has found, unless they went to an incumbent.</summary>
    public List<CostPair<T>> Points { get; } = [];

    public void Keep(CostPair<T> point)
    {
        _newPoints++;
        if (search.Incumbent is { } incumbent)
        {
            incumbent.Offer([point.A, point.B]);
        }
        else
        {
            Points.Add(point);
        }
    }

    /// <summary>Finds the front points in a box. False where the search was stopped.</summary>
    public bool Search(ReducedInstance<T> parent, Box<T> box, int depth)
    {
        ReducedInstance<T> instance = BufferFor(depth);
        while (search.IsWorthSearching(box))
        {
            if (!MayGoOn(parent))
            {
                return false;
            }

            oracle.Narrow(parent, [box.LowA, box.LowB], [box.HighA, box.HighB], instance);
            if (SplitAtFrontPoint(instance, box) is not (Box<T> upper, Box<T> lower))
            {
                return true;
            }

            if (depth < SharedDepth && instance.ItemCount > MaxItemsToWalk)
            {
                bool hasHardlyShrunk =
                    parent != instance && instance.ItemCount > MaxShareWorthCopying * parent.ItemCount;
                ReducedInstance<T> shared = hasHardlyShrunk ? parent : instance.Copy();
                search.Share(shared, upper, depth + 1);
                search.Share(shared, lower, depth + 1);
                return true;
            }

            // One box by recursion and the other by this loop, the more promising first.
            bool hasUpper = !upper.IsEmpty;
            bool lowerFirst = hasUpper && search.LowerBound(lower) < search.LowerBound(upper);
            if (hasUpper && !Search(instance, lowerFirst ? lower : upper, Math.Max(depth, SharedDepth) + 1))
            {
                return false;
            }

            box = lowerFirst ? upper : lower;
            parent = instance;
        }

        return true;
    }

    /// <summary>
    /// Keeps one front point of the box, and gives the boxes beside it. Null where the box has no point.
    /// </summary>
    private Split? SplitAtFrontPoint(ReducedInstance<T> instance, Box<T> box)
    {
        T splitB = instance.ItemCount <= MaxItemsToWalk ? box.HighB : Integers.Middle(box.LowB, box.HighB);
        CostPair<T>? found =
            splitB < box.HighB
                ? _finder.FirstOfLowerHalf(instance, box with { HighB = splitB })
                : _finder.First(instance, box);
        if (found is null && splitB < box.HighB)
        {
            // The lower half is empty, so take the first point of the upper half.
            box = box with { LowB = splitB + T.One };
            splitB = box.HighB;
            found = _finder.First(instance, box);
        }

        if (found is not { } point)
        {
            return null;
        }

        Keep(point);
        return new Split(
            Upper: new Box<T>(box.LowA, point.A - T.One, splitB + T.One, box.HighB),
            Lower: new Box<T>(point.A + T.One, box.HighA, box.LowB, point.B - T.One)
        );
    }

    private bool MayGoOn(ReducedInstance<T> next)
    {
        if (next.ItemCount <= CheckInEvery && _newPoints < CheckInEvery)
        {
            return true;
        }

        int newPoints = _newPoints;
        _newPoints = 0;
        return search.CheckIn(newPoints);
    }

    private ReducedInstance<T> BufferFor(int depth)
    {
        int level = Math.Max(0, depth - SharedDepth);
        while (_buffersByDepth.Count <= level)
        {
            // Finding the ends of the front has grown the oracle's buffer to the size that the first boxes need.
            _buffersByDepth.Add(_buffersByDepth.Count == 0 ? oracle.TakeBuffer() : new ReducedInstance<T>());
        }

        return _buffersByDepth[level];
    }

    /// <summary>The boxes that a front point leaves open: with more for B, and with less.</summary>
    private readonly record struct Split(Box<T> Upper, Box<T> Lower);
}
