using Turnwise.Formulas;
using Turnwise.Numbers;
using Turnwise.Problems;

namespace Turnwise.Scaled;

/// <summary>Makes each job's <see cref="CostCurve{T}"/> from its <see cref="Cost"/>.</summary>
internal sealed class CostCurveFactory<T>(ResolvedProblem problem, Scaling scaling)
    where T : struct, IInteger<T>
{
    private const int CoefficientsOfParabola = 3;

    /// <summary>By agent: the scaled cost of one tick, at a weight of 1.</summary>
    private readonly Rational[] _costPerTick = Array.ConvertAll(scaling.CostScales, scale =>
        scale / scaling.TicksPerUnit
    );

    /// <summary>The curve of a job that has a cost, given its due date in ticks.</summary>
    public CostCurve<T> Create(int job, T due)
    {
        Rational scale = scaling.CostScales[problem.Agents.OfJob[job]];
        return problem.CostOf(job).Shape switch
        {
            CostShape.Tardiness => Line(job, zeroAt: due, knee: due),
            CostShape.Lateness => Line(job, zeroAt: due, knee: T.Zero),
            CostShape.Completion => Line(job, zeroAt: T.Zero, knee: T.Zero),
            CostShape.UnitPenalty => StepAfter(due, T.Of(problem.Jobs[job].Weight * scale)),
            CostShape.Formula => FromPieces(scaling.PiecesOf(job), scale),
            _ => FromFunction(new CustomCost<T>(problem, job, scaling)),
        };
    }

    private static CostCurve<T> FromFunction(ICostFunction<T> function) => new() { Function = function };

    private static CostCurve<T> StepAfter(T due, T height) =>
        FromFunction(
            new PiecewiseCost<T>(
                [T.Min(due, T.Zero), due + T.One],
                [
                    [T.Zero],
                    [height],
                ]
            )
        );

    /// <summary>The tick from which the last piece holds, if the cost is flat before it.</summary>
    private static Rational? FindKnee(Piece[] pieces)
    {
        Piece last = pieces[^1];
        if (pieces.Length == 1)
        {
            return last.From;
        }

        if (pieces is not [{ Polynomial: [Rational flat] }, _])
        {
            return null;
        }

        // The tick at which the two meet may have gone to either piece.
        if (Polynomial.At(last.Polynomial, last.From) == flat)
        {
            return last.From;
        }

        return Polynomial.At(last.Polynomial, last.From - 1) == flat ? last.From - 1 : null;
    }

    private static T[] ScaleCoefficients(Rational[] polynomial, Rational scale) =>
        Array.ConvertAll(polynomial, coefficient => T.Of(coefficient * scale));

    private CostCurve<T> Line(int job, T zeroAt, T knee)
    {
        T slope = T.Of(problem.Jobs[job].Weight * _costPerTick[problem.Agents.OfJob[job]]);
        return new CostCurve<T>(Square: T.Zero, slope, Offset: -slope * zeroAt, knee);
    }

    private CostCurve<T> FromPieces(Piece[] pieces, Rational scale)
    {
        Rational[] last = pieces[^1].Polynomial;
        bool invertsInClosedForm = last.Length == 1 || (last.Length <= CoefficientsOfParabola && last[^1].Sign > 0);
        if (invertsInClosedForm && FindKnee(pieces) is { } knee && knee < scaling.HorizonTicks)
        {
            return new CostCurve<T>(
                Square: Coefficient(last, power: 2, scale),
                Slope: Coefficient(last, power: 1, scale),
                Offset: Coefficient(last, power: 0, scale),
                T.Of(knee)
            );
        }

        return AsPiecewise(pieces, scale);
    }

    private static T Coefficient(Rational[] polynomial, int power, Rational scale) =>
        power < polynomial.Length ? T.Of(polynomial[power] * scale) : T.Zero;

    private static CostCurve<T> AsPiecewise(Piece[] pieces, Rational scale)
    {
        T[] starts = Array.ConvertAll(pieces, piece => T.Of(piece.From));
        T[][] polynomials = Array.ConvertAll(pieces, piece => ScaleCoefficients(piece.Polynomial, scale));
        return FromFunction(new PiecewiseCost<T>(starts, polynomials));
    }
}
