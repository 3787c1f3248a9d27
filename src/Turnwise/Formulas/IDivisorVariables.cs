namespace Turnwise.Formulas;

/// <summary>
/// The variables of a formula that may divide. A quotient is a product with a further variable, the divisor's
/// reciprocal, so that an <see cref="Expression"/> stays piecewise polynomial.
/// </summary>
internal interface IDivisorVariables : IFormulaVariables
{
    /// <summary>The number of a new variable that stands for 1 / <paramref name="divisor"/>.</summary>
    int IndexOfReciprocal(Expression divisor);
}
