namespace Turnwise.Numbers;

/// <summary>
/// A closed interval, with Moore's interval arithmetic: each result holds every value that the operation can give on
/// values from its operands.
/// </summary>
internal readonly record struct RationalInterval(Rational Low, Rational High)
{
    public Rational Width => High - Low;

    public static RationalInterval operator +(RationalInterval left, RationalInterval right) =>
        new(left.Low + right.Low, left.High + right.High);

    public static RationalInterval operator -(RationalInterval value) => new(-value.High, -value.Low);

    public static RationalInterval operator -(RationalInterval left, RationalInterval right) => left + -right;

    public static RationalInterval operator *(RationalInterval left, RationalInterval right)
    {
        RationalInterval timesLow = Between(left.Low * right.Low, left.Low * right.High);
        RationalInterval timesHigh = Between(left.High * right.Low, left.High * right.High);
        return Hull(timesLow, timesHigh);
    }

    public static RationalInterval Point(Rational value) => new(value, value);

    public static RationalInterval Max(RationalInterval left, RationalInterval right) =>
        new(Rational.Max(left.Low, right.Low), Rational.Max(left.High, right.High));

    /// <summary>The smallest interval that holds both.</summary>
    public static RationalInterval Hull(RationalInterval left, RationalInterval right) =>
        new(Rational.Min(left.Low, right.Low), Rational.Max(left.High, right.High));

    /// <summary>What two overlapping intervals share.</summary>
    public static RationalInterval Intersection(RationalInterval left, RationalInterval right) =>
        new(Rational.Max(left.Low, right.Low), Rational.Min(left.High, right.High));

    /// <summary>Tighter than repeated multiplication, which forgets that the factors are one number.</summary>
    public RationalInterval Power(int exponent)
    {
        RationalInterval atEnds = Between(Rational.Pow(Low, exponent), Rational.Pow(High, exponent));
        bool isLeastAtZero = int.IsEvenInteger(exponent) && Low.Sign < 0 && High.Sign > 0;
        return isLeastAtZero ? atEnds with { Low = 0 } : atEnds;
    }

    private static RationalInterval Between(Rational first, Rational second) =>
        new(Rational.Min(first, second), Rational.Max(first, second));
}
