namespace Turnwise.Formulas;

/// <summary>
/// A part of a formula that is being parsed, with about how many digits its constants would come to. That is known
/// without working them out.
/// </summary>
internal sealed record SizedExpression(Expression Expression, double Digits)
{
    public static SizedExpression Constant(Rational value) => new(Expression.Constant(value), DigitsOf(value));

    public static SizedExpression Variable(int index) => new(Expression.Variable(index), Digits: 0);

    public static SizedExpression Power(SizedExpression root, int exponent) =>
        new(Expression.Power(root.Expression, exponent), root.Digits * exponent);

    /// <summary>The sum, product, maximum or minimum of the terms.</summary>
    public static SizedExpression Of(Operation operation, List<SizedExpression> terms)
    {
        var expressions = new Expression[terms.Count];
        double digits = 0;
        for (int i = 0; i < terms.Count; i++)
        {
            expressions[i] = terms[i].Expression;
            digits = operation == Operation.Product ? digits + terms[i].Digits : Math.Max(digits, terms[i].Digits);
        }

        return new SizedExpression(Expression.Of(operation, expressions), digits);
    }

    private static double DigitsOf(Rational value)
    {
        if (value.IsLong(out long small))
        {
            return Math.Log10(Math.Max(1, Math.Abs(small)));
        }

        long bits = Math.Max(value.Numerator.GetBitLength(), value.Denominator.GetBitLength());
        return bits * Math.Log10(2);
    }
}
