using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// A short stand-in for one machine's jobs. Within one box of bounds, it can be scheduled under just the same bounds as
/// they can.
/// </summary>
internal sealed class ReducedList<T>
    where T : struct, IInteger<T>
{
    private ReducedItem<T>[] _items = [];
    private Link[] _links = [];
    private int _linkCount;

    public int Machine { get; set; }

    /// <summary>Whether each item that has an agent has an <see cref="InverseLine"/>.</summary>
    public bool HasOnlyLines { get; set; }

    public int Count { get; private set; }

    /// <summary>Of all the items.</summary>
    public Workload<T> Load { get; set; }

    public Span<ReducedItem<T>> Items => _items.AsSpan(0, Count);

    /// <summary>Between items, later ones first.</summary>
    public Span<Link> Links => _links.AsSpan(0, _linkCount);

    /// <summary>Sets the sizes. What the list holds stays only if it already had the room.</summary>
    public void Resize(int itemCount, int linkCount)
    {
        Count = Buffers.Reuse(ref _items, itemCount).Length;
        _linkCount = Buffers.Reuse(ref _links, linkCount).Length;
    }

    public ReducedList<T> Copy() =>
        new()
        {
            Machine = Machine,
            HasOnlyLines = HasOnlyLines,
            Count = Count,
            Load = Load,
            _items = Items.ToArray(),
            _links = Links.ToArray(),
            _linkCount = _linkCount,
        };
}
