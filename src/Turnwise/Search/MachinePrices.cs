using System.Numerics;
using Turnwise.Numbers;

namespace Turnwise.Search;

/// <summary>
/// A Lagrangian bound for a weighted sum of many agents' costs. The rule "the work needed by x fits before x" is
/// replaced, at a grid of times, by a price on that work; then each agent chooses its bound alone. Any prices give a
/// true bound. Good ones are found in floating point, and the bound is then worked out exactly.
/// </summary>
internal sealed class MachinePrices<T> where T : struct, IWhole<T>
{
    public const int MaxAgents = 2000;
    private const int Times = 128, Choices = 96, Rounds = 1500, Refinements = 200;

    private readonly Instance<T> _instance;
    private readonly T[] _low, _high;
    private readonly Rational[] _factors, _loads;
    private readonly int[][] _jobs;
    private readonly T _step;
    private readonly Rational _every;

    public MachinePrices(Instance<T> instance, Rational[] coefficients, T[] low, T[] high)
    {
        (_instance, _low, _high) = (instance, low, high);
        _factors = [.. coefficients.Select((coefficient, agent) => coefficient / instance.Scales[agent])];
        ILookup<int, int> byAgent = Enumerable.Range(0, instance.Jobs).ToLookup(job => instance.Agent[job]);
        _jobs = [.. Enumerable.Range(0, low.Length).Select(agent => byAgent[agent].ToArray())];
        _step = (instance.Horizon / T.Of(Times)) + T.One;

        // Times l, with each job's share of a maintenance: p*l + t*count fits within x*l + t*(l - used).
        _every = instance.Model.Wear.HasInterval ? instance.Model.Wear.Every : 1;
        _loads = [.. instance.Duration.Select((duration, job) => (duration.AsRational * _every) + (Stop * instance.Count[job]))];
    }

    private Rational Stop => _instance.Model.Wear.HasInterval ? _instance.Maintenance.AsRational : 0;

    /// <summary>A lower bound on the sum, given its best known value. The agents' choices along the way go to <paramref name="wish"/>.</summary>
    public Rational? Bound(T[] best, Action<T[]> wish, Budget budget)
    {
        double target = (double)best.Select((bound, agent) => _factors[agent] * bound.AsRational).Aggregate((sum, term) => sum + term);
        double[] prices = FindPrices(target, wish, budget);
        if (!prices.All(double.IsFinite) || prices.Max() <= 0)
        {
            return null;
        }

        // Whole prices keep the exact sums in machine words.
        int shift = 16 - Math.ILogB(prices.Max());
        Rational unit = shift > 0 ? 1 / Rational.Pow(2, shift) : Rational.Pow(2, -shift), bound = 0;
        var from = new Rational[Times + 1];
        for (int x = Times - 1; x >= 0; x--)
        {
            Rational price = (long)Math.ScaleB(prices[x], shift);
            from[x] = from[x + 1] + price;
            bound -= price * Capacity(x) * unit;
        }

        for (int agent = 0; agent < _jobs.Length; agent++)
        {
            bound += LeastOutlay(agent, from, unit, budget);
        }

        return bound;
    }

    private Rational Capacity(int x) => (_step.AsRational * (x + 1) * _every) + (Stop * (_every - _instance.Model.Wear.Used));

    /// <summary>The first time of the grid by which the job is needed, or <see cref="Times"/>.</summary>
    private int Slot(int job, T bound) => Math.Min(Times, (int)(T.Max(T.Zero, _instance.Deadline(job, bound) - T.One) / _step).AsLong);

