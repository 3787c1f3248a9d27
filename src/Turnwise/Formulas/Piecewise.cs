namespace Turnwise.Formulas;

/// <summary>
/// Turns a formula into polynomial pieces over whole ticks. In that form it can be decided, not just sampled, whether
/// the formula ever falls. This is done once for each job whose cost is a formula.
/// </summary>
/// <param name="from">The first tick.</param>
/// <param name="to">The last tick.</param>
/// <param name="tick">The length of a tick.</param>
/// <param name="variables">The variables' values. Variable 0 runs over the ticks, and its entry is ignored.</param>
internal readonly ref struct Piecewise(Rational from, Rational to, Rational tick, ReadOnlySpan<Rational> variables)
{
    private const int RunningVariable = 0;

    private readonly ReadOnlySpan<Rational> _variables = variables;

    public Piece[] Expand(Expression expression) =>
        expression.Operation switch
        {
            Operation.Constant => OnePiece([expression.Value]),
            Operation.Variable when expression.Index == RunningVariable => OnePiece([0, tick]),
            Operation.Variable => OnePiece([_variables[expression.Index]]),
            Operation.Power => ExpandPower(expression.Terms[0], expression.Index),
            _ => ExpandTerms(expression.Operation, expression.Terms),
        };

    /// <summary>The first tick after which the value is smaller.</summary>
    public Rational? FirstFall(Piece[] pieces)
    {
        for (int i = 0; i < pieces.Length; i++)
        {
            Rational last = LastTick(pieces, i);
            if (Polynomial.FirstFall(pieces[i].Polynomial, pieces[i].From, last) is { } fall)
            {
                return fall;
            }

            if (i + 1 < pieces.Length && FallsBetween(pieces[i], pieces[i + 1]))
            {
                return last;
            }
        }

        return null;
    }

    private static bool FallsBetween(Piece piece, Piece next) =>
        Polynomial.At(next.Polynomial, next.From) < Polynomial.At(piece.Polynomial, next.From - 1);

    private static bool IsArithmetic(Operation operation) => operation is Operation.Sum or Operation.Product;

    private static Rational[] AddOrMultiply(Operation operation, Rational[] left, Rational[] right) =>
        operation == Operation.Sum ? Polynomial.Add(left, right) : Polynomial.Multiply(left, right);

    /// <summary>Appends the larger or smaller of two polynomials, with a new piece wherever they cross.</summary>
    private static void AppendMaxOrMin(
        List<Piece> pieces,
        Operation operation,
        Rational[] left,
        Rational[] right,
        Rational start,
        Rational end
    )
    {
        Rational[] difference = Polynomial.Subtract(left, right);
        bool leftIsLarger = Polynomial.At(difference, start).Sign >= 0;
        bool takeLeft = operation == Operation.Max ? leftIsLarger : !leftIsLarger;
        Append(pieces, start, takeLeft ? left : right);
        foreach (Rational crossing in Polynomial.SignChanges(difference, start, end))
        {
            takeLeft = !takeLeft;
            Append(pieces, crossing, takeLeft ? left : right);
        }
    }

    private static void Append(List<Piece> pieces, Rational start, Rational[] polynomial)
    {
        bool continuesLastPiece = pieces.Count > 0 && pieces[^1].Polynomial.AsSpan().SequenceEqual(polynomial);
        if (!continuesLastPiece)
        {
            pieces.Add(new Piece(start, polynomial));
        }
    }

    private Piece[] OnePiece(Rational[] polynomial) => [new Piece(from, polynomial)];

    private Rational LastTick(Piece[] pieces, int i) => i + 1 < pieces.Length ? pieces[i + 1].From - 1 : to;

    private Piece[] ExpandPower(Expression root, int exponent)
    {
        Piece[] factor = Expand(root);
        Piece[] result = factor;
        for (int power = 2; power <= exponent; power++)
        {
            result = Combine(Operation.Product, result, factor);
        }

        return result;
    }

    private Piece[] ExpandTerms(Operation operation, Expression[] terms)
    {
        Piece[] result = Expand(terms[0]);
        foreach (Expression term in terms.AsSpan(1))
        {
            result = Combine(operation, result, Expand(term));
        }

        return result;
    }

    private Piece[] Combine(Operation operation, Piece[] left, Piece[] right)
    {
        // The usual case needs no list, which counts over a million jobs.
        if (IsArithmetic(operation) && left.Length == 1 && right.Length == 1)
        {
            return OnePiece(AddOrMultiply(operation, left[0].Polynomial, right[0].Polynomial));
        }

        return CombineByStretch(operation, left, right);
    }

    /// <summary>Combines two functions on each stretch of ticks where both keep one polynomial.</summary>
    private Piece[] CombineByStretch(Operation operation, Piece[] left, Piece[] right)
    {
        List<Piece> pieces = [];
        int i = 0;
        int j = 0;
        while (i < left.Length)
        {
            Rational leftEnd = LastTick(left, i);
            Rational rightEnd = LastTick(right, j);
            Rational start = Rational.Max(left[i].From, right[j].From);
            Rational end = Rational.Min(leftEnd, rightEnd);
            if (IsArithmetic(operation))
            {
                Append(pieces, start, AddOrMultiply(operation, left[i].Polynomial, right[j].Polynomial));
            }
            else
            {
                AppendMaxOrMin(pieces, operation, left[i].Polynomial, right[j].Polynomial, start, end);
            }

            if (leftEnd == end)
            {
                i++;
            }

            if (rightEnd == end)
            {
                j++;
            }
        }

        return [.. pieces];
    }
}
