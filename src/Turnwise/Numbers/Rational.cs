using System.Numerics;
using System.Runtime.CompilerServices;

namespace Turnwise;

/// <summary>
/// An exact number of any size. Integers and decimals convert to it implicitly; <see cref="double"/> does not,
/// because 0.1 is not a double. The default value is zero.
/// </summary>
public readonly partial struct Rational : IEquatable<Rational>, IComparable<Rational>, IComparable
{
    // Sixteen bytes, and no allocation for everyday values: a list holds millions of these.
    // Always in lowest terms, and big only when a long will not do, so equal values have equal fields.
    private readonly long _numerator;
    private readonly Tail? _tail;

    private Rational(long numerator, Tail? tail)
    {
        _numerator = numerator;
        _tail = tail;
    }

    /// <summary>The numerator in lowest terms. It carries the sign.</summary>
    public BigInteger Numerator => IsSmall ? _numerator : _tail!.BigNumerator;

    /// <summary>The denominator in lowest terms, at least 1.</summary>
    public BigInteger Denominator => IsSmall ? SmallDenominator : _tail!.BigDenominator;

    internal int Sign => IsSmall ? Math.Sign(_numerator) : _tail!.BigNumerator.Sign;

    internal bool IsZero => _tail is null && _numerator == 0;

    internal bool IsInteger => _tail is null || (!IsSmall && _tail.BigDenominator.IsOne);

    private bool IsSmall => _tail is null || _tail.Denominator != 0;

    private long SmallDenominator => _tail is null ? 1 : _tail.Denominator;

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
        Rational digits = (BigInteger)new decimal(bits[0], bits[1], bits[2], value < 0, 0);
        return digits / Pow(10, value.Scale);
    }

    /// <summary>Converts to a nearby double, which is infinite past that type's range.</summary>
    public static explicit operator double(Rational value)
    {
        if (value.IsSmall)
        {
            return value._tail is null ? value._numerator : (double)value._numerator / value._tail.Denominator;
        }

        int shift = (int)(value.Denominator.GetBitLength() - value.Numerator.GetBitLength()) + 64;
        return Math.ScaleB((double)((value.Numerator << shift) / value.Denominator), -shift);
    }

    /// <summary>Converts to a decimal, rounding what does not fit its 28 digits.</summary>
    /// <exception cref="OverflowException">The value is past the range of <see cref="decimal"/>.</exception>
    public static explicit operator decimal(Rational value)
    {
        BigInteger whole = BigInteger.DivRem(value.Numerator, value.Denominator, out BigInteger rest);
        return (decimal)whole + ((decimal)(rest * BigInteger.Pow(10, 28) / value.Denominator) / 1e28m);
    }

    /// <summary>Adds exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rational operator +(Rational left, Rational right)
    {
        long sum = left._numerator + right._numerator;
        bool fits = ((left._numerator ^ sum) & (right._numerator ^ sum)) >= 0 && sum != long.MinValue;
        return left._tail is null && right._tail is null && fits ? new(sum, null) : AddFractions(left, right);
    }

    /// <summary>Negates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rational operator -(Rational value) =>
        value.IsSmall ? new(-value._numerator, value._tail) : NegateBig(value);

    /// <summary>Subtracts exactly.</summary>
    public static Rational operator -(Rational left, Rational right) => left + -right;

    /// <summary>Multiplies exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rational operator *(Rational left, Rational right) =>
        left._tail is null && right._tail is null && TryMultiply(left._numerator, right._numerator, out long product)
            ? new(product, null)
            : MultiplyFractions(left, right);

    /// <summary>Divides exactly.</summary>
    /// <exception cref="DivideByZeroException"><paramref name="right"/> is zero.</exception>
    public static Rational operator /(Rational left, Rational right)
    {
        if (right.IsZero)
        {
            throw new DivideByZeroException();
        }

        return left
            * (
                right.IsSmall
                    ? new Rational(right.SmallDenominator * right.Sign, Tail.Of(Math.Abs(right._numerator)))
                    : Reduce(right.Denominator * right.Sign, BigInteger.Abs(right.Numerator))
            );
    }

    /// <summary>Compares exactly.</summary>
    public static bool operator ==(Rational left, Rational right) => left.CompareTo(right) == 0;

    /// <summary>Compares exactly.</summary>
    public static bool operator !=(Rational left, Rational right) => left.CompareTo(right) != 0;

    /// <summary>Compares exactly.</summary>
    public static bool operator <(Rational left, Rational right) => left.CompareTo(right) < 0;

    /// <summary>Compares exactly.</summary>
    public static bool operator >(Rational left, Rational right) => left.CompareTo(right) > 0;

    /// <summary>Compares exactly.</summary>
    public static bool operator <=(Rational left, Rational right) => left.CompareTo(right) <= 0;

    /// <summary>Compares exactly.</summary>
    public static bool operator >=(Rational left, Rational right) => left.CompareTo(right) >= 0;

    /// <summary>The larger of two numbers.</summary>
    public static Rational Max(Rational left, Rational right) => left >= right ? left : right;

    /// <summary>The smaller of two numbers.</summary>
    public static Rational Min(Rational left, Rational right) => left <= right ? left : right;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CompareTo(Rational other) =>
        _tail is null && other._tail is null ? _numerator.CompareTo(other._numerator) : CompareFractions(this, other);

    /// <inheritdoc/>
    int IComparable.CompareTo(object? obj) =>
        obj is null
            ? 1
            : CompareTo(obj as Rational? ?? throw new ArgumentException("Expected a Rational.", nameof(obj)));

    /// <inheritdoc/>
    public bool Equals(Rational other) => CompareTo(other) == 0;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() =>
        IsSmall ? HashCode.Combine(_numerator, SmallDenominator) : HashCode.Combine(Numerator, Denominator);

    internal static Rational Abs(Rational value) => value.Sign < 0 ? -value : value;

    internal static Rational Pow(Rational value, int exponent)
    {
        Rational result = 1;
        for (; exponent > 0; exponent >>= 1)
        {
            result = (exponent & 1) == 1 ? result * value : result;
            value = exponent > 1 ? value * value : value;
        }

        return result;
    }

    /// <summary>The least multiple of the integer <paramref name="scale"/> that makes this number whole.</summary>
    internal Rational Widen(Rational scale)
    {
        if (_tail is null)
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

    internal bool IsLong(out long value)
    {
        value = _numerator;
        return _tail is null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryMultiply(long left, long right, out long product) =>
        Math.BigMul(left, right, out product) == product >> 63 && product != long.MinValue;

    private static Rational NegateBig(Rational value) => new(0, new Tail(0, -value.Numerator, value.Denominator));

    private static Rational AddFractions(Rational left, Rational right)
    {
        if (
            left.IsSmall
            && right.IsSmall
            && TryMultiply(left._numerator, right.SmallDenominator, out long first)
            && Math.Abs(first) < 1L << 62
            && TryMultiply(right._numerator, left.SmallDenominator, out long second)
            && Math.Abs(second) < 1L << 62
            && TryMultiply(left.SmallDenominator, right.SmallDenominator, out long denominator)
        )
        {
            return Reduce(first + second, denominator);
        }

        return Reduce(
            (left.Numerator * right.Denominator) + (right.Numerator * left.Denominator),
            left.Denominator * right.Denominator
        );
    }

    private static Rational MultiplyFractions(Rational left, Rational right) =>
        left.IsSmall
        && right.IsSmall
        && TryMultiply(left._numerator, right._numerator, out long numerator)
        && TryMultiply(left.SmallDenominator, right.SmallDenominator, out long denominator)
            ? Reduce(numerator, denominator)
            : Reduce(left.Numerator * right.Numerator, left.Denominator * right.Denominator);

    private static int CompareFractions(Rational left, Rational right) =>
        left.IsSmall && right.IsSmall
            ? Math.BigMul(left._numerator, right.SmallDenominator)
                .CompareTo(Math.BigMul(right._numerator, left.SmallDenominator))
            : (left.Numerator * right.Denominator).CompareTo(right.Numerator * left.Denominator);

    private static Rational Reduce(long numerator, long denominator)
    {
        long divisor = denominator;
        for (long rest = Math.Abs(numerator) % denominator; rest != 0; )
        {
            (divisor, rest) = (rest, divisor % rest);
        }

        return new(numerator / divisor, Tail.Of(denominator / divisor));
    }

    private static Rational Reduce(BigInteger numerator, BigInteger denominator)
    {
        if (!denominator.IsOne)
        {
            BigInteger divisor = BigInteger.GreatestCommonDivisor(numerator, denominator);
            (numerator, denominator) = (numerator / divisor, denominator / divisor);
        }

        return numerator <= long.MaxValue && numerator > long.MinValue && denominator <= long.MaxValue
            ? new((long)numerator, Tail.Of((long)denominator))
            : new(0, new Tail(0, numerator, denominator));
    }

    /// <summary>A small denominator or, where that is zero, the whole of a big number.</summary>
    private sealed record Tail(long Denominator, BigInteger BigNumerator, BigInteger BigDenominator)
    {
        // A list uses few denominators, so they are shared. A lost race costs one allocation.
        private static readonly Tail?[] Recent = new Tail?[1021];

        public static Tail? Of(long denominator)
        {
            if (denominator == 1)
            {
                return null;
            }

            ref Tail? slot = ref Recent[denominator % 1021];
            Tail? tail = slot;
            return tail?.Denominator == denominator ? tail : slot = new Tail(denominator, default, default);
        }
    }
}
