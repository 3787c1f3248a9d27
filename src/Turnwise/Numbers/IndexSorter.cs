using System.Numerics;

namespace Turnwise.Numbers;

/// <summary>
/// A stable sort of indexes by integer key, which keeps its buffers between calls. It is an insertion sort for short
/// lists and a least-significant-digit radix sort for the rest. The exact method sorts jobs by deadline with it.
/// </summary>
internal sealed class IndexSorter<T>
    where T : struct, IInteger<T>
{
    private const int MaxInsertionSortLength = 40;
    private const int MinCapacity = 2 * MaxInsertionSortLength;

    // The range for the limit on a digit's width, which grows with the number of keys.
    private const int FewKeysDigitBits = 6;
    private const int ManyKeysDigitBits = 13;

    private int[] _order = [];
    private int[] _nextOrder = [];
    private int[] _bucketStarts = [];

    /// <summary>The indexes of <paramref name="keys"/> by rising key. Valid until the next call.</summary>
    public Span<int> Order(ReadOnlySpan<T> keys)
    {
        if (_order.Length < keys.Length)
        {
            _order = new int[Math.Max(keys.Length, MinCapacity)];
            _nextOrder = new int[_order.Length];
        }

        for (int i = 0; i < keys.Length; i++)
        {
            _order[i] = i;
        }

        if (keys.Length <= MaxInsertionSortLength)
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
            while (place > 0 && keys[order[place - 1]] > keys[i])
            {
                order[place] = order[place - 1];
                place--;
            }

            order[place] = i;
        }
    }

    private void RadixSort(ReadOnlySpan<T> keys)
    {
        (T least, T greatest) = IntegerRange<T>.Spanning(keys);

        // Only the bits in which the keys differ are sorted.
        int keyBits = (greatest - least).Log2 + 1;
        int digitBits = DigitBits(keyBits, keys.Length);
        if (_bucketStarts.Length < 1 << digitBits)
        {
            _bucketStarts = new int[1 << digitBits];
        }

        for (int shift = 0; shift < keyBits; shift += digitBits)
        {
            SortByDigit(keys, least, shift, digitBits);
        }
    }

    /// <summary>Shares the bits evenly among digits of about as many values as there are keys.</summary>
    private static int DigitBits(int keyBits, int keyCount)
    {
        int widest = Math.Clamp(BitOperations.Log2((uint)keyCount), FewKeysDigitBits, ManyKeysDigitBits);
        int passes = (keyBits + widest - 1) / widest;
        return (keyBits + passes - 1) / passes;
    }

    /// <summary>One pass of counting sort. The digit is worked out in place, as these loops are hot.</summary>
    private void SortByDigit(ReadOnlySpan<T> keys, T least, int shift, int digitBits)
    {
        T mask = (T.One << digitBits) - T.One;
        Span<int> starts = _bucketStarts.AsSpan(0, 1 << digitBits);
        starts.Clear();
        foreach (T key in keys)
        {
            int digit = (int)(((key - least) >> shift) & mask).AsLong;
            starts[digit]++;
        }

        CountsToStarts(starts);

        int[] sorted = _nextOrder;
        foreach (int index in _order.AsSpan(0, keys.Length))
        {
            int digit = (int)(((keys[index] - least) >> shift) & mask).AsLong;
            int place = starts[digit];
            starts[digit] = place + 1;
            sorted[place] = index;
        }

        _nextOrder = _order;
        _order = sorted;
    }

    private static void CountsToStarts(Span<int> buckets)
    {
        int start = 0;
        for (int digit = 0; digit < buckets.Length; digit++)
        {
            int count = buckets[digit];
            buckets[digit] = start;
            start += count;
        }
    }
}
