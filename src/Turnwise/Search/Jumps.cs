using System.Numerics;
using Turnwise.Numbers;

namespace Turnwise.Search;

/// <summary>
/// One agent's least bound on a short list, with no bisection. Jobs are placed from the back (Lawler 1973), and where
/// none may go last, the bound jumps to the least cost that lets one.
/// </summary>
internal static class Jumps<T>
    where T : struct, IInteger<T>
{
    /// <summary>The work is quadratic, and a set of items is the bits of one word.</summary>
    public const int MaxItems = 24;

    /// <summary>The list must have been narrowed to the other agents' bounds.</summary>
    public static T? Least(Instance<T> instance, Shortlist<T> list, int agent, T bound, T ceiling)
    {
        ReadOnlySpan<Item<T>> items = list.Items;
        (T duration, long count) = (T.Zero, 0);
        foreach (ref readonly Item<T> item in items)
        {
            duration += item.Duration;
            count += item.Count;
        }

        for (ulong unplaced = (1UL << items.Length) - 1; unplaced != 0; )
        {
            ulong candidates = unplaced,
                placed = 0;
            foreach ((int before, int after) in list.Links)
            {
                candidates &= ~(((unplaced >> after) & 1) << before);
            }

            T end = instance.End(duration, count),
                clock = instance.ClockAt(end),
                jump = ceiling + T.One;
            for (; candidates != 0; candidates &= candidates - 1)
            {
                int i = BitOperations.TrailingZeroCount(candidates);
                ref readonly Item<T> item = ref items[i];
                if (item.High < end)
                {
                    continue;
                }

                if (
                    item.Agent == agent
                    && item.Low < end
                    && instance.Curves[item.Job].At(clock) is var cost
                    && cost > bound
                )
                {
                    jump = T.Min(jump, cost);
                    continue;
                }

                placed |= 1UL << i;
                duration -= item.Duration;
                count -= item.Count;
            }

            unplaced &= ~placed;
            if (placed == 0 && (bound = jump) > ceiling)
            {
                return null;
            }
        }

        return bound;
    }
}
