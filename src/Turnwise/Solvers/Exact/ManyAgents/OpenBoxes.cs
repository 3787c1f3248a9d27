using Turnwise.Numbers;

namespace Turnwise.Solvers.Exact;

/// <summary>A box of bounds that is still to be searched.</summary>
/// <param name="Instance">For this box or a larger one.</param>
/// <param name="Low">Its low corner, which the search changes in place.</param>
/// <param name="High">Its high corner, likewise.</param>
/// <param name="Bound">No point in it has a lower first goal.</param>
/// <param name="Prices">Those that gave the bound.</param>
internal sealed record OpenBox<T>(ReducedInstance<T> Instance, T[] Low, T[] High, Rational Bound, PricedTime[] Prices)
    where T : struct, IInteger<T>;

/// <summary>The boxes that the threads of a branch and bound share, the lowest bound first.</summary>
internal sealed class OpenBoxes<T>
    where T : struct, IInteger<T>
{
    // In items and bounds. Past this, a thread keeps its boxes to itself and goes depth first, which takes no room.
    private const long MaxSize = 3_000_000;

    private readonly object _gate = new();
    private readonly PriorityQueue<OpenBox<T>, Rational> _queue = new();
    private readonly List<OpenBox<T>> _taken = [];
    private long _size;
    private bool _isClosed;

    public bool IsFull => Volatile.Read(ref _size) > MaxSize;

    /// <summary>The least bound of all boxes that are not finished. Null where there are none.</summary>
    public Rational? LeastBound
    {
        get
        {
            lock (_gate)
            {
                Rational? ofQueue = _queue.TryPeek(out _, out Rational bound) ? bound : null;
                return _taken.Select(box => (Rational?)box.Bound).Append(ofQueue).Min();
            }
        }
    }

    public void Add(OpenBox<T> box)
    {
        lock (_gate)
        {
            _queue.Enqueue(box, box.Bound);
            _size += SizeOf(box);
            Monitor.Pulse(_gate);
        }
    }

    /// <summary>Waits while other threads may still add one. Null once the search is over.</summary>
    public OpenBox<T>? Take()
    {
        lock (_gate)
        {
            while (_queue.Count == 0 && _taken.Count > 0 && !_isClosed)
            {
                Monitor.Wait(_gate);
            }

            if (_isClosed || !_queue.TryDequeue(out OpenBox<T>? box, out _))
            {
                return null;
            }

            _size -= SizeOf(box);
            _taken.Add(box);
            return box;
        }
    }

    /// <summary>All of a box that was taken has been searched, or added again.</summary>
    public void Finish(OpenBox<T> box)
    {
        lock (_gate)
        {
            _taken.RemoveAll(taken => ReferenceEquals(taken, box));
            Monitor.PulseAll(_gate);
        }
    }

    /// <summary>Ends the search for all threads.</summary>
    public void Close()
    {
        lock (_gate)
        {
            _isClosed = true;
            Monitor.PulseAll(_gate);
        }
    }

    private static long SizeOf(OpenBox<T> box) => box.Instance.ItemCount + box.Low.Length;
}
