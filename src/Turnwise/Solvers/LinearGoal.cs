using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Solvers;

/// <summary>
/// A weighted sum of the agents' costs in machine words, for searches that value it millions of times. It counts whole
/// steps above the goal's value at the agents' least costs.
/// </summary>
internal sealed class LinearGoal<T>
    where T : struct, IInteger<T>
{
    /// <summary>No number of steps, and no time, is larger. That leaves room for sums and for exact doubles.</summary>
    public const long Largest = 1L << 50;

    private readonly T[] _leastCosts;
    private readonly Rational _leastValue;
    private readonly Rational _stepsPerUnit;

    private LinearGoal(ScaledProblem<T> problem, Goal goal, Rational stepsPerUnit, long[] factors)
    {
        _leastCosts = problem.LeastCosts;
        _leastValue = problem.ValueOf(goal, problem.LeastCosts);
        _stepsPerUnit = stepsPerUnit;
        Factors = factors;
    }

    /// <summary>By agent, the steps for 1 of its scaled cost.</summary>
    public long[] Factors { get; }

    /// <summary>Null where the goal is not linear, or the numbers are too large.</summary>
    public static LinearGoal<T>? Of(ScaledProblem<T> problem, Goal goal)
    {
        if (goal.Coefficients is not { } coefficients || coefficients.Any(coefficient => coefficient.Sign < 0))
        {
            return null;
        }

        Rational[] fractions =
        [
            .. coefficients.Select((coefficient, agent) => coefficient / problem.CostScales[agent]),
        ];
        Rational stepsPerUnit = fractions.Aggregate((Rational)1, (scale, fraction) => fraction.ScaleToInteger(scale));
        Rational size = problem.Machines.Max(machine => machine.Horizon).AsRational + problem.ClockHorizon.AsRational;
        for (int agent = 0; agent < fractions.Length; agent++)
        {
            Rational range = (problem.GreatestCosts[agent] - problem.LeastCosts[agent]).AsRational;
            size += ((fractions[agent] * stepsPerUnit) + 1) * (range + 1);
        }

        return size > Largest
            ? null
            : new LinearGoal<T>(
                problem,
                goal,
                stepsPerUnit,
                [.. fractions.Select(fraction => (long)(fraction * stepsPerUnit).Numerator)]
            );
    }

    public long StepsOf(int agent, T cost) => Factors[agent] * (cost - _leastCosts[agent]).AsLong;

    public long StepsOf(ReadOnlySpan<T> costs)
    {
        long steps = 0;
        for (int agent = 0; agent < costs.Length; agent++)
        {
            steps += StepsOf(agent, costs[agent]);
        }

        return steps;
    }

    public Rational ValueOf(long steps) => _leastValue + (steps / _stepsPerUnit);
}
