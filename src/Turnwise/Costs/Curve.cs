using System.Runtime.CompilerServices;
using Turnwise.Numbers;

namespace Turnwise.Costs;

/// <summary>
/// A job's scaled cost as a function of its end in clock ticks, and the inverse. Nearly every cost is flat up to a
/// knee and a line or a parabola after it, which inverts in closed form; any other has a <see cref="Shape"/>.
/// </summary>
internal readonly record struct Curve<T>(T Square, T Slope, T Offset, T Knee, Shape<T>? Shape = null)
    where T : struct, IInteger<T>
{
    public bool IsLine
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Shape is null && Square.IsZero;
    }

    public bool IsFlat => IsLine && Slope.IsZero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At(T end)
    {
        if (Shape is not null)
        {
            return Shape.At(end) + Offset;
        }

        end = T.Max(end, Knee);
        return (((Square * end) + Slope) * end) + Offset;
    }

    /// <summary>
    /// The latest end, from <paramref name="low"/> to <paramref name="high"/>, that costs at most <paramref name="bound"/>.
    /// The curve is not flat, and the bound is at least the job's least cost.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Latest(T bound, T low, T high) =>
        IsLine ? T.Max(low, T.Min(high, (bound - Offset) / Slope)) : LatestOnBend(bound, low, high);

    private T LatestOnBend(T bound, T low, T high)
    {
        if (Shape is null)
        {
            // Floating point only proposes; exact values accept the proposal or leave it to bisection.
            (double a, double b, double c) = (Square.AsDouble, Slope.AsDouble, (Offset - bound).AsDouble);
            double root = Math.Sqrt(Math.Max(0, (b * b) - (4 * a * c)));
            T guess = T.Max(
                low,
                T.Min(
                    high,
                    T.Of((long)Math.Clamp((b > 0 ? -2 * c / (b + root) : (root - b) / (2 * a)) + 1e-6, 0, 1e18))
                )
            );
            if (At(guess) > bound)
            {
                high = T.Max(low, guess - T.One);
            }
            else if (guess == high || At(guess + T.One) > bound)
            {
                return guess;
            }
        }

        if (At(high) <= bound)
        {
            return high;
        }

        while (high - low > T.One)
        {
            T middle = Integers.Middle(low, high);
            (low, high) = At(middle) <= bound ? (middle, high) : (low, middle);
        }

        return low;
    }
}
