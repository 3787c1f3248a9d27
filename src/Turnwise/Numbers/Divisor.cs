using System.Runtime.CompilerServices;

namespace Turnwise.Numbers;

/// <summary>
/// A positive divisor that an inner loop uses again and again, kept as its reciprocal in fixed point. One
/// multiplication then does the work of a division, several times as fast.
/// </summary>
internal readonly struct Divisor(long value)
{
    /// <summary>The reciprocal's 1.</summary>
    private const ulong Unit = 1UL << 63;

    // Rounded up, so that a quotient is never too low.
    private readonly ulong _reciprocal = ((Unit - 1) / (ulong)value) + 1;

    /// <summary>False for the default value.</summary>
    public bool Exists => _reciprocal != 0;

    /// <summary>Up to this dividend the reciprocal's rounding is too small to change a quotient.</summary>
    public static long LargestExactDividend(long value) => long.MaxValue / value;

    /// <summary>
    /// The quotient of a dividend that is not negative, rounded down. Past <see cref="LargestExactDividend"/> it may be
    /// one too high.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Divide(long dividend) => (long)(Math.BigMul((ulong)dividend << 1, _reciprocal) >> 64);
}
