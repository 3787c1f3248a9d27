using Turnwise.Formulas;
using Turnwise.Numbers;

namespace Turnwise.Costs;

/// <summary>Makes each job's <see cref="Curve{T}"/> from its <see cref="Cost"/>.</summary>
internal sealed class Curves<T>(ResolvedProblem model, Scaling scaling)
    where T : struct, IInteger<T>
{
    private readonly Rational[] _perTick = Array.ConvertAll(scaling.CostScales, scale => scale / scaling.TicksPerUnit);

    /// <summary>The curve of a job that counts, given its due date in ticks.</summary>
    public Curve<T> Of(int job, T due)
    {
        CostShape shape = model.CostOf(job).Shape;
        int agent = model.Agents.Of[job];
        if (shape > CostShape.Completion)
        {
            return Bent(job, shape, due, scaling.CostScales[agent]);
        }

        T slope = T.Of(model.Jobs[job].Weight * _perTick[agent]);
        return new(
            T.Zero,
            slope,
            shape == CostShape.Completion ? T.Zero : -slope * due,
            shape == CostShape.Tardiness ? due : T.Zero
        );
    }

    private static Curve<T> Shaped(Shape<T> shape) => new(T.Zero, T.Zero, T.Zero, T.Zero, shape);

    private Curve<T> Bent(int job, CostShape shape, T due, Rational scale) =>
        shape switch
        {
            CostShape.Formula => FromPieces(scaling.Pieces![job]!, scale),
            CostShape.Late => Shaped(
                new PiecewiseShape<T>(
                    [T.Min(due, T.Zero), due + T.One],
                    [
                        [T.Zero],
                        [T.Of(model.Jobs[job].Weight * scale)],
                    ]
                )
            ),
            _ => Shaped(new CustomShape<T>(model, job, scaling.TicksPerUnit, scale)),
        };

    private Curve<T> FromPieces(Piece[] pieces, Rational scale)
    {
        (Rational knee, Rational[] last) = pieces[^1];
        bool simple = last.Length <= 3 && pieces.Length == 1;
        if (last.Length <= 3 && pieces is [{ Polynomial: [var flat] }, _])
        {
            // Where the two meet, the shared tick may have gone to either piece.
            knee -= Polynomial.At(last, knee) == flat ? 0 : 1;
            simple = Polynomial.At(last, knee) == flat;
        }

        if (simple && (last.Length == 1 || last[^1].Sign > 0) && knee < scaling.Horizon)
        {
            return new(Coefficient(2), Coefficient(1), Coefficient(0), T.Of(knee));
        }

        return Shaped(
            new PiecewiseShape<T>(
                Array.ConvertAll(pieces, piece => T.Of(piece.From)),
                Array.ConvertAll(pieces, piece =>
                    Array.ConvertAll(piece.Polynomial, coefficient => T.Of(coefficient * scale))
                )
            )
        );

        T Coefficient(int power) => power < last.Length ? T.Of(last[power] * scale) : T.Zero;
    }
}
