using System.Runtime.CompilerServices;

namespace Turnwise.Numbers;

/// <summary>Helpers for searches over whole numbers.</summary>
internal static class Integers
{
    /// <summary>All bits set where the condition holds, to choose between numbers without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Mask(bool condition) => -Unsafe.BitCast<bool, byte>(condition);

    /// <summary>Halfway from <paramref name="low"/> to <paramref name="high"/>, rounded down.</summary>
    public static T Middle<T>(T low, T high)
        where T : struct, IInteger<T> => low + ((high - low) >> 1);

    /// <summary>About a share, from 0 to 1, of a range.</summary>
    public static T Part<T>(T range, double share)
        where T : struct, IInteger<T> => T.Of((range.AsRational * (int)(share * (1 << 20)) / (1 << 20)).Floor());

    /// <summary>The last value in the range that passes a test which the first passes and which never passes again once failed.</summary>
    public static T Last<T>(T low, T high, Func<T, bool> passes)
        where T : struct, IInteger<T>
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
}
