using System.Runtime.CompilerServices;
using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// Disjoint intervals of time, rising, in which one machine is or may be overloaded, and where a list's items stand
/// among them. An item that belongs to an interval has its deadline after all the earlier ones.
/// </summary>
internal sealed class OverloadIntervals<T>
    where T : struct, IInteger<T>
{
    private T[] _starts = [];
    private T[] _ends = [];
    private Workload<T>[] _loads = [];
    private int[] _intervalOfItem = [];

    public int Count { get; private set; }

    /// <summary>The first tick of each.</summary>
    public ReadOnlySpan<T> Starts => _starts.AsSpan(0, Count);

    /// <summary>The last tick of each.</summary>
    public ReadOnlySpan<T> Ends => _ends.AsSpan(0, Count);

    /// <summary>For each, the load of the items that belong to it or to an earlier one.</summary>
    public ReadOnlySpan<Workload<T>> Loads => _loads.AsSpan(0, Count);

    public void Clear() => Count = 0;

    /// <summary>Makes room for so many, while there are none, so that the loops which add them make no call.</summary>
    public void Reserve(int count)
    {
        Buffers.Reuse(ref _starts, count);
        Buffers.Reuse(ref _ends, count);
        Buffers.Reuse(ref _loads, count);
    }

    /// <summary>
    /// Each item's interval, or at least <see cref="Count"/> for an item after the last. It is not filled in where
    /// there are no intervals.
    /// </summary>
    public Span<int> OfItems(int itemCount) => Buffers.Reuse(ref _intervalOfItem, itemCount);

    /// <summary>Passes an item on to the next interval.</summary>
    public void PassOn(int item, Workload<T> load)
    {
        _loads[_intervalOfItem[item]] -= load;
        _intervalOfItem[item]++;
    }

    /// <summary>
    /// Adds an interval that starts and ends no earlier than the last, and joins the two if they overlap.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T start, T end, Workload<T> load)
    {
        if (Count == 0 || start > _ends[Count - 1])
        {
            _starts[Count] = start;
            Count++;
        }

        _ends[Count - 1] = end;
        _loads[Count - 1] = load;
    }
}
