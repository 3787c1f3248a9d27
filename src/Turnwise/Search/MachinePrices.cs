using Turnwise.Numbers;

namespace Turnwise.Search;

/// <summary>
/// A Lagrangian bound for a sum of costs. The rule "the work done by x fits before x" is replaced, at a grid of times,
/// by a price on that work; then each agent or job chooses alone. Any prices give a true bound. Good ones are found in
/// floating point, and the bound is then worked out exactly.
/// </summary>
internal abstract class MachinePrices<T>
    where T : struct, IInteger<T>
{
    protected const int Rounds = 1500;

    private readonly Rational _every,
        _stop;
    private readonly double _size;

    protected MachinePrices(Instance<T> instance, int times)
    {
        (Instance, Times, Step) = (instance, times, (instance.Horizon / T.Of(times)) + T.One);

        // Times l, with each job's share of a maintenance: p*l + t*count fits within x*l + t*(l - used).
        (_every, _stop) = instance.Model.Wear.HasInterval
            ? (instance.Model.Wear.Every, instance.Maintenance.AsRational)
            : ((Rational)1, (Rational)0);
        Loads =
        [
            .. instance.Duration.Select(
                (duration, job) => (duration.AsRational * _every) + (_stop * instance.Count[job])
            ),
        ];
        _size = (double)Capacity(times - 1);
    }

    protected Instance<T> Instance { get; }

    protected int Times { get; }

    protected T Step { get; }

    protected Rational[] Loads { get; }

    /// <summary>A job's load as a part of the machine's whole capacity.</summary>
    protected float Share(int job) => (float)((double)Loads[job] / _size);

    /// <summary>The first time of the grid that is not before an end, or <see cref="Times"/>.</summary>
    protected int Slot(T end) => Math.Min(Times, (int)(T.Max(T.Zero, end - T.One) / Step).AsLong);

    /// <summary>Lets everyone choose, given the price of a share in each slot. Adds up the shares by slot, and returns the outlay.</summary>
    protected abstract double Choose(float[] price, double[] shares, int round);

    /// <summary>At most the least outlay, given the price of a load in each slot as a whole number of units. Null where time ran out.</summary>
    protected abstract Rational? LeastOutlay(Rational[] price, Rational unit, SearchBudget budget);

    /// <summary>A lower bound on the sum, given its best known value.</summary>
    protected Rational? Bound(double target, SearchBudget budget)
    {
        double[] prices = FindPrices(target, budget.Share(0.7));
        if (!prices.All(double.IsFinite) || prices.Max() <= 0)
        {
            return null;
        }

        // Whole prices keep the exact sums in machine words.
        int shift = 16 - Math.ILogB(prices.Max());
        Rational unit = shift > 0 ? 1 / Rational.Pow(2, shift) : Rational.Pow(2, -shift),
            refund = 0;
        var from = new Rational[Times + 1];
        for (int x = Times - 1; x >= 0; x--)
        {
            Rational price = (long)Math.ScaleB(prices[x], shift);
            from[x] = from[x + 1] + price;
            refund += price * Capacity(x) * unit;
        }

        return LeastOutlay(from, unit, budget) - refund;
    }

    private Rational Capacity(int x) =>
        (Step.AsRational * (x + 1) * _every) + (_stop * (_every - Instance.Model.Wear.Used));

    /// <summary>Subgradient steps towards the target.</summary>
    private double[] FindPrices(double target, SearchBudget budget)
    {
        double[] room = [.. Enumerable.Range(0, Times).Select(x => (double)Capacity(x) / _size)],
            prices = new double[Times],
            best = new double[Times],
            shares = new double[Times],
            direction = new double[Times];
        var from = new float[Times];
        (double highest, double pace) = (double.NegativeInfinity, 0.5);
        for (int round = 1, idle = 0; round <= Rounds && !budget.IsSpent; round++)
        {
            double value = 0,
                sofar = 0;
            for (int x = Times - 1; x >= 0; x--)
            {
                (from[x], shares[x]) = ((float)(sofar += prices[x]), 0);
                value -= prices[x] * room[x];
            }

            if ((value += Choose(from, shares, round)) > highest)
            {
                (highest, idle) = (value, 0);
                prices.CopyTo(best, 0);
            }
            else if (++idle % 30 == 0)
            {
                pace *= 0.7;
            }

            (double norm, sofar) = (1e-18, 0);
            for (int x = 0; x < Times; x++)
            {
                // Some of the last direction is kept, which damps the zigzag of plain subgradients.
                direction[x] = (0.7 * direction[x]) + (0.3 * ((sofar += shares[x]) - room[x]));
                direction[x] = prices[x] == 0 ? Math.Max(0, direction[x]) : direction[x];
                norm += direction[x] * direction[x];
            }

            for (int x = 0; x < Times; x++)
            {
                prices[x] = Math.Max(0, prices[x] + (pace * 0.3 * Math.Max(0, target - highest) / norm * direction[x]));
            }
        }

        return [.. best.Select(price => price / _size)];
    }
}
