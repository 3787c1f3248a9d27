using System.Numerics;
using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// One agent's least bound by Lawler's rule for 1|prec|fmax (Lawler 1973). Items are placed from the back, and where
/// none may go last, the bound rises to the least cost that lets one. It is quadratic, and takes over from bisection
/// once a list has shrunk to a few items.
/// </summary>
internal static class LawlerMinMax<T>
    where T : struct, IInteger<T>
{
    /// <summary>A set of items is the bits of one word, so this must stay below 64.</summary>
    public const int MaxItems = 24;

    /// <summary>
    /// The least bound from <paramref name="low"/> to <paramref name="high"/>, or null if none will do. The list must
    /// have been narrowed to the other agents' bounds.
    /// </summary>
    public static T? LeastBound(ScaledProblem<T> problem, ReducedList<T> list, int agent, T low, T high)
    {
        ScaledMachine<T> machine = problem.Machines[list.Machine];
        ReadOnlySpan<ReducedItem<T>> items = list.Items;
        Workload<T> load = list.Load;
        T bound = low;
        ulong unplaced = (1UL << items.Length) - 1;
        while (unplaced != 0)
        {
            T end = machine.EndOf(load);
            T clock = machine.ClockAt(end);
            T cheapest = high + T.One;
            ulong placed = 0;
            for (ulong candidates = WithoutSuccessors(list, unplaced); candidates != 0; candidates &= candidates - 1)
            {
                int index = BitOperations.TrailingZeroCount(candidates);
                ref readonly ReducedItem<T> item = ref items[index];
                if (item.LatestDeadline < end)
                {
                    continue;
                }

                bool dependsOnBound = item.Agent == agent && item.EarliestDeadline < end;
                T cost = dependsOnBound ? problem.Curves[item.Job].At(clock) : bound;
                if (cost > bound)
                {
                    cheapest = T.Min(cheapest, cost);
                    continue;
                }

                placed |= 1UL << index;
                load -= item.Load;
            }

            unplaced &= ~placed;
            if (placed == 0)
            {
                if (cheapest > high)
                {
                    return null;
                }

                bound = cheapest;
            }
        }

        return bound;
    }

    /// <summary>The items of a set that have no successor in it.</summary>
    private static ulong WithoutSuccessors(ReducedList<T> list, ulong set)
    {
        ulong result = set;
        foreach ((int before, int after) in list.Links)
        {
            ulong successorIsInSet = (set >> after) & 1;
            result &= ~(successorIsInSet << before);
        }

        return result;
    }
}