    /// <summary>Subgradient steps on a table of each agent's load at a few bounds, which lie closer together near its least.</summary>
    private double[] FindPrices(double target, Action<T[]> wish, Budget budget)
    {
        int agents = _jobs.Length;
        var bounds = new T[agents * Choices];
        var costs = new double[bounds.Length];
        var loads = new float[bounds.Length][];
        double size = (double)Capacity(Times - 1);
        for (int choice = 0; choice < bounds.Length; choice++)
        {
            if (budget.IsSpent)
            {
                return [0];
            }

            int agent = choice / Choices;
            bounds[choice] = _low[agent] + T.Of(((_high[agent] - _low[agent]).AsRational * Rational.Pow((Rational)(choice % Choices) / (Choices - 1), 2)).Floor());
            costs[choice] = (double)(_factors[agent] * bounds[choice].AsRational);
            loads[choice] = new float[Times + 1];
            Array.ForEach(_jobs[agent], job => loads[choice][Slot(job, bounds[choice])] += (float)((double)_loads[job] / size));
        }

        double[] room = [.. Enumerable.Range(0, Times).Select(x => (double)Capacity(x) / size)], prices = new double[Times], best = new double[Times], excess = new double[Times], direction = new double[Times];
        var from = new float[Times];
        var chosen = new T[agents];
        (double highest, double pace) = (double.NegativeInfinity, 0.5);
        for (int round = 1, idle = 0; round <= Rounds && !budget.IsSpent; round++)
        {
            double value = 0, later = 0;
            for (int x = Times - 1; x >= 0; x--)
            {
                (from[x], excess[x]) = ((float)(later += prices[x]), 0);
                value -= prices[x] * room[x];
            }

            for (int agent = 0; agent < agents; agent++)
            {
                (int pick, double least) = (agent * Choices, double.PositiveInfinity);
                for (int choice = agent * Choices; choice < (agent + 1) * Choices; choice++)
                {
                    double outlay = costs[choice] + Dot(loads[choice], from);
                    (pick, least) = outlay < least ? (choice, outlay) : (pick, least);
                }

                (chosen[agent], value, later) = (bounds[pick], value + least, 0);
                for (int x = 0; x < Times; x++)
                {
                    excess[x] += later += loads[pick][x];
                }
            }

            if (value > highest)
            {
                (highest, idle) = (value, 0);
                prices.CopyTo(best, 0);
            }
            else if (++idle % 30 == 0)
            {
                pace *= 0.7;
            }

            if (round % (Rounds / 12) == 0)
            {
                wish(chosen);
            }

            double norm = 1e-18;
            for (int x = 0; x < Times; x++)
            {
                // Some of the last direction is kept, which damps the zigzag of plain subgradients.
                direction[x] = (0.7 * direction[x]) + (0.3 * (excess[x] - room[x]));
                direction[x] = prices[x] == 0 ? Math.Max(0, direction[x]) : direction[x];
                norm += direction[x] * direction[x];
            }

            for (int x = 0; x < Times; x++)
            {
                prices[x] = Math.Max(0, prices[x] + (pace * 0.3 * Math.Max(0, target - highest) / norm * direction[x]));
            }
        }

        return [.. best.Select(price => price / size)];
    }

    private static float Dot(float[] left, float[] right)
    {
        Vector<float> sum = Vector<float>.Zero;
        for (int i = 0; i < Times; i += Vector<float>.Count)
        {
            sum += new Vector<float>(left, i) * new Vector<float>(right, i);
        }

        return Vector.Sum(sum);
    }

    /// <summary>
    /// At most the least that an agent can pay in cost and prices. Over a range of bounds the cost is least at one end
    /// and the prices at the other, and the cheapest range is halved for as long as it is worth it.
    /// </summary>
    private Rational LeastOutlay(int agent, Rational[] from, Rational unit, Budget budget)
    {
        var ranges = new PriorityQueue<(T Low, T High, Rational Paid), Rational>();
        Add(_low[agent], _high[agent], Paid(_high[agent]));
        for (int step = 0; step < Refinements && ranges.Peek() is var (low, high, paid) && low < high && !budget.IsSpent; step++)
        {
            T middle = Whole.Middle(low, high);
            ranges.Dequeue();
            Add(low, middle, Paid(middle));
            Add(middle + T.One, high, paid);
        }

        ranges.TryPeek(out _, out Rational least);
        return least;

        void Add(T low, T high, Rational paid) => ranges.Enqueue((low, high, paid), (_factors[agent] * low.AsRational) + paid);

        Rational Paid(T bound) => _jobs[agent].Aggregate((Rational)0, (sum, job) => sum + (_loads[job] * from[Slot(job, bound)])) * unit;
    }
}
