using Turnwise.Numbers;

namespace Turnwise.Machine;

/// <summary>
/// Converts between clock ticks and ticks of work done. The searches run in working time, where the machine never
/// pauses; each conversion is a binary search over the shifts, so the resolution costs nothing.
/// </summary>
internal sealed class WorkingTime<T>
    where T : struct, IInteger<T>
{
    public WorkingTime(OpenHours hours, Rational ticksPerUnit)
    {
        Opens = new T[hours.Opens.Count];
        Done = new T[Opens.Length + 1];
        for (int i = 0; i < Opens.Length; i++)
        {
            Opens[i] = T.Of(hours.Opens[i] * ticksPerUnit);
            Done[i + 1] = Done[i] + T.Of(hours.Closes[i] * ticksPerUnit) - Opens[i];
        }
    }

    public T[] Opens { get; }

    /// <summary>The work done before each shift opens, and last the total.</summary>
    public T[] Done { get; }

    /// <summary>The first moment at which this much work is done.</summary>
    public T ClockAt(T work)
    {
        if (work <= T.Zero)
        {
            return work;
        }

        int shift = LastAtMost(Done, Opens.Length, work - T.One);
        return Opens[shift] + work - Done[shift];
    }

    /// <summary>The work done by a moment. Negative before time zero.</summary>
    public T WorkBy(T clock)
    {
        if (clock < Opens[0])
        {
            return T.Min(clock, T.Zero);
        }

        int shift = LastAtMost(Opens, Opens.Length, clock);
        return T.Min(Done[shift] + clock - Opens[shift], Done[shift + 1]);
    }

    private static int LastAtMost(T[] rising, int count, T value)
    {
        int first = 0;
        for (; count > 1; count -= count >> 1)
        {
            first += rising[first + (count >> 1)] <= value ? count >> 1 : 0;
        }

        return first;
    }
}
