using Turnwise.Jobs;
using Turnwise.Numbers;

namespace Turnwise.Search;

/// <summary>
/// Answers the two questions that every exact search asks: can these bounds be met, and what is one agent's least
/// bound under the others'. Each step keeps only the jobs whose deadline can still cross a failing time, so the work
/// falls as the bounds close in. One per thread: it owns its buffers, and allocates nothing once they have grown.
/// </summary>
internal sealed class Shrinker<T>
    where T : struct, IInteger<T>
{
    private readonly Instance<T> _instance;
    private readonly SearchBudget _budget;
    private readonly Shortlist<T> _work = new();
    private readonly T[] _floor;
    private Overload<T> _overload,
        _trial;
    private T[] _low = [],
        _high = [];
    private int[] _places = [];
    private (T Duration, long Count)[] _blocks = [];

    public Shrinker(Instance<T> instance, SearchBudget budget)
    {
        var sort = new IndexSorter<T>();
        (_instance, _budget, _floor) = (instance, budget, new T[instance.Agents]);
        (_overload, _trial) = (new Overload<T>(instance, sort), new Overload<T>(instance, sort));
    }

    public bool CanMeet(Shortlist<T> list, ReadOnlySpan<T> bounds)
    {
        Deadlines(list, bounds, bounds);
        return !_overload.Fails(list.Items, _low.AsSpan(0, list.Count));
    }

    /// <summary>Writes the list for a box of bounds, which lies inside the box of <paramref name="list"/>.</summary>
    public void Narrow(Shortlist<T> list, ReadOnlySpan<T> low, ReadOnlySpan<T> high, Shortlist<T> into)
    {
        Deadlines(list, low, high);
        _overload.Cover(list.Items, _low.AsSpan(0, list.Count));
        Filter(list, into);
    }

    /// <summary>The agent's least bound from <paramref name="floor"/> on, with all of <paramref name="bounds"/> kept. Null if they cannot be.</summary>
    public T? Least(Shortlist<T> list, int agent, T floor, ReadOnlySpan<T> bounds)
    {
        bounds.CopyTo(_floor);
        _floor[agent] = floor;
        Narrow(list, _floor, bounds, _work);
        T ceiling = bounds[agent];
        if (_work.Count > Jumps<T>.MaxItems && Fails(agent, ceiling))
        {
            return null;
        }

        while (_work.Count > Jumps<T>.MaxItems && floor < ceiling)
        {
            _budget.ThrowIfCancelled();
            T middle = Integers.Middle(floor, ceiling);
            if (Fails(agent, middle))
            {
                // The trial's deadlines are the new low corner's, so its stretches serve for the shrinking too.
                (floor, _overload, _trial, _low, _high) = (middle + T.One, _trial, _overload, _high, _low);
                Recall(_high, low: false);
            }
            else
            {
                ceiling = middle;
                Recall(_low, low: true);
            }

            Filter(_work, _work);
        }

        return _work.Count > Jumps<T>.MaxItems ? floor : Jumps<T>.Least(_instance, _work, agent, floor, ceiling);
    }

    /// <summary>Lowers bounds that can be met, each agent in turn as far as it goes. With all agents, the result is nondominated.</summary>
    public void Tighten(Shortlist<T> list, ReadOnlySpan<T> floors, Span<T> bounds, ReadOnlySpan<int> agents)
    {
        foreach (int agent in agents)
        {
            bounds[agent] =
                floors[agent] >= bounds[agent] ? bounds[agent] : Least(list, agent, floors[agent], bounds)!.Value;
        }
    }

    private static void CarryBack(ReadOnlySpan<Link> links, T[] deadlines)
    {
        foreach ((int before, int after) in links)
        {
            deadlines[before] = T.Min(deadlines[before], deadlines[after]);
        }
    }

    private void Deadlines(Shortlist<T> list, ReadOnlySpan<T> low, ReadOnlySpan<T> high)
    {
        if (_low.Length < list.Count)
        {
            (_low, _high) = (
                GC.AllocateUninitializedArray<T>(list.Count),
                GC.AllocateUninitializedArray<T>(list.Count)
            );
        }

        ReadOnlySpan<Item<T>> items = list.Items;
        Span<T> lows = _low.AsSpan(0, items.Length),
            highs = _high.AsSpan(0, items.Length);
        for (int i = 0; i < items.Length; i++)
        {
            ref readonly Item<T> item = ref items[i];
            if (item.Agent < 0)
            {
                lows[i] = highs[i] = item.High;
                continue;
            }

            lows[i] = _instance.Deadline(item.Job, low[item.Agent], item.Low, item.High);
            highs[i] =
                low[item.Agent] == high[item.Agent]
                    ? lows[i]
                    : _instance.Deadline(item.Job, high[item.Agent], item.Low, item.High);
        }

        CarryBack(list.Links, _low);
        CarryBack(list.Links, _high);
    }

    /// <summary>Tries one bound on the working list, and leaves its deadlines in <see cref="_high"/>.</summary>
    private bool Fails(int agent, T bound)
    {
        ReadOnlySpan<Item<T>> items = _work.Items;
        Span<T> deadlines = _high.AsSpan(0, items.Length);
        for (int i = 0; i < items.Length; i++)
        {
            ref readonly Item<T> item = ref items[i];
            deadlines[i] = item.Agent == agent ? _instance.Deadline(item.Job, bound, item.Low, item.High) : item.High;
        }

        CarryBack(_work.Links, _high);
        return _trial.Fails(items, deadlines);
    }

    private void Recall(T[] deadlines, bool low)
    {
        ReadOnlySpan<Item<T>> items = _work.Items;
        for (int i = 0; i < items.Length; i++)
        {
            deadlines[i] = low ? items[i].Low : items[i].High;
        }
    }

    /// <summary>
    /// Keeps the items whose deadline can fall inside a stretch. The others merge into one block before each stretch,
    /// and those after the last are dropped. The two lists may be one.
    /// </summary>
    private void Filter(Shortlist<T> list, Shortlist<T> into)
    {
        ReadOnlySpan<Item<T>> items = list.Items;
        ReadOnlySpan<Link> links = list.Links;
        ReadOnlySpan<T> firsts = _overload.Firsts,
            lasts = _overload.Lasts;
        if (firsts.IsEmpty)
        {
            (into.Count, into.LinkCount) = (0, 0);
            return;
        }

        into.Reserve(items.Length, links.Length);
        _blocks = _blocks.Length <= firsts.Length ? new (T, long)[2 * firsts.Length] : _blocks;
        _places = _places.Length < items.Length && !links.IsEmpty ? new int[items.Length] : _places;
        Span<int> places = links.IsEmpty ? [] : _places.AsSpan(0, items.Length);
        Span<Item<T>> kept = into.Items;
        Span<(T Duration, long Count)> blocks = _blocks.AsSpan(0, firsts.Length + 1);
        ReadOnlySpan<T> lows = _low.AsSpan(0, items.Length),
            highs = _high.AsSpan(0, items.Length);
        blocks.Clear();
        int count = 0;

        // No branch here depends on the data. Each item is copied, and added to a block, whatever its fate; but the
        // copy is overwritten unless it is kept, and block 0 is a bin that nothing reads.
        for (int i = 0; i < items.Length; i++)
        {
            (T low, T high, Item<T> item) = (lows[i], highs[i], items[i]);
            int stretch = 0;
            for (int range = lasts.Length; range > 1; range -= range >> 1)
            {
                stretch += (range >> 1) & Integers.Mask(lasts[stretch + (range >> 1) - 1] < low);
            }

            int merges = Integers.Mask(high <= firsts[stretch]),
                stays = Integers.Mask(low <= lasts[stretch]) & ~merges;
            ref (T Duration, long Count) block = ref blocks[(stretch + 1) & merges];
            block.Duration += item.Duration;
            block.Count += item.Count;
            kept[count] = item with { Low = low, High = high, Agent = item.Agent | Integers.Mask(low == high) };
            if (!places.IsEmpty)
            {
                places[i] = count | ~stays;
            }

            count -= stays;
        }

        for (int stretch = 0; stretch < firsts.Length; stretch++)
        {
            if (blocks[stretch + 1] is (T duration, > 0 and long pieces))
            {
                kept[count++] = new Item<T>
                {
                    Duration = duration,
                    Count = pieces,
                    Low = firsts[stretch],
                    High = firsts[stretch],
                    Agent = -1,
                };
            }
        }

        // A successor that is gone no longer moves, and its predecessor's High already allows for it.
        Span<Link> keptLinks = into.Links;
        int linkCount = 0;
        foreach ((int before, int after) in links)
        {
            if (places[before] >= 0 && places[after] >= 0 && highs[before] > lows[after])
            {
                keptLinks[linkCount++] = new Link(places[before], places[after]);
            }
        }

        (into.Count, into.LinkCount) = (count, linkCount);
    }
}
