using System.Numerics;

namespace Turnwise.Numbers;

/// <summary>An <see cref="Int128"/> or a <see cref="BigInteger"/>, for problems whose numbers outgrow a <see cref="Word"/>.</summary>
internal readonly record struct Wide<T> : IWhole<Wide<T>> where T : struct, IBinaryInteger<T>
{
    private readonly T _value;

    private Wide(T value) => _value = value;

    public static Wide<T> Zero => new(T.Zero);

    public static Wide<T> One => new(T.One);

    public bool IsZero => T.IsZero(_value);

    public int Log2 => int.CreateTruncating(T.Log2(_value));

    public long AsLong => long.CreateTruncating(_value);

    public double AsDouble => double.CreateTruncating(_value);

    public Rational AsRational => BigInteger.CreateChecked(_value);

    public static Wide<T> operator +(Wide<T> left, Wide<T> right) => new(left._value + right._value);

    public static Wide<T> operator -(Wide<T> left, Wide<T> right) => new(left._value - right._value);

    public static Wide<T> operator *(Wide<T> left, Wide<T> right) => new(left._value * right._value);

    public static Wide<T> operator /(Wide<T> left, Wide<T> right) => new(left._value / right._value);

    public static Wide<T> operator &(Wide<T> left, Wide<T> right) => new(left._value & right._value);

    public static Wide<T> operator -(Wide<T> value) => new(-value._value);

    public static Wide<T> operator >>(Wide<T> value, int bits) => new(value._value >> bits);

    public static Wide<T> operator <<(Wide<T> value, int bits) => new(value._value << bits);

    public static bool operator <(Wide<T> left, Wide<T> right) => left._value < right._value;

    public static bool operator >(Wide<T> left, Wide<T> right) => left._value > right._value;

    public static bool operator <=(Wide<T> left, Wide<T> right) => left._value <= right._value;

    public static bool operator >=(Wide<T> left, Wide<T> right) => left._value >= right._value;

    public static Wide<T> Min(Wide<T> left, Wide<T> right) => left <= right ? left : right;

    public static Wide<T> Max(Wide<T> left, Wide<T> right) => left >= right ? left : right;

    public static Wide<T> Of(long value) => new(T.CreateChecked(value));

    public static Wide<T> Of(Rational value) => new(T.CreateChecked(value.Numerator));

    public int CompareTo(Wide<T> other) => _value.CompareTo(other._value);
}
