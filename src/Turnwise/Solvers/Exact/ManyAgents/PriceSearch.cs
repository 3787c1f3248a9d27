using System.Runtime.InteropServices;
using Turnwise.Numbers;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// Finds good prices for the rows of a <see cref="ReliefTable{T}"/> by subgradient steps in floating point. At given
/// prices each agent takes the raise that pays it best, and a row that is then short gets dearer.
/// </summary>
internal sealed class PriceSearch<T>(ReliefTable<T> table, long[] factors)
    where T : struct, IInteger<T>
{
    public const int MaxRows = 128;

    // Polyak's step, times a factor that falls whenever so many iterations have brought nothing.
    private const double InitialStepFactor = 0.3;
    private const double StepDecay = 0.6;
    private const int DecaysPerSearch = 5;

    // The part of the last direction that is kept, which damps the zigzag of plain subgradients.
    private const double Deflection = 0.7;
    private const double LeastSquaredNorm = 0.05;

    private readonly double[] _prices = new double[MaxRows];
    private readonly double[] _shortfalls = new double[MaxRows];
    private readonly double[] _direction = new double[MaxRows];

    /// <summary>By agent, the raise that it took at the last prices.</summary>
    public long[] Raises { get; } = new long[factors.Length];

    /// <summary>Starts from the rows' prices, and leaves the best there.</summary>
    /// <param name="room">The search ends once the bound is above this.</param>
    /// <param name="iterations">The most steps.</param>
    public void Run(long room, int iterations)
    {
        Span<PricedTime> rows = CollectionsMarshal.AsSpan(table.Rows);
        for (int row = 0; row < rows.Length; row++)
        {
            _prices[row] = rows[row].Price;
        }

        double best = double.NegativeInfinity;
        double stepFactor = InitialStepFactor;
        int idleIterations = 0;
        for (int iteration = 0; iteration < iterations && best <= room; iteration++)
        {
            double bound = LetAgentsChoose();
            idleIterations = bound > best ? 0 : idleIterations + 1;
            if (bound > best)
            {
                best = bound;
                for (int row = 0; row < rows.Length; row++)
                {
                    rows[row] = rows[row] with { Price = _prices[row] };
                }
            }
            else if (idleIterations % Math.Max(1, (int)Math.Sqrt(iterations * DecaysPerSearch) / 2) == 0)
            {
                stepFactor *= StepDecay;
            }

            Step(stepFactor * (room + 1 - best), iteration == 0 ? 0 : Deflection);
        }
    }

    /// <summary>Returns the bound at the current prices, and leaves each row's shortfall.</summary>
    private double LetAgentsChoose()
    {
        double bound = 0;
        for (int row = 0; row < table.Needs.Count; row++)
        {
            _shortfalls[row] = table.Needs[row];
            bound += _prices[row] * table.Needs[row];
        }

        double[] prices = _prices;
        for (int agent = 0; agent < factors.Length; agent++)
        {
            ReadOnlySpan<Relief> reliefs = table.ReliefsOf(agent);
            double factor = factors[agent];
            double income = 0;
            double leastOutlay = 0;
            int taken = 0;
            for (int index = 0; index < reliefs.Length; index++)
            {
                income += prices[reliefs[index].Row] * reliefs[index].Load;
                double outlay = (factor * reliefs[index].Raise) - income;
                if (outlay < leastOutlay)
                {
                    leastOutlay = outlay;
                    taken = index + 1;
                }
            }

            foreach (Relief relief in reliefs[..taken])
            {
                _shortfalls[relief.Row] -= relief.Load;
            }

            Raises[agent] = taken == 0 ? 0 : reliefs[taken - 1].Raise;
            bound += leastOutlay;
        }

        return bound;
    }

    /// <summary>Each row is measured in its own need, so that small overloads count as much as large ones.</summary>
    private void Step(double gain, double deflection)
    {
        ReadOnlySpan<long> needs = CollectionsMarshal.AsSpan(table.Needs);
        double squaredNorm = 0;
        for (int row = 0; row < needs.Length; row++)
        {
            double shortfall = _shortfalls[row] / Math.Max(1, needs[row]);
            double direction = (deflection * _direction[row]) + ((1 - deflection) * shortfall);
            _direction[row] = _prices[row] <= 0 && direction < 0 ? 0 : direction;
            squaredNorm += _direction[row] * _direction[row];
        }

        double step = gain / Math.Max(squaredNorm, LeastSquaredNorm);
        for (int row = 0; row < needs.Length; row++)
        {
            _prices[row] = Math.Max(0, _prices[row] + (step * _direction[row] / Math.Max(1, needs[row])));
        }
    }
}
