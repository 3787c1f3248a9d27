using System.Numerics;
using System.Runtime.CompilerServices;

namespace Turnwise.Numbers;

/// <summary>64 bits, unchecked: it is chosen only where every value of a problem stays below 2^60.</summary>
internal readonly struct Word(long value) : IWhole<Word>
{
    private readonly long _value = value;

    public static Word Zero => default;

    public static Word One => new(1);

    public bool IsZero => _value == 0;

    public int Log2 => BitOperations.Log2((ulong)_value);

    public long AsLong => _value;

    public double AsDouble => _value;

    public Rational AsRational => _value;

    public static Word operator +(Word left, Word right) => new(left._value + right._value);

    public static Word operator -(Word left, Word right) => new(left._value - right._value);

    public static Word operator *(Word left, Word right) => new(left._value * right._value);

    public static Word operator /(Word left, Word right) => new(left._value / right._value);

    public static Word operator &(Word left, Word right) => new(left._value & right._value);

    public static Word operator -(Word value) => new(-value._value);

    public static Word operator >>(Word value, int bits) => new(value._value >> bits);

    public static Word operator <<(Word value, int bits) => new(value._value << bits);

    public static bool operator <(Word left, Word right) => left._value < right._value;

    public static bool operator >(Word left, Word right) => left._value > right._value;

    public static bool operator <=(Word left, Word right) => left._value <= right._value;

    public static bool operator >=(Word left, Word right) => left._value >= right._value;

    public static bool operator ==(Word left, Word right) => left._value == right._value;

    public static bool operator !=(Word left, Word right) => left._value != right._value;

    // Inside a loop the JIT compiles Math.Min and Math.Max to branches, which random deadlines mispredict half the time.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Word Min(Word left, Word right) => new(right._value + Shortfall(left._value - right._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Word Max(Word left, Word right) => new(left._value - Shortfall(left._value - right._value));

    public static Word Of(long value) => new(value);

    public static Word Of(Rational value) => new(value.IsLong(out long whole) ? whole : throw new OverflowException());

    public int CompareTo(Word other) => _value.CompareTo(other._value);

    public bool Equals(Word other) => _value == other._value;

    public override bool Equals(object? obj) => obj is Word other && Equals(other);

    public override int GetHashCode() => _value.GetHashCode();

    private static long Shortfall(long difference) => difference & (difference >> 63);
}
