using System.Numerics;
using System.Runtime.CompilerServices;

namespace Turnwise;

// Nearly all operands are small integers. The operators handle those inline, and call out for the rest.
public readonly partial struct Rational
{
    private const int SignBit = 63;

    /// <summary>Two longs of less than this size can be added without overflow.</summary>
    private const long SafeAddend = 1L << 62;

    /// <summary>Adds exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rational operator +(Rational left, Rational right)
    {
        // A sum has overflowed when its sign differs from that of both operands.
        long sum = left._numerator + right._numerator;
        bool fits = ((left._numerator ^ sum) & (right._numerator ^ sum)) >= 0 && sum != long.MinValue;
        if (left._extension is null && right._extension is null && fits)
        {
            return new Rational(sum, null);
        }

        return AddFractions(left, right);
    }

    /// <summary>Negates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rational operator -(Rational value) =>
        value.IsSmall ? new Rational(-value._numerator, value._extension) : NegateBig(value);

    /// <summary>Subtracts exactly.</summary>
    public static Rational operator -(Rational left, Rational right) => left + -right;

    /// <summary>Multiplies exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rational operator *(Rational left, Rational right)
    {
        if (
            left._extension is null
            && right._extension is null
            && TryMultiply(left._numerator, right._numerator, out long product)
        )
        {
            return new Rational(product, null);
        }

        return MultiplyFractions(left, right);
    }

    /// <summary>Divides exactly.</summary>
    /// <exception cref="DivideByZeroException"><paramref name="right"/> is zero.</exception>
    public static Rational operator /(Rational left, Rational right)
    {
        if (right.IsZero)
        {
            throw new DivideByZeroException();
        }

        return left * Reciprocal(right);
    }

    internal static Rational Abs(Rational value) => value.Sign < 0 ? -value : value;

    /// <summary>Raises to a power of zero or more, by repeated squaring.</summary>
    internal static Rational Pow(Rational value, int exponent)
    {
        Rational result = 1;
        Rational square = value;
        for (int bits = exponent; bits > 0; bits >>= 1)
        {
            if (int.IsOddInteger(bits))
            {
                result *= square;
            }

            // The square after the last bit would be the largest, and is not needed.
            if (bits > 1)
            {
                square *= square;
            }
        }

        return result;
    }

    /// <summary>The least multiple of the integer <paramref name="scale"/> that makes this number whole.</summary>
    internal Rational ScaleToInteger(Rational scale)
    {
        if (_extension is null)
        {
            return scale;
        }

        Rational scaled = this * scale;
        return scaled.IsSmall ? scale * scaled.SmallDenominator : scale * scaled.Denominator;
    }

    internal Rational Floor()
    {
        if (IsInteger)
        {
            return this;
        }

        Rational truncated = IsSmall ? _numerator / SmallDenominator : (Rational)(Numerator / Denominator);
        return Sign < 0 ? truncated - 1 : truncated;
    }

    internal Rational Ceiling() => -(-this).Floor();

    /// <summary>False where the product is not a small number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryMultiply(long left, long right, out long product)
    {
        // It fits when the upper half only repeats the sign of the lower.
        long upperHalf = Math.BigMul(left, right, out product);
        return upperHalf == product >> SignBit && product != long.MinValue;
    }

    private static Rational NegateBig(Rational value) => Big(-value.Numerator, value.Denominator);

    private static Rational Reciprocal(Rational value)
    {
        if (value.IsSmall)
        {
            long numerator = value.SmallDenominator * value.Sign;
            return new Rational(numerator, Extension.ForDenominator(Math.Abs(value._numerator)));
        }

        return Reduce(value.Denominator * value.Sign, BigInteger.Abs(value.Numerator));
    }

    private static Rational AddFractions(Rational left, Rational right)
    {
        if (
            left.IsSmall
            && right.IsSmall
            && TryMultiply(left._numerator, right.SmallDenominator, out long leftPart)
            && Math.Abs(leftPart) < SafeAddend
            && TryMultiply(right._numerator, left.SmallDenominator, out long rightPart)
            && Math.Abs(rightPart) < SafeAddend
            && TryMultiply(left.SmallDenominator, right.SmallDenominator, out long denominator)
        )
        {
            return Reduce(leftPart + rightPart, denominator);
        }

        BigInteger numerator = (left.Numerator * right.Denominator) + (right.Numerator * left.Denominator);
        return Reduce(numerator, left.Denominator * right.Denominator);
    }

    private static Rational MultiplyFractions(Rational left, Rational right)
    {
        if (
            left.IsSmall
            && right.IsSmall
            && TryMultiply(left._numerator, right._numerator, out long numerator)
            && TryMultiply(left.SmallDenominator, right.SmallDenominator, out long denominator)
        )
        {
            return Reduce(numerator, denominator);
        }

        return Reduce(left.Numerator * right.Numerator, left.Denominator * right.Denominator);
    }
}
