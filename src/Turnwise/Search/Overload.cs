using System.Numerics;
using System.Runtime.CompilerServices;
using Turnwise.Numbers;

namespace Turnwise.Search;

/// <summary>
/// The stretches of time x at which the jobs needed by x may not be finished by x. A histogram of the deadlines finds
/// them in one pass with no sort, a little too wide, which is harmless for shrinking. The deadlines are sorted only
/// where the histogram is too coarse to tell.
/// </summary>
internal sealed class Overload<T>(Instance<T> instance, IndexSorter<T> sort)
    where T : struct, IInteger<T>
{
    // Small enough to stay in the second-level cache.
    private const int MaxBucketBits = 13;

    private Bucket[] _buckets = [];
    private T[] _firsts = new T[16],
        _lasts = new T[16],
        _keys = [];
    private int[] _inside = [];

    public int Count { get; private set; }

    public ReadOnlySpan<T> Firsts => _firsts.AsSpan(0, Count);

    public ReadOnlySpan<T> Lasts => _lasts.AsSpan(0, Count);

    /// <summary>Finds stretches that hold every failing time.</summary>
    public void Cover(ReadOnlySpan<Item<T>> items, ReadOnlySpan<T> deadlines) => Histogram(items, deadlines);

    /// <summary>Finds the same, and says exactly whether the deadlines cannot be met.</summary>
    public bool Fails(ReadOnlySpan<Item<T>> items, ReadOnlySpan<T> deadlines)
    {
        if (!Histogram(items, deadlines) && Count > 0)
        {
            Sort(items, deadlines, _firsts[0], _lasts[Count - 1]);
        }

        return Count > 0;
    }

    /// <summary>True where some time is certain to fail.</summary>
    private bool Histogram(ReadOnlySpan<Item<T>> items, ReadOnlySpan<T> deadlines)
    {
        Count = 0;
        if (items.IsEmpty)
        {
            return false;
        }

        (T first, T last, T duration, long count) = (deadlines[0], deadlines[0], T.Zero, 0);
        for (int i = 0; i < items.Length; i++)
        {
            (first, last) = (T.Min(first, deadlines[i]), T.Max(last, deadlines[i]));
            duration += items[i].Duration;
            count += items[i].Count;
        }

        // Nothing fails once the whole list is done, so later deadlines share one spare bucket.
        last = T.Min(last, instance.End(duration, count) - T.One);
        if (last < first)
        {
            return false;
        }

        int bits = Math.Min(BitOperations.Log2((uint)items.Length) + 1, MaxBucketBits);
        int shift = Math.Max(0, (last - first).Log2 + 1 - bits);
        int used = (int)((last - first) >> shift).AsLong + 1;
        _buckets = _buckets.Length <= used ? new Bucket[(1 << bits) + 1] : _buckets;
        Span<Bucket> buckets = _buckets.AsSpan(0, used + 1);
        Array.Fill(_buckets, new Bucket { First = last + T.One }, 0, buckets.Length);
        T spare = T.Of(used);
        for (int i = 0; i < items.Length; i++)
        {
            ref Bucket bucket = ref buckets[(int)T.Min(spare, (deadlines[i] - first) >> shift).AsLong];
            bucket.Duration += items[i].Duration;
            bucket.Count += items[i].Count;
            bucket.First = T.Min(bucket.First, deadlines[i]);
            bucket.Items++;
        }

        (duration, count) = (T.Zero, 0);
        bool certain = false;
        int crowd = shift == 0 ? int.MaxValue : Math.Max(16, items.Length >> 4);
        for (int b = 0; b < used; b++)
        {
            ref Bucket bucket = ref buckets[b];
            T end = instance.End(duration += bucket.Duration, count += bucket.Count);
            if (end > bucket.First)
            {
                if (bucket.Items > crowd)
                {
                    Sort(items, deadlines, Count > 0 ? _firsts[0] : bucket.First, last);
                    return Count > 0;
                }

                Add(bucket.First, end - T.One);
                certain |= (end - first) >> shift > T.Of(b);
            }
        }

        return certain;
    }

    /// <summary>Finds the stretches exactly, given that none starts outside a window. Only the deadlines inside it are sorted.</summary>
    private void Sort(ReadOnlySpan<Item<T>> items, ReadOnlySpan<T> deadlines, T from, T to)
    {
        if (_keys.Length < items.Length)
        {
            // Uninitialised, so that only the part in use takes memory.
            (_keys, _inside) = (
                GC.AllocateUninitializedArray<T>(items.Length),
                GC.AllocateUninitializedArray<int>(items.Length)
            );
        }

        (T duration, long count, int inside) = (T.Zero, 0, 0);
        for (int i = 0; i < items.Length; i++)
        {
            int before = Integers.Mask(deadlines[i] < from);
            duration += items[i].Duration & T.Of(before);
            count += items[i].Count & before;
            (_keys[inside], _inside[inside]) = (deadlines[i], i);
            inside -= Integers.Mask(deadlines[i] <= to) & ~before;
        }

        Count = 0;
        foreach (int place in sort.Order(_keys.AsSpan(0, inside)))
        {
            T end = instance.End(duration += items[_inside[place]].Duration, count += items[_inside[place]].Count);
            if (end > _keys[place])
            {
                Add(_keys[place], end - T.One);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(T first, T last)
    {
        if (Count == 0 || first > _lasts[Count - 1] + T.One)
        {
            if (Count == _firsts.Length)
            {
                Array.Resize(ref _firsts, 2 * Count);
                Array.Resize(ref _lasts, 2 * Count);
            }

            _firsts[Count++] = first;
        }

        _lasts[Count - 1] = last;
    }

    private struct Bucket
    {
        public T Duration,
            First;
        public long Count;
        public int Items;
    }
}
