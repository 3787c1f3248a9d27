using System.Numerics;

namespace Turnwise.Numbers;

/// <summary>
/// An <see cref="Int128"/> or a <see cref="BigInteger"/>, for problems whose numbers outgrow an
/// <see cref="Int64Value"/>.
/// </summary>
internal readonly record struct WideInteger<T> : IInteger<WideInteger<T>>
    where T : struct, IBinaryInteger<T>
{
    private readonly T _value;

    private WideInteger(T value) => _value = value;

    public static WideInteger<T> Zero => new(T.Zero);

    public static WideInteger<T> One => new(T.One);

    public bool IsZero => T.IsZero(_value);

    public int SignMask => this < Zero ? -1 : 0;

    public int Log2 => int.CreateTruncating(T.Log2(_value));

    public long AsLong => long.CreateTruncating(_value);

    public double AsDouble => double.CreateTruncating(_value);

    public Rational AsRational => BigInteger.CreateChecked(_value);

    public static WideInteger<T> operator +(WideInteger<T> left, WideInteger<T> right) =>
        new(left._value + right._value);

    public static WideInteger<T> operator -(WideInteger<T> left, WideInteger<T> right) =>
        new(left._value - right._value);

    public static WideInteger<T> operator *(WideInteger<T> left, WideInteger<T> right) =>
        new(left._value * right._value);

    public static WideInteger<T> operator /(WideInteger<T> left, WideInteger<T> right) =>
        new(left._value / right._value);

    public static WideInteger<T> operator &(WideInteger<T> left, WideInteger<T> right) =>
        new(left._value & right._value);

    public static WideInteger<T> operator -(WideInteger<T> value) => new(-value._value);

    public static WideInteger<T> operator >>(WideInteger<T> value, int bits) => new(value._value >> bits);

    public static WideInteger<T> operator <<(WideInteger<T> value, int bits) => new(value._value << bits);

    public static bool operator <(WideInteger<T> left, WideInteger<T> right) => left._value < right._value;

    public static bool operator >(WideInteger<T> left, WideInteger<T> right) => left._value > right._value;

    public static bool operator <=(WideInteger<T> left, WideInteger<T> right) => left._value <= right._value;

    public static bool operator >=(WideInteger<T> left, WideInteger<T> right) => left._value >= right._value;

    public static WideInteger<T> Min(WideInteger<T> left, WideInteger<T> right) => left <= right ? left : right;

    public static WideInteger<T> Max(WideInteger<T> left, WideInteger<T> right) => left >= right ? left : right;

    public static WideInteger<T> Of(long value) => new(T.CreateChecked(value));

    public static WideInteger<T> Of(Rational value) => new(T.CreateChecked(value.Numerator));

    public int CompareTo(WideInteger<T> other) => _value.CompareTo(other._value);
}
