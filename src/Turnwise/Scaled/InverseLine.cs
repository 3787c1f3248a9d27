using System.Runtime.CompilerServices;
using Turnwise.Numbers;

namespace Turnwise.Scaled;

/// <summary>
/// The inverse of a cost that is a line: (bound - offset) / slope. The exact method's inner loops read it in place of
/// the job's <see cref="CostCurve{T}"/>, since it needs no division, and four of them fit in a cache line.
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

    /// <summary>
    /// By job. Null unless the numbers are of 64 bits, and each cost is flat or a line whose inverse is exact up to the
    /// horizon, on a machine that never pauses.
    /// </summary>
    public static InverseLine[]? OfAll<T>(ScaledProblem<T> problem)
        where T : struct, IInteger<T>
    {
        if (typeof(T) != typeof(Int64Value) || problem.Machines.Any(machine => machine.Hours is not null))
        {
            return null;
        }

        long horizon = problem.ClockHorizon.AsLong;
        var lines = new InverseLine[problem.JobCount];
        for (int job = 0; job < lines.Length; job++)
        {
            ref readonly CostCurve<T> curve = ref problem.Curves[job];
            if (curve.IsFlat)
            {
                continue;
            }

            long slope = curve.Slope.AsLong;
            if (!curve.IsLine || slope < 0 || Math.BigMul(slope, horizon) > Divisor.LargestExactDividend(slope))
            {
                return null;
            }

            lines[job] = new InverseLine(slope, curve.Offset.AsLong);
        }

        return lines;
    }

    /// <summary>The latest end that costs at most the bound. Past the horizon it may be one too late.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LatestEnd<T>(T bound)
        where T : struct, IInteger<T> => T.Of(_slope.Divide(T.Max(bound - T.Of(_offset), T.Zero).AsLong));
}
