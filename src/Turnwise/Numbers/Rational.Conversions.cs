using System.Numerics;

namespace Turnwise;

public readonly partial struct Rational
{
    /// <summary>Converts exactly.</summary>
    public static implicit operator Rational(int value) => new(value, null);

    /// <summary>Converts exactly.</summary>
    public static implicit operator Rational(long value) =>
        value == long.MinValue ? (BigInteger)value : new Rational(value, null);

    /// <summary>Converts exactly.</summary>
    public static implicit operator Rational(BigInteger value) => Reduce(value, BigInteger.One);

    /// <summary>Converts exactly.</summary>
    public static implicit operator Rational(decimal value)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(value, bits);
        Rational digits = (BigInteger)new decimal(bits[0], bits[1], bits[2], isNegative: value < 0, scale: 0);
        return digits / Pow(10, value.Scale);
    }

    /// <summary>Converts to a nearby double, which is infinite past that type's range.</summary>
    public static explicit operator double(Rational value)
    {
        if (value._extension is null)
        {
            return value._numerator;
        }

        if (value.IsSmall)
        {
            return (double)value._numerator / value.SmallDenominator;
        }

        // Either part alone may be past a double's range, so they are divided as integers, to enough bits.
        const int QuotientBits = 64;
        int shift = (int)(value.Denominator.GetBitLength() - value.Numerator.GetBitLength()) + QuotientBits;
        BigInteger quotient = (value.Numerator << shift) / value.Denominator;
        return Math.ScaleB((double)quotient, -shift);
    }

    /// <summary>Converts to a decimal, rounding what does not fit its 28 digits.</summary>
    /// <exception cref="OverflowException">The value is past the range of <see cref="decimal"/>.</exception>
    public static explicit operator decimal(Rational value)
    {
        const decimal FractionScale = 1e28m;
        BigInteger whole = BigInteger.DivRem(value.Numerator, value.Denominator, out BigInteger remainder);
        BigInteger scaledFraction = remainder * (BigInteger)FractionScale / value.Denominator;
        return (decimal)whole + ((decimal)scaledFraction / FractionScale);
    }

    /// <summary>Whether this is an integer that a long holds.</summary>
    internal bool IsLong(out long value)
    {
        value = _numerator;
        return _extension is null;
    }
}
