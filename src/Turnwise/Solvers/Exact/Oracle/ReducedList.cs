using Turnwise.Numbers;
using Turnwise.Problems;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// A short stand-in for one machine's jobs. Within one box of bounds, it can be scheduled under just the same bounds as
/// they can.
/// </summary>
internal sealed class ReducedList<T>
    where T : struct, IInteger<T>
{
    // Below this size a buffer is made twice as large as it need be, so that it seldom has to grow again.
    private const int SmallBuffer = 4096;

    private ReducedItem<T>[] _items = [];
    private Link[] _links = [];
    private int _linkCount;

    public int Machine { get; set; }

    public int Count { get; private set; }

    public Span<ReducedItem<T>> Items => _items.AsSpan(0, Count);

    /// <summary>Between items, later ones first.</summary>
    public Span<Link> Links => _links.AsSpan(0, _linkCount);

    /// <summary>Sets the sizes. What the list holds stays only if it already had the room.</summary>
    public void Resize(int itemCount, int linkCount)
    {
        if (_items.Length < itemCount)
        {
            int capacity = Math.Max(itemCount, Math.Min(2 * itemCount, SmallBuffer));
            _items = GC.AllocateUninitializedArray<ReducedItem<T>>(capacity);
        }

        if (_links.Length < linkCount)
        {
            _links = new Link[linkCount];
        }

        Count = itemCount;
        _linkCount = linkCount;
    }

    public ReducedList<T> Copy() =>
        new()
        {
            Machine = Machine,
            Count = Count,
            _items = Items.ToArray(),
            _links = Links.ToArray(),
            _linkCount = _linkCount,
        };
}
