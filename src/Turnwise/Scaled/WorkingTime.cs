using Turnwise.Numbers;
using Turnwise.Problems.Calendars;

namespace Turnwise.Scaled;

/// <summary>
/// Converts between clock ticks and ticks of work done. The searches run in working time, where a machine never
/// pauses. Each conversion is a binary search over the open intervals, so a fine resolution costs nothing. The last
/// interval runs on past the horizon, so that even a plan which passes that has times.
/// </summary>
internal sealed class WorkingTime<T>
    where T : struct, IInteger<T>
{
    /// <summary>The work done in each open tick, where several machines are pooled.</summary>
    private readonly T? _speed;

    /// <param name="intervals">The open intervals up to the horizon. Those that touch become one.</param>
    /// <param name="ticksPerUnit">The scale.</param>
    /// <param name="horizon">In ticks.</param>
    public WorkingTime(IEnumerable<OpenInterval> intervals, Rational ticksPerUnit, T horizon)
    {
        List<T> opens = [];
        List<T> workBefore = [];
        T work = T.Zero;
        T? lastClose = null;
        foreach (OpenInterval interval in intervals)
        {
            Add(T.Of(interval.Opens * ticksPerUnit), T.Of(interval.Closes * ticksPerUnit));
        }

        Add(horizon, horizon);
        Opens = [.. opens];
        WorkBefore = [.. workBefore];

        void Add(T open, T close)
        {
            if (lastClose is not { } last || last < open)
            {
                opens.Add(open);
                workBefore.Add(work);
            }

            work += close - open;
            lastClose = close;
        }
    }

    private WorkingTime(WorkingTime<T>? hours, int machineCount)
    {
        Opens = hours?.Opens ?? [T.Zero];
        WorkBefore = hours?.WorkBefore ?? [T.Zero];
        _speed = T.Of(machineCount);
    }

    /// <summary>The clock time at which each interval opens.</summary>
    public T[] Opens { get; }

    /// <summary>The work that one machine has done before each interval opens.</summary>
    public T[] WorkBefore { get; }

    /// <summary>Several machines as one that is so many times as fast.</summary>
    /// <param name="hours">When they are open. Null for always.</param>
    /// <param name="machineCount">Their number.</param>
    public static WorkingTime<T> Pooled(WorkingTime<T>? hours, int machineCount) => new(hours, machineCount);

    /// <summary>The first moment at which this much work is done.</summary>
    public T ClockAt(T work)
    {
        if (work <= T.Zero)
        {
            return work;
        }

        if (_speed is { } speed)
        {
            work = (work + speed - T.One) / speed;
        }

        int interval = LastAtMost(WorkBefore, work - T.One);
        return Opens[interval] + work - WorkBefore[interval];
    }

    /// <summary>The moment at which work goes on once so much is done, which after a pause is later.</summary>
    public T StartClockAt(T work) => ClockAt(work + T.One) - T.One;

    /// <summary>The work done by a moment. Negative before time zero.</summary>
    public T WorkBy(T clock)
    {
        if (clock < Opens[0])
        {
            return T.Min(clock, T.Zero);
        }

        int interval = LastAtMost(Opens, clock);
        T work = WorkBefore[interval] + clock - Opens[interval];
        if (interval + 1 < Opens.Length)
        {
            work = T.Min(work, WorkBefore[interval + 1]);
        }

        return _speed is { } speed ? work * speed : work;
    }

    /// <summary>The first working time, from a given one on, at which a job can run without a pause.</summary>
    public T FirstFit(T work, T duration)
    {
        int next = LastAtMost(WorkBefore, work) + 1;
        while (next < WorkBefore.Length && work + duration > WorkBefore[next])
        {
            work = WorkBefore[next];
            next++;
        }

        return work;
    }

    /// <summary>A binary search with a fixed number of steps, so that its loop is always predicted.</summary>
    private static int LastAtMost(T[] rising, T value)
    {
        int first = 0;
        int count = rising.Length;
        while (count > 1)
        {
            int half = count >> 1;
            first += half & ~(value - rising[first + half]).SignMask;
            count -= half;
        }

        return first;
    }
}
