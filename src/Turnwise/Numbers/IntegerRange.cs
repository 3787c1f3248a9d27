using System.Numerics;
using System.Runtime.InteropServices;

namespace Turnwise.Numbers;

/// <summary>The whole numbers from one to another, both included.</summary>
internal readonly record struct IntegerRange<T>(T First, T Last)
    where T : struct, IInteger<T>
{
    /// <summary>From the least to the greatest of one or more values.</summary>
    public static IntegerRange<T> Spanning(ReadOnlySpan<T> values)
    {
        if (typeof(T) == typeof(Int64Value) && Vector.IsHardwareAccelerated && values.Length >= Vector<long>.Count)
        {
            return SpanningByVectors(MemoryMarshal.Cast<T, long>(values));
        }

        T least = values[0];
        T greatest = values[0];
        foreach (T value in values)
        {
            least = T.Min(least, value);
            greatest = T.Max(greatest, value);
        }

        return new IntegerRange<T>(least, greatest);
    }

    private static IntegerRange<T> SpanningByVectors(ReadOnlySpan<long> values)
    {
        // Starting with the last values covers those that do not fill a vector.
        var least = new Vector<long>(values[^Vector<long>.Count..]);
        Vector<long> greatest = least;
        foreach (Vector<long> next in MemoryMarshal.Cast<long, Vector<long>>(values))
        {
            least = Vector.Min(least, next);
            greatest = Vector.Max(greatest, next);
        }

        T first = T.Of(least[0]);
        T last = T.Of(greatest[0]);
        for (int lane = 1; lane < Vector<long>.Count; lane++)
        {
            first = T.Min(first, T.Of(least[lane]));
            last = T.Max(last, T.Of(greatest[lane]));
        }

        return new IntegerRange<T>(first, last);
    }
}
