using System.Numerics;

namespace Turnwise.Numbers;

/// <summary>A stable sort of indexes by integer key, which keeps its buffers between calls.</summary>
internal sealed class IndexSorter<T>
    where T : struct, IInteger<T>
{
    private const int ShortList = 40;
    private int[] _order = [],
        _spare = [],
        _starts = [];

    /// <summary>The indexes of <paramref name="keys"/> by rising key. Valid until the next call.</summary>
    public Span<int> Order(ReadOnlySpan<T> keys)
    {
        if (_order.Length < keys.Length)
        {
            _order = new int[Math.Max(keys.Length, 2 * ShortList)];
            _spare = new int[_order.Length];
        }

        for (int i = 0; i < keys.Length; i++)
        {
            _order[i] = i;
        }

        if (keys.Length <= ShortList)
        {
            InsertionSort(keys, _order);
        }
        else
        {
            RadixSort(keys);
        }

        return _order.AsSpan(0, keys.Length);
    }

    private static void InsertionSort(ReadOnlySpan<T> keys, int[] order)
    {
        for (int i = 1; i < keys.Length; i++)
        {
            int place = i;
            for (; place > 0 && keys[order[place - 1]] > keys[i]; place--)
            {
                order[place] = order[place - 1];
            }

            order[place] = i;
        }
    }

    private void RadixSort(ReadOnlySpan<T> keys)
    {
        T least = keys[0],
            greatest = keys[0];
        foreach (T key in keys)
        {
            least = T.Min(least, key);
            greatest = T.Max(greatest, key);
        }

        // Only the bits in which the keys differ are sorted, in digits of about as many values as there are keys.
        int bits = (greatest - least).Log2 + 1;
        int widest = Math.Clamp(BitOperations.Log2((uint)keys.Length), 6, 13);
        int passes = (bits + widest - 1) / widest,
            width = (bits + passes - 1) / passes;
        T mask = (T.One << width) - T.One;
        _starts = _starts.Length < 1 << width ? new int[1 << width] : _starts;
        Span<int> starts = _starts.AsSpan(0, 1 << width);
        for (int shift = 0; shift < bits; shift += width)
        {
            starts.Clear();
            foreach (T key in keys)
            {
                starts[(int)(((key - least) >> shift) & mask).AsLong]++;
            }

            for (int digit = 0, start = 0; digit < starts.Length; digit++)
            {
                (starts[digit], start) = (start, start + starts[digit]);
            }

            int[] sorted = _spare;
            foreach (int index in _order.AsSpan(0, keys.Length))
            {
                sorted[starts[(int)(((keys[index] - least) >> shift) & mask).AsLong]++] = index;
            }

            (_order, _spare) = (sorted, _order);
        }
    }
}
