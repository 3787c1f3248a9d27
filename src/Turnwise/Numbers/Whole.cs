using System.Numerics;
using System.Runtime.CompilerServices;

namespace Turnwise.Numbers;

/// <summary>Helpers for the integer type that a search runs in: long, Int128 or BigInteger.</summary>
internal static class Whole
{
    /// <summary>Converts an integer that is known to fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T From<T>(Rational value) where T : struct, IBinaryInteger<T> =>
        value.IsLong(out long small) ? T.CreateTruncating(small) : FromBig<T>(value);

    public static Rational ToRational<T>(T value) where T : struct, IBinaryInteger<T> =>
        typeof(T) == typeof(long) ? long.CreateTruncating(value) : BigToRational(value);

    // Inside a loop the JIT compiles Min and Max to branches, which random deadlines mispredict half the time.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Min<T>(T left, T right) where T : struct, IBinaryInteger<T> =>
        typeof(T) == typeof(long) ? right + ((left - right) & ((left - right) >> 63)) : T.Min(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Max<T>(T left, T right) where T : struct, IBinaryInteger<T> =>
        typeof(T) == typeof(long) ? left - ((left - right) & ((left - right) >> 63)) : T.Max(left, right);

    /// <summary>All bits set where the condition holds, to choose between numbers without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Mask(bool condition) => -Unsafe.BitCast<bool, byte>(condition);

    /// <summary>Halfway from <paramref name="low"/> to <paramref name="high"/>, rounded down.</summary>
    public static T Middle<T>(T low, T high) where T : struct, IBinaryInteger<T> => low + ((high - low) >> 1);

    /// <summary>The last value in the range that passes a test which the first passes and which never passes again once failed.</summary>
    public static T Last<T>(T low, T high, Func<T, bool> passes) where T : struct, IBinaryInteger<T>
    {
        if (low >= high || passes(high))
        {
            return high;
        }

        while (high - low > T.One)
        {
            T middle = Middle(low, high);
            (low, high) = passes(middle) ? (middle, high) : (low, middle);
        }

        return low;
    }

    private static T FromBig<T>(Rational value) where T : struct, IBinaryInteger<T> => T.CreateChecked(value.Numerator);

    private static Rational BigToRational<T>(T value) where T : struct, IBinaryInteger<T> => BigInteger.CreateChecked(value);
}
