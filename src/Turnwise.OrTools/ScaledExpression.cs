using Google.OrTools.Sat;
using Turnwise.Solvers;

namespace Turnwise.OrTools;

/// <summary>A whole-numbered expression with its range. What it stands for is its value divided by its scale.</summary>
internal sealed record ScaledExpression(LinearExpr Linear, Rational Low, Rational High, Rational Scale)
{
    /// <summary>CP-SAT works in 64 bits, but reports bounds as doubles, which are exact only below 2^53.</summary>
    public const long Largest = 1L << 50;

    private bool IsConstant => Low == High;

    /// <exception cref="UnsupportedModelException">The number is past <see cref="Largest"/>.</exception>
    public static long ToLong(Rational value)
    {
        if (Rational.Abs(value) > Largest || !value.IsLong(out long whole))
        {
            throw new UnsupportedModelException(SolverMessages.NumbersTooLargeForProver());
        }

        return whole;
    }

    public static ScaledExpression Constant(Rational value) =>
        new(LinearExpr.Constant(ToLong(value.Numerator)), value.Numerator, value.Numerator, value.Denominator);

    public static ScaledExpression Variable(CpModel model, Rational low, Rational high, Rational scale) =>
        new(model.NewIntVar(ToLong(low), ToLong(high), ""), low, high, scale);

    public static ScaledExpression Sum(IReadOnlyList<ScaledExpression> terms)
    {
        ScaledExpression[] aligned = ToCommonScale(terms);
        Rational low = 0;
        Rational high = 0;
        foreach (ScaledExpression term in aligned)
        {
            low += term.Low;
            high += term.High;
        }

        return new ScaledExpression(LinearExpr.Sum(aligned.Select(term => term.Linear)), low, high, aligned[0].Scale);
    }

    public static ScaledExpression Max(CpModel model, IReadOnlyList<ScaledExpression> terms)
    {
        ScaledExpression[] aligned = ToCommonScale(terms);
        var max = Variable(model, aligned.Max(term => term.Low), aligned.Max(term => term.High), aligned[0].Scale);
        model.AddMaxEquality(max.Linear, aligned.Select(term => term.Linear));
        return max;
    }

    public static ScaledExpression Min(CpModel model, IReadOnlyList<ScaledExpression> terms)
    {
        ScaledExpression[] aligned = ToCommonScale(terms);
        var min = Variable(model, aligned.Min(term => term.Low), aligned.Min(term => term.High), aligned[0].Scale);
        model.AddMinEquality(min.Linear, aligned.Select(term => term.Linear));
        return min;
    }

    public ScaledExpression Times(CpModel model, ScaledExpression other)
    {
        Rational scale = Scale * other.Scale;
        if (IsConstant)
        {
            return other.MultipliedBy(Low) with { Scale = scale };
        }

        if (other.IsConstant)
        {
            return MultipliedBy(other.Low) with { Scale = scale };
        }

        Rational[] corners = [Low * other.Low, Low * other.High, High * other.Low, High * other.High];
        ScaledExpression product = Variable(model, corners.Min(), corners.Max(), scale);

        // CP-SAT knows a square only by seeing one variable twice.
        IntVar left = AsVariable(model);
        IntVar right = ReferenceEquals(this, other) ? left : other.AsVariable(model);
        model.AddMultiplicationEquality(product.Linear, left, right);
        return product;
    }

    public IntVar AsVariable(CpModel model)
    {
        if (Linear is IntVar existing)
        {
            return existing;
        }

        IntVar variable = model.NewIntVar(ToLong(Low), ToLong(High), "");
        model.Add(variable == Linear);
        return variable;
    }

    public void AddUpperBound(CpModel model, Rational most) => model.Add(Linear <= ToLong((most * Scale).Floor()));

    private static ScaledExpression[] ToCommonScale(IReadOnlyList<ScaledExpression> terms)
    {
        Rational scale = 1;
        foreach (ScaledExpression term in terms)
        {
            scale = (1 / term.Scale).ScaleToInteger(scale);
        }

        return [.. terms.Select(term => term.MultipliedBy(scale / term.Scale) with { Scale = scale })];
    }

    private ScaledExpression MultipliedBy(Rational factor)
    {
        if (factor == 1)
        {
            return this;
        }

        long low = ToLong(Rational.Min(Low * factor, High * factor));
        long high = ToLong(Rational.Max(Low * factor, High * factor));
        return new ScaledExpression(Linear * ToLong(factor), low, high, Scale);
    }
}
