using Turnwise.Numbers;

namespace Turnwise.Solvers.Bounds;

/// <summary>The part of a Lagrangian relaxation in which each agent, or each job, chooses alone.</summary>
internal interface ILagrangianSubproblem
{
    /// <summary>Solves it in floating point, and returns its value.</summary>
    /// <param name="prices">
    /// For each slot, the price of a share of the capacity that is needed by that slot's end; and last, zero.
    /// </param>
    /// <param name="usage">Starts at zero, and receives the shares that were chosen for each slot.</param>
    double SolveApproximately(float[] prices, double[] usage);

    /// <summary>At most its value, exactly. Null where time ran out.</summary>
    /// <param name="prices">For each slot and one more, the price of a load, as a whole number of units.</param>
    /// <param name="unit">What one unit of price is worth.</param>
    /// <param name="budget">The time for it.</param>
    Rational? BoundExactly(Rational[] prices, Rational unit, SearchBudget budget);
}

/// <summary>
/// A Lagrangian lower bound on a sum of costs (after Fisher 1981). The capacity constraints of a
/// <see cref="CapacityGrid{T}"/> are replaced by multipliers, and any multipliers give a true bound. Good ones are
/// found by subgradient steps in floating point, and the bound is then worked out exactly.
/// </summary>
internal sealed class LagrangianBound<T>(CapacityGrid<T> grid, ILagrangianSubproblem subproblem)
    where T : struct, IInteger<T>
{
    public const int MaxIterations = 1500;

    // The share of the time for finding multipliers. The rest is for the exact bound.
    private const double SubgradientShare = 0.7;

    // Polyak's step, times a factor that falls whenever so many iterations have brought nothing.
    private const double InitialStepFactor = 0.15;
    private const double StepDecay = 0.7;
    private const int IdleIterationsPerDecay = 30;

    // The part of the last direction that is kept, which damps the zigzag of plain subgradients.
    private const double Deflection = 0.7;

    // Multipliers are rounded to so many bits, which keeps the exact sums in machine words.
    private const int MultiplierBits = 16;

    private readonly int _slots = grid.SlotCount;

    /// <summary>Null where no useful multipliers were found in time.</summary>
    /// <param name="bestKnown">The sum's best known value, which the steps aim at.</param>
    /// <param name="budget">The time for it.</param>
    public Rational? Compute(double bestKnown, SearchBudget budget)
    {
        double[] multipliers = FindMultipliers(bestKnown, budget.Share(SubgradientShare));
        if (!multipliers.All(double.IsFinite) || multipliers.Max() <= 0)
        {
            return null;
        }

        int shift = MultiplierBits - Math.ILogB(multipliers.Max());
        Rational unit = shift > 0 ? 1 / Rational.Pow(2, shift) : Rational.Pow(2, -shift);
        var prices = new Rational[_slots + 1];
        Rational valueOfCapacity = 0;
        for (int slot = _slots - 1; slot >= 0; slot--)
        {
            Rational multiplier = (long)Math.ScaleB(multipliers[slot], shift);
            prices[slot] = grid.StartsMachine(slot + 1) ? multiplier : prices[slot + 1] + multiplier;
            valueOfCapacity += multiplier * grid.CapacityUpTo(slot) * unit;
        }

        return subproblem.BoundExactly(prices, unit, budget) - valueOfCapacity;
    }

    /// <summary>The best multipliers found, for each unit of load.</summary>
    private double[] FindMultipliers(double bestKnown, SearchBudget budget)
    {
        double[] capacity =
        [
            .. Enumerable.Range(0, _slots).Select(slot => (double)grid.CapacityUpTo(slot) / grid.TotalCapacityAt(slot)),
        ];
        var multipliers = new double[_slots];
        var bestMultipliers = new double[_slots];
        var usage = new double[_slots + 1];
        var direction = new double[_slots];
        double bestValue = double.NegativeInfinity;
        double stepFactor = InitialStepFactor;
        int idleIterations = 0;
        for (int iteration = 0; iteration < MaxIterations && !budget.IsSpent; iteration++)
        {
            double value = DualValue(multipliers, capacity, usage);
            if (value > bestValue)
            {
                bestValue = value;
                idleIterations = 0;
                multipliers.CopyTo(bestMultipliers, 0);
            }
            else
            {
                idleIterations++;
                stepFactor *= idleIterations % IdleIterationsPerDecay == 0 ? StepDecay : 1;
            }

            double squaredNorm = UpdateDirection(direction, multipliers, capacity, usage);
            double step = stepFactor * Math.Max(0, bestKnown - bestValue) / squaredNorm;
            for (int slot = 0; slot < _slots; slot++)
            {
                multipliers[slot] = Math.Max(0, multipliers[slot] + (step * direction[slot]));
            }
        }

        return [.. bestMultipliers.Select((multiplier, slot) => multiplier / grid.TotalCapacityAt(slot))];
    }

    private double DualValue(double[] multipliers, double[] capacity, double[] usage)
    {
        // A job that ends in a slot uses the capacity up to that slot, and up to every later one.
        var prices = new float[_slots + 1];
        double price = 0;
        double valueOfCapacity = 0;
        for (int slot = _slots - 1; slot >= 0; slot--)
        {
            price = grid.StartsMachine(slot + 1) ? multipliers[slot] : price + multipliers[slot];
            prices[slot] = (float)price;
            valueOfCapacity += multipliers[slot] * capacity[slot];
        }

        Array.Clear(usage);
        return subproblem.SolveApproximately(prices, usage) - valueOfCapacity;
    }

    /// <summary>Returns the new direction's squared length, kept above zero.</summary>
    private double UpdateDirection(double[] direction, double[] multipliers, double[] capacity, double[] usage)
    {
        double squaredNorm = 1e-18;
        double usedSoFar = 0;
        for (int slot = 0; slot < _slots; slot++)
        {
            usedSoFar = grid.StartsMachine(slot) ? usage[slot] : usedSoFar + usage[slot];
            double subgradient = usedSoFar - capacity[slot];
            direction[slot] = (Deflection * direction[slot]) + ((1 - Deflection) * subgradient);
            if (multipliers[slot] == 0)
            {
                direction[slot] = Math.Max(0, direction[slot]);
            }

            squaredNorm += direction[slot] * direction[slot];
        }

        return squaredNorm;
    }
}
