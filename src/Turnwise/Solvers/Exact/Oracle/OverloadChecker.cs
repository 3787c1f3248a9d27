using System.Numerics;
using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// Finds the times x at which a machine is overloaded: the items needed by x cannot be finished by x. Deadlines can be
/// met exactly when there is no such time, and then earliest deadline first meets them (Jackson 1955). A histogram of
/// the deadlines finds those times in one pass with no sort, a little too wide, which is harmless for shrinking. The
/// deadlines are sorted only where the histogram is too coarse to tell. One for each thread, since it owns its buffers.
/// </summary>
internal sealed class OverloadChecker<T>
    where T : struct, IInteger<T>
{
    // Small enough to stay in the second-level cache.
    private const int MaxBucketBits = 13;

    // A bucket with more items than this, and more than this fraction of all, would keep the list from shrinking.
    private const int CrowdedBucket = 16;

    private readonly IndexSorter<T> _sorter = new();
    private Bucket[] _buckets = [];
    private T[] _windowDeadlines = [];
    private int[] _windowItems = [];

    private enum Finding
    {
        /// <summary>The intervals are empty exactly when the deadlines can be met.</summary>
        Decided,

        /// <summary>There are intervals, but the deadlines may still be met.</summary>
        Undecided,
    }

    /// <summary>Finds intervals that hold every overloaded time, and perhaps more.</summary>
    public void Cover(
        ScaledMachine<T> machine,
        ReadOnlySpan<ReducedItem<T>> items,
        ReadOnlySpan<T> deadlines,
        OverloadIntervals<T> intervals
    ) => FindByHistogram(machine, items, deadlines, intervals);

    /// <summary>Finds the same, and says exactly whether any time is overloaded.</summary>
    public bool IsOverloaded(
        ScaledMachine<T> machine,
        ReadOnlySpan<ReducedItem<T>> items,
        ReadOnlySpan<T> deadlines,
        OverloadIntervals<T> intervals
    )
    {
        if (FindByHistogram(machine, items, deadlines, intervals) == Finding.Undecided)
        {
            FindBySorting(machine, items, deadlines, new Window(intervals.Starts[0], intervals.Ends[^1]), intervals);
        }

        return intervals.Count > 0;
    }

    /// <summary>
    /// From the earliest deadline to the last tick that can be overloaded: none is once all items are done.
    /// </summary>
    private static Window WindowAtRisk(
        ScaledMachine<T> machine,
        ReadOnlySpan<ReducedItem<T>> items,
        ReadOnlySpan<T> deadlines
    )
    {
        T earliest = deadlines[0];
        T latest = deadlines[0];
        Workload<T> total = default;
        for (int i = 0; i < items.Length; i++)
        {
            earliest = T.Min(earliest, deadlines[i]);
            latest = T.Max(latest, deadlines[i]);
            total += items[i].Load;
        }

        return new Window(earliest, T.Min(latest, machine.EndOf(total) - T.One));
    }

    private Finding FindByHistogram(
        ScaledMachine<T> machine,
        ReadOnlySpan<ReducedItem<T>> items,
        ReadOnlySpan<T> deadlines,
        OverloadIntervals<T> intervals
    )
    {
        intervals.Clear();
        if (items.IsEmpty)
        {
            return Finding.Decided;
        }

        Window window = WindowAtRisk(machine, items, deadlines);
        if (window.Last < window.First)
        {
            return Finding.Decided;
        }

        // About as many buckets as items, each 2^shift ticks wide.
        int bits = Math.Min(BitOperations.Log2((uint)items.Length) + 1, MaxBucketBits);
        int shift = Math.Max(0, (window.Last - window.First).Log2 + 1 - bits);
        ReadOnlySpan<Bucket> buckets = FillBuckets(items, deadlines, window, shift);
        int crowded = shift == 0 ? int.MaxValue : Math.Max(CrowdedBucket, items.Length / CrowdedBucket);
        Workload<T> load = default;
        bool isCertain = false;
        for (int index = 0; index < buckets.Length; index++)
        {
            ref readonly Bucket bucket = ref buckets[index];
            load += bucket.Load;
            T end = machine.EndOf(load);
            if (end <= bucket.EarliestDeadline)
            {
                continue;
            }

            if (bucket.ItemCount > crowded)
            {
                T first = intervals.Count > 0 ? intervals.Starts[0] : bucket.EarliestDeadline;
                FindBySorting(machine, items, deadlines, new Window(first, window.Last), intervals);
                return Finding.Decided;
            }

            intervals.Add(bucket.EarliestDeadline, end - T.One);
            bool endsInLaterBucket = (end - window.First) >> shift > T.Of(index);
            isCertain |= endsInLaterBucket;
        }

        return isCertain || intervals.Count == 0 ? Finding.Decided : Finding.Undecided;
    }

    private ReadOnlySpan<Bucket> FillBuckets(
        ReadOnlySpan<ReducedItem<T>> items,
        ReadOnlySpan<T> deadlines,
        Window window,
        int shift
    )
    {
        int count = (int)((window.Last - window.First) >> shift).AsLong + 1;
        if (_buckets.Length <= count)
        {
            _buckets = new Bucket[BitOperations.RoundUpToPowerOf2((uint)count) + 1];
        }

        // Deadlines past the window share one spare bucket, which spares the loop a branch.
        Span<Bucket> buckets = _buckets.AsSpan(0, count + 1);
        buckets.Fill(new Bucket { EarliestDeadline = window.Last + T.One });
        T spare = T.Of(count);
        T first = window.First;
        for (int i = 0; i < items.Length; i++)
        {
            ref Bucket bucket = ref buckets[(int)T.Min(spare, (deadlines[i] - first) >> shift).AsLong];
            bucket.Load += items[i].Load;
            bucket.EarliestDeadline = T.Min(bucket.EarliestDeadline, deadlines[i]);
            bucket.ItemCount++;
        }

        return buckets[..count];
    }

    /// <summary>
    /// Finds the intervals exactly, given that none starts outside a window. Only deadlines inside it are sorted.
    /// </summary>
    private void FindBySorting(
        ScaledMachine<T> machine,
        ReadOnlySpan<ReducedItem<T>> items,
        ReadOnlySpan<T> deadlines,
        Window window,
        OverloadIntervals<T> intervals
    )
    {
        if (_windowDeadlines.Length < items.Length)
        {
            // Uninitialised, so that only the part in use takes memory.
            _windowDeadlines = GC.AllocateUninitializedArray<T>(items.Length);
            _windowItems = GC.AllocateUninitializedArray<int>(items.Length);
        }

        // Masks in place of branches, which random deadlines would mispredict. A mask is -1 where its test holds.
        Workload<T> load = default;
        int inside = 0;
        for (int i = 0; i < items.Length; i++)
        {
            int isBefore = Integers.Mask(deadlines[i] < window.First);
            int isInside = Integers.Mask(deadlines[i] <= window.Last) & ~isBefore;
            load += new Workload<T>(items[i].Load.Duration & T.Of(isBefore), items[i].Load.Wear & isBefore);
            _windowDeadlines[inside] = deadlines[i];
            _windowItems[inside] = i;
            inside -= isInside;
        }

        intervals.Clear();
        foreach (int place in _sorter.Order(_windowDeadlines.AsSpan(0, inside)))
        {
            load += items[_windowItems[place]].Load;
            T end = machine.EndOf(load);
            if (end > _windowDeadlines[place])
            {
                intervals.Add(_windowDeadlines[place], end - T.One);
            }
        }
    }

    private readonly record struct Window(T First, T Last);

    private struct Bucket
    {
        public Workload<T> Load;
        public T EarliestDeadline;
        public int ItemCount;
    }
}
