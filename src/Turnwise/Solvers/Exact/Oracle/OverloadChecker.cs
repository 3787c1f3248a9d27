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
    // A bucket with more items than this, and more than this fraction of all, would keep the list from shrinking.
    private const int CrowdedBucket = 16;

    private readonly IndexSorter<T> _sorter = new();
    private readonly DeadlineHistogram<T> _histogram = new();
    private int[] _intervalOfBucket = [];
    private T[] _windowDeadlines = [];
    private int[] _windowItems = [];

    private enum Finding
    {
        /// <summary>The intervals are empty exactly when the deadlines can be met.</summary>
        Decided,

        /// <summary>There are intervals, but the deadlines may still be met.</summary>
        Undecided,

        /// <summary>The intervals stop at an overloaded bucket that holds too many items.</summary>
        Crowded,
    }

    /// <summary>Finds intervals that hold every overloaded time, and perhaps more.</summary>
    public void Cover(
        ScaledMachine<T> machine,
        ReducedList<T> list,
        ReadOnlySpan<T> deadlines,
        OverloadIntervals<T> intervals
    ) => FindByHistogram(machine, list, deadlines, intervals);

    /// <summary>Finds the same, and says exactly whether any time is overloaded.</summary>
    public bool IsOverloaded(
        ScaledMachine<T> machine,
        ReducedList<T> list,
        ReadOnlySpan<T> deadlines,
        OverloadIntervals<T> intervals
    )
    {
        if (FindByHistogram(machine, list, deadlines, intervals) == Finding.Undecided)
        {
            var window = new IntegerRange<T>(intervals.Starts[0], intervals.Ends[^1]);
            FindBySorting(machine, list.Items, deadlines, window, intervals);
        }

        return intervals.Count > 0;
    }

    private Finding FindByHistogram(
        ScaledMachine<T> machine,
        ReducedList<T> list,
        ReadOnlySpan<T> deadlines,
        OverloadIntervals<T> intervals
    )
    {
        intervals.Clear();
        if (list.Count == 0)
        {
            return Finding.Decided;
        }

        // No time is overloaded once all items are done.
        var window = IntegerRange<T>.Spanning(deadlines);
        window = window with { Last = T.Min(window.Last, machine.EndOf(list.Load) - T.One) };
        if (window.Last < window.First)
        {
            return Finding.Decided;
        }

        Span<int> ofItems = intervals.OfItems(list.Count);
        ReadOnlySpan<DeadlineHistogram<T>.Bucket> buckets = _histogram.Fill(list.Items, deadlines, window, ofItems);
        Span<int> intervalOfBucket = Buffers.Reuse(ref _intervalOfBucket, _histogram.Spare + 1);
        Finding finding = ScanBuckets(machine, buckets, window.First, list.Count, intervals, intervalOfBucket);
        if (finding == Finding.Crowded)
        {
            FindBySorting(machine, list.Items, deadlines, window with { First = intervals.Starts[0] }, intervals);
            return Finding.Decided;
        }

        if (intervals.Count > 0)
        {
            foreach (ref int bucketThenInterval in ofItems)
            {
                bucketThenInterval = intervalOfBucket[bucketThenInterval];
            }
        }

        return finding;
    }

    /// <summary>Takes each bucket's items to be needed at its earliest deadline.</summary>
    private Finding ScanBuckets(
        ScaledMachine<T> machine,
        ReadOnlySpan<DeadlineHistogram<T>.Bucket> buckets,
        T windowStart,
        int itemCount,
        OverloadIntervals<T> intervals,
        Span<int> intervalOfBucket
    )
    {
        int widthBits = _histogram.WidthBits;
        int crowded = widthBits == 0 ? int.MaxValue : Math.Max(CrowdedBucket, itemCount / CrowdedBucket);
        intervals.Reserve(buckets.Length);
        Workload<T> load = default;
        bool isCertain = false;
        foreach (ref readonly DeadlineHistogram<T>.Bucket bucket in buckets)
        {
            load += bucket.Load;
            T end = machine.EndOf(load);
            if (end <= bucket.EarliestDeadline)
            {
                intervalOfBucket[bucket.Number] = intervals.Count;
                continue;
            }

            intervals.Add(bucket.EarliestDeadline, end - T.One, load);
            if (bucket.ItemCount > crowded)
            {
                return Finding.Crowded;
            }

            intervalOfBucket[bucket.Number] = intervals.Count - 1;
            bool endsInLaterBucket = (end - windowStart) >> widthBits > T.Of(bucket.Number);
            isCertain = isCertain || endsInLaterBucket;
        }

        intervalOfBucket[^1] = intervals.Count;
        return isCertain || intervals.Count == 0 ? Finding.Decided : Finding.Undecided;
    }

    /// <summary>
    /// Finds the intervals exactly, given that none starts outside a window, and that no deadline after the window is
    /// overloaded. Only deadlines inside it are sorted.
    /// </summary>
    private void FindBySorting(
        ScaledMachine<T> machine,
        ReadOnlySpan<ReducedItem<T>> items,
        ReadOnlySpan<T> deadlines,
        IntegerRange<T> window,
        OverloadIntervals<T> intervals
    )
    {
        Span<T> windowDeadlines = Buffers.Reuse(ref _windowDeadlines, items.Length);
        Span<int> windowItems = Buffers.Reuse(ref _windowItems, items.Length);
        Span<int> ofItems = intervals.OfItems(items.Length);

        // Masks in place of branches, which random deadlines would mispredict. A mask is -1 where its test holds.
        Workload<T> load = default;
        int inside = 0;
        for (int i = 0; i < items.Length; i++)
        {
            int isBefore = (deadlines[i] - window.First).SignMask;
            int isAfter = (window.Last - deadlines[i]).SignMask;
            load += new Workload<T>(items[i].Load.Duration & T.Of(isBefore), items[i].Load.Wear & isBefore);
            windowDeadlines[inside] = deadlines[i];
            windowItems[inside] = i;
            ofItems[i] = int.MaxValue & ~isBefore;
            inside -= ~(isBefore | isAfter);
        }

        intervals.Clear();
        intervals.Reserve(inside);
        foreach (int place in _sorter.Order(windowDeadlines[..inside]))
        {
            int item = windowItems[place];
            load += items[item].Load;
            T end = machine.EndOf(load);
            if (end <= windowDeadlines[place])
            {
                ofItems[item] = intervals.Count;
                continue;
            }

            intervals.Add(windowDeadlines[place], end - T.One, load);
            ofItems[item] = intervals.Count - 1;
        }
    }
}
