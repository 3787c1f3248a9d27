using System.Numerics;
using System.Runtime.InteropServices;
using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// A list's items by deadline, in buckets of equal width over a window of time. A shrunken list's deadlines come in
/// clusters, so there are several buckets for each item, and a bit for each bucket lets the empty ones cost nothing.
/// Deadlines past the window share one spare bucket, which spares the loops a branch. It is a buffer, and keeps its
/// memory when it is filled again.
/// </summary>
internal sealed class DeadlineHistogram<T>
    where T : struct, IInteger<T>
{
    // Small enough to stay in the second-level cache.
    private const int MaxBucketBits = 13;

    // Two to this power is about the number of buckets for each item.
    private const int BucketsPerItemBits = 3;

    private const int WordBits = 6;

    // These two are all zero between calls.
    private Bucket[] _buckets = [];
    private ulong[] _isOccupied = [];

    private Bucket[] _occupied = [];

    /// <summary>The number of the spare bucket, which is the highest.</summary>
    public int Spare { get; private set; }

    /// <summary>Each bucket is two to this power ticks wide.</summary>
    public int WidthBits { get; private set; }

    /// <param name="items">The items.</param>
    /// <param name="deadlines">Theirs. None is before the window.</param>
    /// <param name="window">The time to cover.</param>
    /// <param name="bucketOfItem">Receives each item's bucket.</param>
    /// <returns>The buckets of the window that have items, rising.</returns>
    public ReadOnlySpan<Bucket> Fill(
        ReadOnlySpan<ReducedItem<T>> items,
        ReadOnlySpan<T> deadlines,
        IntegerRange<T> window,
        Span<int> bucketOfItem
    )
    {
        int bits = Math.Min(BitOperations.Log2((uint)items.Length) + BucketsPerItemBits, MaxBucketBits);
        WidthBits = Math.Max(0, (window.Last - window.First).Log2 + 1 - bits);
        Spare = (int)((window.Last - window.First) >> WidthBits).AsLong + 1;
        if (_buckets.Length <= Spare)
        {
            _buckets = new Bucket[(1 << bits) + 1];
            _isOccupied = new ulong[(_buckets.Length >> WordBits) + 1];
        }

        FindBuckets(deadlines, window.First, bucketOfItem);
        AddItems(items, deadlines, bucketOfItem, window.Last);
        return TakeOccupied(items.Length, window.Last);
    }

    /// <summary>Deadlines are counted back from the window's end, so that zero suits an empty bucket.</summary>
    private void AddItems(
        ReadOnlySpan<ReducedItem<T>> items,
        ReadOnlySpan<T> deadlines,
        ReadOnlySpan<int> bucketOfItem,
        T windowEnd
    )
    {
        Bucket[] buckets = _buckets;
        ulong[] isOccupied = _isOccupied;
        deadlines = deadlines[..items.Length];
        bucketOfItem = bucketOfItem[..items.Length];
        for (int i = 0; i < items.Length; i++)
        {
            int number = bucketOfItem[i];
            isOccupied[number >> WordBits] |= 1UL << number;
            ref Bucket bucket = ref buckets[number];
            bucket.Load += items[i].Load;
            bucket.EarliestDeadline = T.Min(bucket.EarliestDeadline, deadlines[i] - windowEnd);
            bucket.ItemCount++;
        }
    }

    /// <summary>Moves the buckets that have items into a list, and leaves all empty.</summary>
    private ReadOnlySpan<Bucket> TakeOccupied(int itemCount, T windowEnd)
    {
        Span<Bucket> occupied = Buffers.Reuse(ref _occupied, Math.Min(itemCount, Spare));
        Bucket[] buckets = _buckets;
        Span<ulong> isOccupied = _isOccupied.AsSpan(0, (Spare >> WordBits) + 1);
        buckets[Spare] = default;
        isOccupied[^1] &= ~(1UL << Spare);
        int count = 0;
        for (int word = 0; word < isOccupied.Length; word++)
        {
            for (ulong bits = isOccupied[word]; bits != 0; bits &= bits - 1)
            {
                int number = (word << WordBits) + BitOperations.TrailingZeroCount(bits);
                ref Bucket bucket = ref buckets[number];
                ref Bucket taken = ref occupied[count];
                taken.Load = bucket.Load;
                taken.EarliestDeadline = bucket.EarliestDeadline + windowEnd;
                taken.ItemCount = bucket.ItemCount;
                taken.Number = number;
                bucket = default;
                count++;
            }

            isOccupied[word] = 0;
        }

        return occupied[..count];
    }

    private void FindBuckets(ReadOnlySpan<T> deadlines, T first, Span<int> bucketOfItem)
    {
        bool usesVectors = typeof(T) == typeof(Int64Value) && Vector.IsHardwareAccelerated;
        int done = usesVectors ? FindBucketsByVectors(deadlines, first.AsLong, bucketOfItem) : 0;
        for (int i = done; i < deadlines.Length; i++)
        {
            bucketOfItem[i] = (int)T.Min(T.Of(Spare), (deadlines[i] - first) >> WidthBits).AsLong;
        }
    }

    /// <summary>Returns how many it has done: all but those that do not fill a vector.</summary>
    private int FindBucketsByVectors(ReadOnlySpan<T> deadlines, long first, Span<int> bucketOfItem)
    {
        ReadOnlySpan<Vector<long>> halves = MemoryMarshal.Cast<T, Vector<long>>(deadlines);
        Span<Vector<int>> buckets = MemoryMarshal.Cast<int, Vector<int>>(bucketOfItem);
        var firsts = new Vector<long>(first);
        var spares = new Vector<long>(Spare);
        int shift = WidthBits;
        for (int i = 0; i < buckets.Length; i++)
        {
            Vector<long> lower = Vector.Min(spares, (halves[2 * i] - firsts) >>> shift);
            Vector<long> upper = Vector.Min(spares, (halves[(2 * i) + 1] - firsts) >>> shift);
            buckets[i] = Vector.Narrow(lower, upper);
        }

        return buckets.Length * Vector<int>.Count;
    }

    internal struct Bucket
    {
        public Workload<T> Load;
        public T EarliestDeadline;
        public int ItemCount;
        public int Number;
    }
}
