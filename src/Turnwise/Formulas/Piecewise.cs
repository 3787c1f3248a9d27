namespace Turnwise.Formulas;

/// <summary>One polynomial, from a tick up to the next piece.</summary>
internal readonly record struct Piece(Rational From, Rational[] Polynomial);

/// <summary>
/// Turns a job's formula into polynomial pieces over whole ticks. In that form it can be decided, not just
/// sampled, whether the formula ever falls.
/// </summary>
/// <param name="from">The first tick.</param>
/// <param name="to">The last tick.</param>
/// <param name="tick">The length of a tick.</param>
/// <param name="job">Supplies p, d and w.</param>
internal readonly struct Piecewise(Rational from, Rational to, Rational tick, Job job)
{
    public Piece[] Expand(Expression expression)
    {
        if (expression.Terms.Length == 0)
        {
            return
            [
                new Piece(
                    from,
                    expression.Operation == Operation.Constant ? [expression.Value]
                        : expression.Index == Cost.EndVariable ? [0, tick]
                        : [Cost.Variable(job, expression.Index)]
                ),
            ];
        }

        Piece[] first = Expand(expression.Terms[0]),
            result = first;
        for (int i = 1; i < expression.Terms.Length; i++)
        {
            result = Combine(expression.Operation, result, Expand(expression.Terms[i]));
        }

        for (int i = 1; expression.Operation == Operation.Power && i < expression.Index; i++)
        {
            result = Combine(Operation.Product, result, first);
        }

        return result;
    }

    /// <summary>The first tick after which the value is smaller.</summary>
    public Rational? FirstFall(Piece[] pieces)
    {
        for (int i = 0; i < pieces.Length; i++)
        {
            Rational last = Last(pieces, i);
            if (Polynomial.FirstFall(pieces[i].Polynomial, pieces[i].From, last) is { } fall)
            {
                return fall;
            }

            if (
                i + 1 < pieces.Length
                && Polynomial.At(pieces[i + 1].Polynomial, last + 1) < Polynomial.At(pieces[i].Polynomial, last)
            )
            {
                return last;
            }
        }

        return null;
    }

    private Rational Last(Piece[] pieces, int i) => i + 1 < pieces.Length ? pieces[i + 1].From - 1 : to;

    private Piece[] Combine(Operation operation, Piece[] left, Piece[] right)
    {
        if (operation is Operation.Sum or Operation.Product && left is [var onlyLeft] && right is [var onlyRight])
        {
            return [new Piece(from, Apply(operation, onlyLeft.Polynomial, onlyRight.Polynomial))];
        }

        List<Piece> pieces = [];
        for (int i = 0, j = 0; i < left.Length; )
        {
            Rational start = Rational.Max(left[i].From, right[j].From),
                end = Rational.Min(Last(left, i), Last(right, j));
            (Rational[] first, Rational[] second) = (left[i].Polynomial, right[j].Polynomial);
            if (operation is Operation.Sum or Operation.Product)
            {
                Append(pieces, start, Apply(operation, first, second));
            }
            else
            {
                Rational[] lead = Polynomial.Add(first, second, -1);
                bool takeFirst = Polynomial.At(lead, start).Sign >= 0 == (operation == Operation.Max);
                Append(pieces, start, takeFirst ? first : second);
                foreach (Rational change in Polynomial.SignChanges(lead, start, end))
                {
                    takeFirst = !takeFirst;
                    Append(pieces, change, takeFirst ? first : second);
                }
            }

            (i, j) = (Last(left, i) == end ? i + 1 : i, Last(right, j) == end ? j + 1 : j);
        }

        return [.. pieces];
    }

    private static Rational[] Apply(Operation operation, Rational[] left, Rational[] right) =>
        operation == Operation.Sum ? Polynomial.Add(left, right) : Polynomial.Multiply(left, right);

    private static void Append(List<Piece> pieces, Rational start, Rational[] polynomial)
    {
        if (pieces.Count == 0 || !pieces[^1].Polynomial.AsSpan().SequenceEqual(polynomial))
        {
            pieces.Add(new Piece(start, polynomial));
        }
    }
}
