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
    /// <summary>The merged load before each interval.</summary>
    private Workload<T>[] _blocks = [];

    /// <summary>The old places of the items that are kept.</summary>
    private int[] _kept = [];

    /// <summary>Each item's place in the new list, or a negative number. Filled only where there are links.</summary>
    private int[] _newPlaces = [];

    /// <param name="list">The list for a larger box.</param>
    /// <param name="earliest">Each item's deadline at the new box's low corner.</param>
    /// <param name="latest">Each item's deadline at its high corner.</param>
    /// <param name="overloads">
    /// Hold every time that is overloaded at the low corner. Afterwards they speak of the shorter list's items.
    /// </param>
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
        into.HasOnlyLines = list.HasOnlyLines;
        if (overloads.Count == 0)
        {
            into.Load = default;
            into.Resize(0, 0);
            return;
        }

        Span<int> intervalOfItem = overloads.OfItems(items.Length);
        Span<int> kept = ChooseKept(latest, intervalOfItem, overloads.Starts);
        kept = PassOnLateItems(items, earliest, latest, overloads, kept);
        into.Load = overloads.Loads[^1];
        into.Resize(Math.Min(items.Length, kept.Length + overloads.Count), links.Length);
        Span<Workload<T>> blocks = LoadsByInterval(overloads.Loads);
        CopyKept(items, earliest, latest, kept, into.Items);
        TakeKeptFromBlocks(kept, into.Items, intervalOfItem, blocks);
        int blockCount = AddBlocks(blocks, overloads.Starts, into.Items[kept.Length..], intervalOfItem[kept.Length..]);
        int linkCount = links.IsEmpty
            ? 0
            : KeepLinks(links, earliest, latest, NewPlaces(kept, items.Length), into.Links);
        into.Resize(kept.Length + blockCount, linkCount);
    }

    /// <summary>
    /// An item that shares a bucket with an interval may lie after it, and is judged by the next one instead. Otherwise
    /// the two would share a bucket for ever, and keep each other in the list.
    /// </summary>
    /// <returns>The items that are still kept.</returns>
    private static Span<int> PassOnLateItems(
        ReadOnlySpan<ReducedItem<T>> items,
        ReadOnlySpan<T> earliest,
        ReadOnlySpan<T> latest,
        OverloadIntervals<T> overloads,
        Span<int> kept
    )
    {
        ReadOnlySpan<int> intervalOfItem = overloads.OfItems(items.Length);
        ReadOnlySpan<T> ends = overloads.Ends;
        int count = 0;
        foreach (int item in kept)
        {
            if (earliest[item] > ends[intervalOfItem[item]])
            {
                overloads.PassOn(item, items[item].Load);
                int next = intervalOfItem[item];
                if (next == ends.Length || latest[item] <= overloads.Starts[next])
                {
                    continue;
                }
            }

            kept[count] = item;
            count++;
        }

        return kept[..count];
    }

    private static void CopyKept(
        ReadOnlySpan<ReducedItem<T>> items,
        ReadOnlySpan<T> earliest,
        ReadOnlySpan<T> latest,
        ReadOnlySpan<int> kept,
        Span<ReducedItem<T>> into
    )
    {
        for (int place = 0; place < kept.Length; place++)
        {
            int old = kept[place];
            T low = earliest[old];
            T high = latest[old];
            int agent = items[old].Agent | ~(low - high).SignMask;
            ref ReducedItem<T> item = ref into[place];
            item = items[old];
            item.EarliestDeadline = low;
            item.LatestDeadline = high;
            item.Agent = agent;
        }
    }

    /// <summary>It also moves each kept item's interval to the item's new place.</summary>
    private static void TakeKeptFromBlocks(
        ReadOnlySpan<int> kept,
        ReadOnlySpan<ReducedItem<T>> newItems,
        Span<int> intervalOfItem,
        Span<Workload<T>> blocks
    )
    {
        for (int place = 0; place < kept.Length; place++)
        {
            int interval = intervalOfItem[kept[place]];
            intervalOfItem[place] = interval;
            blocks[interval] -= newItems[place].Load;
        }
    }

    private static int AddBlocks(
        ReadOnlySpan<Workload<T>> blocks,
        ReadOnlySpan<T> starts,
        Span<ReducedItem<T>> into,
        Span<int> intervalOfBlock
    )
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
                intervalOfBlock[count] = interval;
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

    /// <summary>
    /// The items whose deadline can pass the start of their interval. No branch depends on the data: each item is
    /// written down, and overwritten unless it is kept. A mask is -1 where its test holds, and otherwise 0.
    /// </summary>
    private Span<int> ChooseKept(ReadOnlySpan<T> latest, ReadOnlySpan<int> intervalOfItem, ReadOnlySpan<T> starts)
    {
        Span<int> kept = Buffers.Reuse(ref _kept, latest.Length);
        int count = 0;
        for (int i = 0; i < latest.Length; i++)
        {
            int interval = intervalOfItem[i];
            int hasInterval = T.Of(interval - starts.Length).SignMask;
            int passesStart = (starts[interval & hasInterval] - latest[i]).SignMask;
            kept[count] = i;
            count -= hasInterval & passesStart;
        }

        return kept[..count];
    }

    /// <summary>A block is its interval's load less the kept items', so a merged item is never read.</summary>
    private Span<Workload<T>> LoadsByInterval(ReadOnlySpan<Workload<T>> runningLoads)
    {
        Span<Workload<T>> loads = Buffers.Reuse(ref _blocks, runningLoads.Length);
        Workload<T> before = default;
        for (int interval = 0; interval < loads.Length; interval++)
        {
            loads[interval] = runningLoads[interval] - before;
            before = runningLoads[interval];
        }

        return loads;
    }

    private Span<int> NewPlaces(ReadOnlySpan<int> kept, int itemCount)
    {
        Span<int> newPlaces = Buffers.Reuse(ref _newPlaces, itemCount);
        newPlaces.Fill(-1);
        for (int place = 0; place < kept.Length; place++)
        {
            newPlaces[kept[place]] = place;
        }

        return newPlaces;
    }
}
