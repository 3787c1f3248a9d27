using System.Runtime.CompilerServices;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// The shrinking step. Only the times that are overloaded at a box's low corner can be overloaded anywhere in the box,
/// so an item matters on its own only if its deadline can lie inside such an interval. The others merge into one block
/// before each interval, and those after the last are dropped. docs/algorithms.md has a worked example. One for each
/// thread, since it owns its buffers.
/// </summary>
internal sealed class ListReducer<T>
    where T : struct, IInteger<T>
{
    /// <summary>
    /// From index 1, the merged load before each interval. Index 0 takes the other items, and is never read.
    /// </summary>
    private Workload<T>[] _blocks = [];

    /// <summary>Each item's place in the new list, or a negative number. Filled only where there are links.</summary>
    private int[] _newPlaces = [];

    /// <param name="list">The list for a larger box.</param>
    /// <param name="earliest">Each item's deadline at the new box's low corner.</param>
    /// <param name="latest">Each item's deadline at its high corner.</param>
    /// <param name="overloads">Hold every time that is overloaded at the low corner.</param>
    /// <param name="into">Receives the shorter list. It may be <paramref name="list"/> itself.</param>
    public void Reduce(
        ReducedList<T> list,
        ReadOnlySpan<T> earliest,
        ReadOnlySpan<T> latest,
        OverloadIntervals<T> overloads,
        ReducedList<T> into
    )
    {
        ReadOnlySpan<ReducedItem<T>> items = list.Items;
        ReadOnlySpan<Link> links = list.Links;
        into.Machine = list.Machine;
        if (overloads.Count == 0)
        {
            into.Resize(0, 0);
            return;
        }

        into.Resize(items.Length, links.Length);
        Span<Workload<T>> blocks = ClearedBlocks(overloads.Count + 1);
        Span<int> newPlaces = links.IsEmpty ? [] : NewPlaces(items.Length);
        int count = KeepOrMerge(items, earliest, latest, overloads, into.Items, blocks, newPlaces);
        count += AddBlocks(blocks[1..], overloads.Starts, into.Items[count..]);
        int linkCount = KeepLinks(links, earliest, latest, newPlaces, into.Links);
        into.Resize(count, linkCount);
    }

    /// <summary>
    /// Most of a search's time is spent here, so no branch depends on the data. Each item is copied, and added to a
    /// block, whatever its fate: the copy is overwritten unless it is kept. A mask is -1 where its test holds, and
    /// otherwise 0.
    /// </summary>
    /// <returns>The number of items kept.</returns>
    private static int KeepOrMerge(
        ReadOnlySpan<ReducedItem<T>> items,
        ReadOnlySpan<T> earliest,
        ReadOnlySpan<T> latest,
        OverloadIntervals<T> overloads,
        Span<ReducedItem<T>> kept,
        Span<Workload<T>> blocks,
        Span<int> newPlaces
    )
    {
        ReadOnlySpan<T> starts = overloads.Starts;
        ReadOnlySpan<T> ends = overloads.Ends;
        int count = 0;
        for (int i = 0; i < items.Length; i++)
        {
            ReducedItem<T> item = items[i];
            T low = earliest[i];
            T high = latest[i];
            int interval = FirstEndingFrom(ends, low);
            int merges = Integers.Mask(high <= starts[interval]);
            int stays = Integers.Mask(low <= ends[interval]) & ~merges;
            blocks[(interval + 1) & merges] += item.Load;
            int agent = item.Agent | Integers.Mask(low == high);
            kept[count] = item with { EarliestDeadline = low, LatestDeadline = high, Agent = agent };
            if (!newPlaces.IsEmpty)
            {
                newPlaces[i] = count | ~stays;
            }

            count -= stays;
        }

        return count;
    }

    /// <summary>
    /// The first interval that ends at or after a time, or else the last. A binary search without branches.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FirstEndingFrom(ReadOnlySpan<T> ends, T time)
    {
        int first = 0;
        int range = ends.Length;
        while (range > 1)
        {
            int half = range >> 1;
            first += half & Integers.Mask(ends[first + half - 1] < time);
            range -= half;
        }

        return first;
    }

    private static int AddBlocks(ReadOnlySpan<Workload<T>> blocks, ReadOnlySpan<T> starts, Span<ReducedItem<T>> into)
    {
        int count = 0;
        for (int interval = 0; interval < starts.Length; interval++)
        {
            // A job with no wear has no length either, and can miss only a deadline before time zero.
            if (blocks[interval].Wear > 0 || starts[interval] < T.Zero)
            {
                into[count] = new ReducedItem<T>
                {
                    Load = blocks[interval],
                    EarliestDeadline = starts[interval],
                    LatestDeadline = starts[interval],
                    Agent = ReducedItem<T>.NoAgent,
                };
                count++;
            }
        }

        return count;
    }

    /// <summary>
    /// A successor that is gone no longer moves, and its predecessor's latest deadline already allows for it.
    /// </summary>
    private static int KeepLinks(
        ReadOnlySpan<Link> links,
        ReadOnlySpan<T> earliest,
        ReadOnlySpan<T> latest,
        ReadOnlySpan<int> newPlaces,
        Span<Link> kept
    )
    {
        int count = 0;
        foreach ((int before, int after) in links)
        {
            bool canBind = latest[before] > earliest[after];
            if (newPlaces[before] >= 0 && newPlaces[after] >= 0 && canBind)
            {
                kept[count] = new Link(newPlaces[before], newPlaces[after]);
                count++;
            }
        }

        return count;
    }

    private Span<Workload<T>> ClearedBlocks(int count)
    {
        if (_blocks.Length < count)
        {
            _blocks = new Workload<T>[2 * count];
        }

        Span<Workload<T>> blocks = _blocks.AsSpan(0, count);
        blocks.Clear();
        return blocks;
    }

    private Span<int> NewPlaces(int count)
    {
        if (_newPlaces.Length < count)
        {
            _newPlaces = new int[count];
        }

        return _newPlaces.AsSpan(0, count);
    }
}
