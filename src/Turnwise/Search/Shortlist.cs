using Turnwise.Costs;
using Turnwise.Jobs;
using Turnwise.Numbers;

namespace Turnwise.Search;

/// <summary>
/// A job, or a block of jobs merged into one. Over the box of bounds that its list was made for, its deadline runs
/// from <see cref="Low"/> to <see cref="High"/>. Its <see cref="Agent"/> is -1 where no bound of its own moves it.
/// </summary>
internal struct Item<T>
    where T : struct
{
    public T Duration,
        Low,
        High;
    public long Count;
    public int Job,
        Agent;
}

/// <summary>A list that can be scheduled under the same bounds as the whole problem, within one box of bounds.</summary>
internal sealed class Shortlist<T>
    where T : struct, IInteger<T>
{
    private Item<T>[] _items = [];
    private Link[] _links = [];

    public int Count { get; set; }

    public int LinkCount { get; set; }

    public Span<Item<T>> Items => _items.AsSpan(0, Count);

    /// <summary>Between items, later ones first.</summary>
    public Span<Link> Links => _links.AsSpan(0, LinkCount);

    /// <summary>The list for all bounds.</summary>
    public static Shortlist<T> Whole(Instance<T> instance)
    {
        Link[] links = instance.Model.Precedence.Links;
        var list = new Shortlist<T>();
        list.Reserve(instance.Jobs, links.Length);

        // Agent by agent. Shrinking keeps that order, so every branch on an item's agent is predicted.
        int[] next = new int[instance.Agents + 1],
            places = new int[links.Length == 0 ? 0 : instance.Jobs];
        foreach (int agent in instance.Agent)
        {
            next[agent + 1]++;
        }

        for (int agent = 1; agent < next.Length; agent++)
        {
            next[agent] += next[agent - 1];
        }

        for (int job = 0; job < instance.Jobs; job++)
        {
            (T cap, int place) = (instance.Cap[job], next[instance.Agent[job]]++);
            if (links.Length > 0)
            {
                places[job] = place;
            }

            list._items[place] = new Item<T>
            {
                Duration = instance.Duration[job],
                Count = instance.Count[job],
                Low = T.Min(cap, T.Zero),
                High = cap,
                Job = job,
                Agent = instance.Curves[job].IsFlat ? -1 : instance.Agent[job],
            };
        }

        for (int i = 0; i < links.Length; i++)
        {
            list._links[i] = new Link(places[links[i].Before], places[links[i].After]);
        }

        if (links.Length == 0 && instance.Jobs > 500)
        {
            list.MergeTwins(instance);
        }

        return list;
    }

    /// <summary>Makes room, keeping what is there only if it already fits.</summary>
    public void Reserve(int items, int links)
    {
        _items =
            _items.Length < items
                ? GC.AllocateUninitializedArray<Item<T>>(Math.Max(items, Math.Min(2 * items, 4096)))
                : _items;
        _links = _links.Length < links ? new Link[links] : _links;
        (Count, LinkCount) = (items, links);
    }

    public Shortlist<T> Copy() =>
        new()
        {
            _items = Items.ToArray(),
            Count = Count,
            _links = Links.ToArray(),
            LinkCount = LinkCount,
        };

    // Jobs with one agent, cost and cap share every deadline, so no box would ever part them and shrink the list.
    private void MergeTwins(Instance<T> instance)
    {
        const int Sample = 4096;
        var places = new Dictionary<(int Agent, T Cap, Curve<T> Curve), int>();
        int sampled = Math.Min(Count, Sample);
        for (int i = 0; i < sampled; i++)
        {
            places.TryAdd(Key((int)((long)i * Count / sampled)), 0);
        }

        if (places.Count > sampled * 0.95)
        {
            return;
        }

        places.Clear();
        for (int i = 0; i < Count; i++)
        {
            var key = Key(i);
            if (places.TryGetValue(key, out int twin))
            {
                _items[twin].Duration += _items[i].Duration;
                _items[twin].Count += _items[i].Count;
            }
            else
            {
                _items[places.Count] = _items[i];
                places.Add(key, places.Count);
            }
        }

        Count = places.Count;

        (int, T, Curve<T>) Key(int i) => (_items[i].Agent, _items[i].High, instance.Curves[_items[i].Job]);
    }
}
