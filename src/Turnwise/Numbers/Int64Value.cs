using System.Numerics;
using System.Runtime.CompilerServices;

namespace Turnwise.Numbers;

/// <summary>64 bits, unchecked: it is chosen only where every value of a problem stays below 2^60.</summary>
internal readonly struct Int64Value(long value) : IInteger<Int64Value>
{
    private const int SignBit = 63;

    private readonly long _value = value;

    public static Int64Value Zero => default;

    public static Int64Value One => new(1);

    public bool IsZero => _value == 0;

    // A mask from a comparison writes part of a register, and so waits for the round before. A shift does not.
    public int SignMask => (int)(_value >> SignBit);

    public int Log2 => BitOperations.Log2((ulong)_value);

    public long AsLong => _value;

    public double AsDouble => _value;

    public Rational AsRational => _value;

    public static Int64Value operator +(Int64Value left, Int64Value right) => new(left._value + right._value);

    public static Int64Value operator -(Int64Value left, Int64Value right) => new(left._value - right._value);

    public static Int64Value operator *(Int64Value left, Int64Value right) => new(left._value * right._value);

    public static Int64Value operator /(Int64Value left, Int64Value right) => new(left._value / right._value);

    public static Int64Value operator &(Int64Value left, Int64Value right) => new(left._value & right._value);

    public static Int64Value operator -(Int64Value value) => new(-value._value);

    public static Int64Value operator >>(Int64Value value, int bits) => new(value._value >> bits);

    public static Int64Value operator <<(Int64Value value, int bits) => new(value._value << bits);

    public static bool operator <(Int64Value left, Int64Value right) => left._value < right._value;

    public static bool operator >(Int64Value left, Int64Value right) => left._value > right._value;

    public static bool operator <=(Int64Value left, Int64Value right) => left._value <= right._value;

    public static bool operator >=(Int64Value left, Int64Value right) => left._value >= right._value;

    public static bool operator ==(Int64Value left, Int64Value right) => left._value == right._value;

    public static bool operator !=(Int64Value left, Int64Value right) => left._value != right._value;

    // Inside a loop the JIT compiles Math.Min and Math.Max to branches, which random deadlines mispredict half the
    // time. These two have no branch.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Int64Value Min(Int64Value left, Int64Value right) =>
        new(right._value + NegativePart(left._value - right._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Int64Value Max(Int64Value left, Int64Value right) =>
        new(left._value - NegativePart(left._value - right._value));

    public static Int64Value Of(long value) => new(value);

    public static Int64Value Of(Rational value)
    {
        if (!value.IsLong(out long whole))
        {
            throw new OverflowException();
        }

        return new Int64Value(whole);
    }

    public int CompareTo(Int64Value other) => _value.CompareTo(other._value);

    public bool Equals(Int64Value other) => _value == other._value;

    public override bool Equals(object? obj) => obj is Int64Value other && Equals(other);

    public override int GetHashCode() => _value.GetHashCode();

    /// <summary>The value where it is negative, else zero. The shift copies the sign into every bit.</summary>
    private static long NegativePart(long difference) => difference & (difference >> SignBit);
}
