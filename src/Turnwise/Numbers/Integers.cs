namespace Turnwise.Numbers;

/// <summary>Helpers for searches over whole numbers.</summary>
internal static class Integers
{
    private const int ShareResolution = 1 << 20;

    /// <summary>Halfway from <paramref name="low"/> to <paramref name="high"/>, rounded down.</summary>
    public static T Middle<T>(T low, T high)
        where T : struct, IInteger<T> => low + ((high - low) >> 1);

    /// <summary>About a share, from 0 to 1, of a range.</summary>
    public static T Fraction<T>(T range, double share)
        where T : struct, IInteger<T>
    {
        // The range may be too large for a double, so the share is made exact instead.
        int parts = (int)(share * ShareResolution);
        Rational fraction = range.AsRational * parts / ShareResolution;
        return T.Of(fraction.Floor());
    }

    /// <summary>
    /// The last value in the range that passes a test, by bisection. The first value must pass, and no value may pass
    /// after one that fails.
    /// </summary>
    public static T LastPassing<T>(T low, T high, Func<T, bool> passes)
        where T : struct, IInteger<T>
    {
        if (low >= high || passes(high))
        {
            return high;
        }

        while (high - low > T.One)
        {
            T middle = Middle(low, high);
            if (passes(middle))
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
