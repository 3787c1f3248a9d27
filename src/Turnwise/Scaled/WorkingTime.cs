using Turnwise.Numbers;
using Turnwise.Problems.Calendars;

namespace Turnwise.Scaled;

/// <summary>
/// Converts between clock ticks and ticks of work done. The searches run in working time, where a machine never
/// pauses. Each conversion is a binary search over the open intervals, so a fine resolution costs nothing.
/// </summary>
internal sealed class WorkingTime<T>
    where T : struct, IInteger<T>
{
    public WorkingTime(IReadOnlyList<OpenInterval> intervals, Rational ticksPerUnit)
    {
        Opens = new T[intervals.Count];
        WorkBefore = new T[intervals.Count + 1];
        for (int i = 0; i < intervals.Count; i++)
        {
            Opens[i] = T.Of(intervals[i].Opens * ticksPerUnit);
            T length = T.Of(intervals[i].Closes * ticksPerUnit) - Opens[i];
            WorkBefore[i + 1] = WorkBefore[i] + length;
        }
    }

    /// <summary>The clock time at which each interval opens.</summary>
    public T[] Opens { get; }

    /// <summary>The work done before each interval opens, and last the total.</summary>
    public T[] WorkBefore { get; }

    /// <summary>The first moment at which this much work is done.</summary>
    public T ClockAt(T work)
    {
        if (work <= T.Zero)
        {
            return work;
        }

        int interval = LastAtMost(WorkBefore, Opens.Length, work - T.One);
        return Opens[interval] + work - WorkBefore[interval];
    }

    /// <summary>The work done by a moment. Negative before time zero.</summary>
    public T WorkBy(T clock)
    {
        if (clock < Opens[0])
        {
            return T.Min(clock, T.Zero);
        }

        int interval = LastAtMost(Opens, Opens.Length, clock);
        return T.Min(WorkBefore[interval] + clock - Opens[interval], WorkBefore[interval + 1]);
    }

    /// <summary>A binary search with a fixed number of steps, so that its loop is always predicted.</summary>
    private static int LastAtMost(T[] rising, int count, T value)
    {
        int first = 0;
        while (count > 1)
        {
            int half = count >> 1;
            first += rising[first + half] <= value ? half : 0;
            count -= half;
        }

        return first;
    }
}
