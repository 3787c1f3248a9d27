namespace Turnwise.Formulas;

/// <summary>A parsed formula. Sums and products hold all their terms, so only brackets make the tree deep.</summary>
internal sealed class Expression
{
    private readonly double _approximateValue;

    private Expression(Operation operation, Expression[] terms, Rational value = default, int index = 0)
    {
        Operation = operation;
        Terms = terms;
        Value = value;
        Index = index;
        Degree = DegreeOf(operation, terms, index);
        _approximateValue = (double)value;
    }

    public Operation Operation { get; }

    /// <summary>The operands: none for a constant or a variable, and one for a power.</summary>
    public Expression[] Terms { get; }

    /// <summary>A constant's value.</summary>
    public Rational Value { get; }

    /// <summary>A variable's number, or a power's exponent.</summary>
    public int Index { get; }

    /// <summary>The highest degree that the formula can have as a polynomial in all its variables.</summary>
    public int Degree { get; }

    public bool IsConstant => Operation == Operation.Constant;

    public static Expression Constant(Rational value) => new(Operation.Constant, [], value);

    public static Expression Variable(int index) => new(Operation.Variable, [], index: index);

    public static Expression Power(Expression term, int exponent) => new(Operation.Power, [term], index: exponent);

    /// <summary>The sum, product, maximum or minimum of one or more terms.</summary>
    public static Expression Of(Operation operation, params Expression[] terms) =>
        terms.Length == 1 ? terms[0] : new Expression(operation, terms);

    public Rational Evaluate(ReadOnlySpan<Rational> variables)
    {
        if (Terms.Length == 0)
        {
            return IsConstant ? Value : variables[Index];
        }

        Rational result = Terms[0].Evaluate(variables);
        for (int i = 1; i < Terms.Length; i++)
        {
            Rational term = Terms[i].Evaluate(variables);
            result = Operation switch
            {
                Operation.Sum => result + term,
                Operation.Product => result * term,
                Operation.Max => Rational.Max(result, term),
                _ => Rational.Min(result, term),
            };
        }

        return Operation == Operation.Power ? Rational.Pow(result, Index) : result;
    }

    /// <summary>The value in floating point. It steers the local search and never decides a result.</summary>
    public double Estimate(ReadOnlySpan<double> variables)
    {
        if (Terms.Length == 0)
        {
            return IsConstant ? _approximateValue : variables[Index];
        }

        double result = Terms[0].Estimate(variables);
        for (int i = 1; i < Terms.Length; i++)
        {
            double term = Terms[i].Estimate(variables);
            result = Operation switch
            {
                Operation.Sum => result + term,
                Operation.Product => result * term,
                Operation.Max => Math.Max(result, term),
                _ => Math.Min(result, term),
            };
        }

        return Operation == Operation.Power ? Math.Pow(result, Index) : result;
    }

    /// <summary>
    /// This formula in the variable <paramref name="free"/> alone, which is then numbered 0. The others take the given
    /// values, and whatever depends only on them is worked out.
    /// </summary>
    public Expression Fix(Rational[] variables, int free)
    {
        if (IsConstant)
        {
            return this;
        }

        if (Operation == Operation.Variable)
        {
            return Index == free ? Variable(0) : Constant(variables[Index]);
        }

        Expression[] terms = Array.ConvertAll(Terms, term => term.Fix(variables, free));
        Expression[] constants = Array.FindAll(terms, term => term.IsConstant);
        if (constants.Length == 0)
        {
            return WithTerms(terms);
        }

        Expression folded = Constant(WithTerms(constants).Evaluate([]));
        Expression[] varying = Array.FindAll(terms, term => !term.IsConstant);
        return Of(Operation, [folded, .. varying]);
    }

    /// <summary>This formula with another in place of each variable.</summary>
    public Expression Substitute(Expression[] variables)
    {
        if (Terms.Length == 0)
        {
            return IsConstant ? this : variables[Index];
        }

        Expression result = WithTerms(Array.ConvertAll(Terms, term => term.Substitute(variables)));
        return result.Terms.All(term => term.IsConstant) ? Constant(result.Evaluate([])) : result;
    }

    /// <summary>The degree in one variable, with the others taken as constants.</summary>
    public int DegreeIn(int variable) =>
        Operation switch
        {
            Operation.Constant => 0,
            Operation.Variable => Index == variable ? 1 : 0,
            Operation.Power => Terms[0].DegreeIn(variable) * Index,
            Operation.Product => Terms.Sum(term => term.DegreeIn(variable)),
            _ => Terms.Max(term => term.DegreeIn(variable)),
        };

    /// <summary>Calls <paramref name="visit"/> with each variable's number, as often as it occurs.</summary>
    public void VisitVariables(Action<int> visit)
    {
        if (Operation == Operation.Variable)
        {
            visit(Index);
        }

        foreach (Expression term in Terms)
        {
            term.VisitVariables(visit);
        }
    }

    /// <summary>
    /// Adds this formula, times a factor, to one coefficient for each variable. False where it is not linear.
    /// </summary>
    public bool AddLinear(Rational factor, Span<Rational> coefficients)
    {
        switch (Operation)
        {
            case Operation.Constant:
                return true;
            case Operation.Variable:
                coefficients[Index] += factor;
                return true;
            case Operation.Sum:
                return AddLinearSum(factor, coefficients);
            case Operation.Product:
                return AddLinearProduct(factor, coefficients);
            default:
                return false;
        }
    }

    private static int DegreeOf(Operation operation, Expression[] terms, int exponent) =>
        operation switch
        {
            Operation.Constant => 0,
            Operation.Variable => 1,
            Operation.Power => terms[0].Degree * exponent,
            Operation.Product => TotalDegree(terms),
            _ => HighestDegree(terms),
        };

    private static int TotalDegree(Expression[] terms)
    {
        int total = 0;
        foreach (Expression term in terms)
        {
            total += term.Degree;
        }

        return total;
    }

    private static int HighestDegree(Expression[] terms)
    {
        int highest = 0;
        foreach (Expression term in terms)
        {
            highest = Math.Max(highest, term.Degree);
        }

        return highest;
    }

    private Expression WithTerms(Expression[] terms) => new(Operation, terms, index: Index);

    private bool AddLinearSum(Rational factor, Span<Rational> coefficients)
    {
        foreach (Expression term in Terms)
        {
            if (!term.AddLinear(factor, coefficients))
            {
                return false;
            }
        }

        return true;
    }

    private bool AddLinearProduct(Rational factor, Span<Rational> coefficients)
    {
        Expression[] varying = Array.FindAll(Terms, term => !term.IsConstant);
        if (varying.Length != 1)
        {
            return false;
        }

        foreach (Expression term in Terms)
        {
            if (term.IsConstant)
            {
                factor *= term.Value;
            }
        }

        return varying[0].AddLinear(factor, coefficients);
    }
}
