using Google.OrTools.Sat;

namespace Turnwise.OrTools;

/// <summary>A whole-numbered expression with its range. What it stands for is its value divided by its scale.</summary>
internal sealed record Term(LinearExpr Expression, Rational Low, Rational High, Rational Scale)
{
    /// <summary>CP-SAT works in 64 bits, but reports bounds as doubles, which are exact only below 2^53.</summary>
    public const long Largest = 1L << 50;

    public static long Fit(Rational value) =>
        Rational.Abs(value) <= Largest && value.IsLong(out long whole) ? whole : throw BeyondReachException.Magnitude();

    public static Term Constant(Rational value) =>
        new(LinearExpr.Constant(Fit(value.Numerator)), value.Numerator, value.Numerator, value.Denominator);

    public static Term Variable(CpModel model, Rational low, Rational high, Rational scale) =>
        new(model.NewIntVar(Fit(low), Fit(high), ""), low, high, scale);

    public static Term Sum(params Term[] terms)
    {
        terms = Align(terms);
        return new(
            LinearExpr.Sum(terms.Select(term => term.Expression)),
            terms.Aggregate((Rational)0, (sum, term) => sum + term.Low),
            terms.Aggregate((Rational)0, (sum, term) => sum + term.High),
            terms[0].Scale
        );
    }

    public static Term Extreme(CpModel model, Term[] terms, bool greatest)
    {
        terms = Align(terms);
        Func<Rational, Rational, Rational> pick = greatest ? Rational.Max : Rational.Min;
        Term extreme = Variable(
            model,
            terms.Select(term => term.Low).Aggregate(pick),
            terms.Select(term => term.High).Aggregate(pick),
            terms[0].Scale
        );
        IEnumerable<LinearExpr> parts = terms.Select(term => term.Expression);
        _ = greatest
            ? model.AddMaxEquality(extreme.Expression, parts)
            : model.AddMinEquality(extreme.Expression, parts);
        return extreme;
    }

    public Term Times(CpModel model, Term other)
    {
        if (Low == High || other.Low == other.High)
        {
            return (Low == High ? other.By(Low) : By(other.Low)) with { Scale = Scale * other.Scale };
        }

        Rational[] corners = [Low * other.Low, Low * other.High, High * other.Low, High * other.High];
        Term product = Variable(model, corners.Min(), corners.Max(), Scale * other.Scale);
        IntVar first = AsVariable(model);
        model.AddMultiplicationEquality(
            product.Expression,
            first,
            ReferenceEquals(this, other) ? first : other.AsVariable(model)
        );
        return product;
    }

    public IntVar AsVariable(CpModel model)
    {
        if (Expression is not IntVar variable)
        {
            model.Add((variable = model.NewIntVar(Fit(Low), Fit(High), "")) == Expression);
        }

        return variable;
    }

    public void Cap(CpModel model, Rational most) => model.Add(Expression <= Fit((most * Scale).Floor()));

    private static Term[] Align(Term[] terms)
    {
        Rational scale = terms.Aggregate((Rational)1, (common, term) => (1 / term.Scale).ScaleToInteger(common));
        return Array.ConvertAll(terms, term => term.By(scale / term.Scale) with { Scale = scale });
    }

    private Term By(Rational factor) =>
        factor == 1
            ? this
            : new(
                Expression * Fit(factor),
                Fit(Rational.Min(Low * factor, High * factor)),
                Fit(Rational.Max(Low * factor, High * factor)),
                Scale
            );
}
