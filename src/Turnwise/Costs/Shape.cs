using Turnwise.Numbers;

namespace Turnwise.Costs;

/// <summary>A cost that has no closed-form inverse. It is flat before the job's earliest end.</summary>
internal abstract class Shape<T>
    where T : struct, IInteger<T>
{
    public abstract T At(T end);
}

/// <summary>Polynomial pieces with whole coefficients, from the constant up.</summary>
internal sealed class PiecewiseShape<T>(T[] starts, T[][] polynomials) : Shape<T>
    where T : struct, IInteger<T>
{
    public T[] Starts => starts;

    public T[][] Polynomials => polynomials;

    public override T At(T end)
    {
        end = T.Max(end, starts[0]);
        int piece = starts.Length - 1;
        while (starts[piece] > end)
        {
            piece--;
        }

        T[] polynomial = polynomials[piece];
        T value = polynomial[^1];
        for (int i = polynomial.Length - 2; i >= 0; i--)
        {
            value = (value * end) + polynomial[i];
        }

        return value;
    }
}

/// <summary>A user's own function. Each value is held to its step and to the two ends of its range.</summary>
internal sealed class CustomShape<T>(ResolvedProblem model, int job, Rational ticksPerUnit, Rational scale) : Shape<T>
    where T : struct, IInteger<T>
{
    private readonly Rational _least = model.CostOf(job).At(model.Jobs[job], model.Jobs[job].Duration);
    private readonly Rational _greatest = model.CostOf(job).At(model.Jobs[job], model.Horizon);

    public override T At(T end)
    {
        Cost cost = model.CostOf(job);
        Rational time = Rational.Max(
            model.Jobs[job].Duration,
            Rational.Min(model.Horizon, end.AsRational / ticksPerUnit)
        );
        Rational value = cost.At(model.Jobs[job], time);
        return !(value / cost.Step).IsInteger
                ? throw Refuse(
                    $"costs {value.Numerator}/{value.Denominator} at {time}, which is not a multiple of its cost's step, {cost.Step}"
                )
            : value < _least || value > _greatest
                ? throw Refuse(
                    $"has a cost that falls: {_least} at {model.Jobs[job].Duration}, {value} at {time} and {_greatest} at {model.Horizon}"
                )
            : T.Of(value * scale);
    }

    private InvalidProblemException Refuse(string complaint) =>
        model.Problem.List.Fault(job, nameof(Job.Cost), complaint);
}
