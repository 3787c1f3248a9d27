using System.Runtime.CompilerServices;
using Turnwise.Numbers;

namespace Turnwise.Scaled;

/// <summary>
/// The inverse of a cost that is a line: (bound - offset) / slope. It needs no division, and is small enough to travel
/// with a job. On a long list, looking it up by job takes longer than all else in the exact method's inner loops. The
/// default value stands for "none".
/// </summary>
internal readonly struct InverseLine
{
    private readonly long _offset;
    private readonly Divisor _slope;

    private InverseLine(long slope, long offset)
    {
        _offset = offset;
        _slope = new Divisor(slope);
    }

    public bool Exists => _slope.Exists;

    /// <summary>
    /// None, unless the curve is a rising line in 64 bits, the machine never pauses, and the inverse is exact up to the
    /// horizon.
    /// </summary>
    public static InverseLine Of<T>(in CostCurve<T> curve, ScaledMachine<T> machine)
        where T : struct, IInteger<T>
    {
        if (typeof(T) != typeof(Int64Value) || machine.Hours is not null || !curve.IsLine || curve.Slope <= T.Zero)
        {
            return default;
        }

        long slope = curve.Slope.AsLong;
        bool isExact = Math.BigMul(slope, machine.Horizon.AsLong) <= Divisor.LargestExactDividend(slope);
        return isExact ? new InverseLine(slope, curve.Offset.AsLong) : default;
    }

    /// <summary>The latest end that costs at most the bound. Past the horizon it may be one too late.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LatestEnd<T>(T bound)
        where T : struct, IInteger<T> => T.Of(_slope.Divide(T.Max(bound - T.Of(_offset), T.Zero).AsLong));
}
