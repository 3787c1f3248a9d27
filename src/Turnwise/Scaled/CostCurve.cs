using System.Runtime.CompilerServices;
using Turnwise.Numbers;

namespace Turnwise.Scaled;

/// <summary>
/// A job's scaled cost as a function of its end in clock ticks, and the inverse. Nearly every cost is flat up to a
/// knee, and Square * end^2 + Slope * end + Offset from there, which inverts in closed form. Any other is a
/// <see cref="Function"/> plus the offset, and is inverted by bisection.
/// </summary>
internal readonly record struct CostCurve<T>(T Square, T Slope, T Offset, T Knee, ICostFunction<T>? Function = null)
    where T : struct, IInteger<T>
{
    // Keeps a root that should be whole from being rounded down to the number below.
    private const double RootTolerance = 1e-6;
    private const double LargestGuess = 1e18;

    public bool IsLine
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Function is null && Square.IsZero;
    }

    public bool IsFlat => IsLine && Slope.IsZero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At(T end)
    {
        if (Function is not null)
        {
            return Function.At(end) + Offset;
        }

        end = T.Max(end, Knee);
        return (((Square * end) + Slope) * end) + Offset;
    }

    /// <summary>
    /// The latest end, from <paramref name="earliest"/> to <paramref name="latest"/>, that costs at most
    /// <paramref name="bound"/>. The curve is not flat, and the bound is at least the job's least cost.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LatestEnd(T bound, T earliest, T latest) =>
        IsLine ? T.Max(earliest, T.Min(latest, (bound - Offset) / Slope)) : LatestEndOffLine(bound, earliest, latest);

    /// <summary>The cost of something else, as a function of an end that comes a fixed time before its own.</summary>
    public CostCurve<T> Earlier(T lead, T horizon) =>
        IsLine
            ? this with
            {
                Offset = Offset + (Slope * lead),
                Knee = Knee - lead,
            }
            : new CostCurve<T> { Function = new EarlierCost<T>(this, lead, horizon) };

    private T LatestEndOffLine(T bound, T earliest, T latest)
    {
        if (Function is null)
        {
            // Floating point only proposes. Exact values accept the proposal, or leave it to bisection.
            T guess = T.Max(earliest, T.Min(latest, EstimateRoot(bound)));
            if (At(guess) > bound)
            {
                latest = T.Max(earliest, guess - T.One);
            }
            else if (guess == latest || At(guess + T.One) > bound)
            {
                return guess;
            }
        }

        return Bisect(bound, earliest, latest);
    }

    /// <summary>The larger root of the parabola less the bound, in the form that does not cancel digits.</summary>
    private T EstimateRoot(T bound)
    {
        double a = Square.AsDouble;
        double b = Slope.AsDouble;
        double c = (Offset - bound).AsDouble;
        double discriminantRoot = Math.Sqrt(Math.Max(0, (b * b) - (4 * a * c)));
        double root = b > 0 ? -2 * c / (b + discriminantRoot) : (discriminantRoot - b) / (2 * a);
        return T.Of((long)Math.Clamp(root + RootTolerance, 0, LargestGuess));
    }

    private T Bisect(T bound, T earliest, T latest)
    {
        if (At(latest) <= bound)
        {
            return latest;
        }

        while (latest - earliest > T.One)
        {
            T middle = Integers.Middle(earliest, latest);
            if (At(middle) <= bound)
            {
                earliest = middle;
            }
            else
            {
                latest = middle;
            }
        }

        return earliest;
    }
}
