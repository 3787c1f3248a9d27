namespace Turnwise.Numbers;

/// <summary>
/// The integer type that a search runs in: <see cref="Int64Value"/> where the problem's numbers fit, else
/// <see cref="WideInteger{T}"/>. The searches are generic over types of our own, and not over long, because ReadyToRun
/// precompiles only those.
/// </summary>
internal interface IInteger<T> : IComparable<T>, IEquatable<T>
    where T : struct, IInteger<T>
{
    static abstract T Zero { get; }

    static abstract T One { get; }

    bool IsZero { get; }

    /// <summary>
    /// All bits set where the value is negative, and otherwise none, to choose between numbers without a branch.
    /// </summary>
    int SignMask { get; }

    /// <summary>The place of the highest bit of a value that is not negative; 0 for zero.</summary>
    int Log2 { get; }

    /// <summary>For a value that is known to fit.</summary>
    long AsLong { get; }

    double AsDouble { get; }

    Rational AsRational { get; }

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T operator /(T left, T right);

    static abstract T operator &(T left, T right);

    static abstract T operator -(T value);

    static abstract T operator >>(T value, int bits);

    static abstract T operator <<(T value, int bits);

    static abstract bool operator ==(T left, T right);

    static abstract bool operator !=(T left, T right);

    static abstract bool operator <(T left, T right);

    static abstract bool operator >(T left, T right);

    static abstract bool operator <=(T left, T right);

    static abstract bool operator >=(T left, T right);

    static abstract T Min(T left, T right);

    static abstract T Max(T left, T right);

    static abstract T Of(long value);

    /// <summary>Converts an integer that is known to fit.</summary>
    static abstract T Of(Rational value);
}
