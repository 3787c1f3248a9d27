using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Turnwise;

/// <summary>
/// An exact number of any size. Integers and decimals convert to it implicitly; <see cref="double"/> does not,
/// because 0.1 is not a double. The default value is zero.
/// </summary>
public readonly partial struct Rational : IEquatable<Rational>, IComparable<Rational>, IComparable
{
    // Sixteen bytes, and no allocation for everyday values: a list holds millions of these. A value has one of three
    // forms:
    //   a small integer    _numerator, and no extension
    //   a small fraction   _numerator, and an extension that holds the denominator
    //   a big number       an extension that holds all of it
    // It is always in lowest terms, and big only when a long will not do, so equal values have equal fields.
    // long.MinValue counts as big, so that every small number can be negated.
    private readonly long _numerator;
    private readonly Extension? _extension;

    private Rational(long numerator, Extension? extension)
    {
        _numerator = numerator;
        _extension = extension;
    }

    /// <summary>The numerator in lowest terms. It carries the sign.</summary>
    public BigInteger Numerator => IsSmall ? _numerator : _extension.BigNumerator;

    /// <summary>The denominator in lowest terms, at least 1.</summary>
    public BigInteger Denominator => IsSmall ? SmallDenominator : _extension.BigDenominator;

    internal int Sign => IsSmall ? Math.Sign(_numerator) : _extension.BigNumerator.Sign;

    internal bool IsZero => _extension is null && _numerator == 0;

    internal bool IsInteger => _extension is null || (!IsSmall && _extension.BigDenominator.IsOne);

    [MemberNotNullWhen(false, nameof(_extension))]
    private bool IsSmall => _extension is null || _extension.SmallDenominator != Extension.NotSmall;

    private long SmallDenominator => _extension is null ? 1 : _extension.SmallDenominator;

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
    public int CompareTo(Rational other)
    {
        if (_extension is null && other._extension is null)
        {
            return _numerator.CompareTo(other._numerator);
        }

        return CompareFractions(this, other);
    }

    /// <inheritdoc/>
    int IComparable.CompareTo(object? obj) =>
        obj switch
        {
            null => 1,
            Rational other => CompareTo(other),
            _ => throw new ArgumentException("Expected a Rational.", nameof(obj)),
        };

    /// <inheritdoc/>
    public bool Equals(Rational other) => CompareTo(other) == 0;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() =>
        IsSmall ? HashCode.Combine(_numerator, SmallDenominator) : HashCode.Combine(Numerator, Denominator);

    private static int CompareFractions(Rational left, Rational right)
    {
        if (left.IsSmall && right.IsSmall)
        {
            Int128 leftProduct = Math.BigMul(left._numerator, right.SmallDenominator);
            Int128 rightProduct = Math.BigMul(right._numerator, left.SmallDenominator);
            return leftProduct.CompareTo(rightProduct);
        }

        return BigInteger.Compare(left.Numerator * right.Denominator, right.Numerator * left.Denominator);
    }

    /// <summary>A fraction with a positive denominator, in lowest terms.</summary>
    private static Rational Reduce(long numerator, long denominator)
    {
        // Euclid's algorithm.
        long divisor = denominator;
        long remainder = Math.Abs(numerator) % denominator;
        while (remainder != 0)
        {
            long next = divisor % remainder;
            divisor = remainder;
            remainder = next;
        }

        return new Rational(numerator / divisor, Extension.ForDenominator(denominator / divisor));
    }

    /// <summary>A fraction with a positive denominator, in lowest terms, and small if it can be.</summary>
    private static Rational Reduce(BigInteger numerator, BigInteger denominator)
    {
        if (!denominator.IsOne)
        {
            BigInteger divisor = BigInteger.GreatestCommonDivisor(numerator, denominator);
            numerator /= divisor;
            denominator /= divisor;
        }

        if (numerator <= long.MaxValue && numerator > long.MinValue && denominator <= long.MaxValue)
        {
            return new Rational((long)numerator, Extension.ForDenominator((long)denominator));
        }

        return Big(numerator, denominator);
    }

    private static Rational Big(BigInteger numerator, BigInteger denominator) =>
        new(0, new Extension(Extension.NotSmall, numerator, denominator));

    /// <summary>What one long cannot hold: a small fraction's denominator, or the whole of a big number.</summary>
    private sealed record Extension(long SmallDenominator, BigInteger BigNumerator, BigInteger BigDenominator)
    {
        /// <summary>The <see cref="SmallDenominator"/> of a big number.</summary>
        public const long NotSmall = 0;

        private const int CacheSize = 1021;

        // A list uses few denominators, so they are shared. A lost race costs one allocation.
        private static readonly Extension?[] Cache = new Extension?[CacheSize];

        public static Extension? ForDenominator(long denominator)
        {
            if (denominator == 1)
            {
                return null;
            }

            long slot = denominator % CacheSize;
            Extension? cached = Cache[slot];
            if (cached?.SmallDenominator == denominator)
            {
                return cached;
            }

            var created = new Extension(denominator, default, default);
            Cache[slot] = created;
            return created;
        }
    }
}
