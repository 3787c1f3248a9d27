namespace Turnwise.Formulas;

internal enum Operation
{
    Constant,
    Variable,
    Sum,
    Product,
    Power,
    Max,
    Min,
}

/// <summary>A parsed formula. Sums and products hold all their terms, so only brackets make the tree deep.</summary>
internal sealed class Expression
{
    private readonly double _approximate;

    private Expression(Operation operation, Expression[] terms, Rational value = default, int index = 0)
    {
        Operation = operation;
        Terms = terms;
        Value = value;
        Index = index;
        _approximate = (double)value;
        Degree = operation == Operation.Variable ? 1 : 0;
        foreach (Expression term in terms)
        {
            Degree = operation switch
            {
                Operation.Power => term.Degree * index,
                Operation.Product => Degree + term.Degree,
                _ => Math.Max(Degree, term.Degree),
            };
        }
    }

    public Operation Operation { get; }

    public Expression[] Terms { get; }

    public Rational Value { get; }

    /// <summary>A variable's number, or a power's exponent.</summary>
    public int Index { get; }

    public int Degree { get; }

    public static Expression Constant(Rational value) => new(Operation.Constant, [], value);

    public static Expression Variable(int index) => new(Operation.Variable, [], index: index);

    public static Expression Power(Expression term, int exponent) => new(Operation.Power, [term], index: exponent);

    public static Expression Of(Operation operation, params Expression[] terms) =>
        terms.Length == 1 ? terms[0] : new(operation, terms);

    public Rational Evaluate(ReadOnlySpan<Rational> variables)
    {
        if (Terms.Length == 0)
        {
            return Operation == Operation.Constant ? Value : variables[Index];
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
            return Operation == Operation.Constant ? _approximate : variables[Index];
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

    /// <summary>A formula in one variable, numbered 0, with all the others worked out.</summary>
    public Expression Fix(Rational[] variables, int free)
    {
        if (Terms.Length == 0)
        {
            return Operation == Operation.Constant ? this
                : Index == free ? Variable(0)
                : Constant(variables[Index]);
        }

        Expression[] terms = Array.ConvertAll(Terms, term => term.Fix(variables, free));
        Expression[] open = Array.FindAll(terms, term => term.Operation != Operation.Constant);
        if (open.Length == terms.Length)
        {
            return new Expression(Operation, terms, index: Index);
        }

        Expression known = Constant(
            new Expression(
                Operation,
                Array.FindAll(terms, term => term.Operation == Operation.Constant),
                index: Index
            ).Evaluate([])
        );
        return Of(Operation, [known, .. open]);
    }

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

    /// <summary>Adds this formula, times a factor, to one coefficient per variable. False where it is not linear.</summary>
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
                foreach (Expression term in Terms)
                {
                    if (!term.AddLinear(factor, coefficients))
                    {
                        return false;
                    }
                }

                return true;
            case Operation.Product
                when Array.FindAll(Terms, term => term.Operation != Operation.Constant) is [var only]:
                foreach (Expression term in Terms)
                {
                    factor *= term == only ? 1 : term.Value;
                }

                return only.AddLinear(factor, coefficients);
            default:
                return false;
        }
    }
}
