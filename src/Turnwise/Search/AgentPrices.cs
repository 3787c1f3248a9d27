using System.Numerics;
using Turnwise.Numbers;

namespace Turnwise.Search;

/// <summary>The bound for a weighted sum of many agents' largest costs: each agent chooses its own bound.</summary>
/// <param name="instance">The problem.</param>
/// <param name="coefficients">Each agent's factor in the sum.</param>
/// <param name="low">The least bounds.</param>
/// <param name="high">The greatest bounds.</param>
/// <param name="wish">Given the agents' choices from time to time, which make good starts for a search.</param>
internal sealed class AgentPrices<T>(Instance<T> instance, Rational[] coefficients, T[] low, T[] high, Action<T[]> wish)
    : MachinePrices<T>(instance, times: 128)
    where T : struct, IInteger<T>
{
    public const int MaxAgents = 2000;
    private const int Choices = 96,
        Refinements = 200;

    private readonly Rational[] _factors =
    [
        .. coefficients.Select((coefficient, agent) => coefficient / instance.Scales[agent]),
    ];
    private readonly ILookup<int, int> _jobs = Enumerable.Range(0, instance.Jobs).ToLookup(job => instance.Agent[job]);
    private readonly (T Bound, double Cost, float[] Shares)[] _choices = new (T, double, float[])[low.Length * Choices];

    /// <summary>A lower bound on the sum, given the best known bounds.</summary>
    public Rational? Bound(T[] best, SearchBudget budget)
    {
        for (int choice = 0; choice < _choices.Length; choice++)
        {
            if (budget.IsSpent)
            {
                return null;
            }

            // An agent's choices lie closer together near its least bound.
            (int agent, float[] shares) = (choice / Choices, new float[Times + 1]);
            T bound =
                low[agent]
                + T.Of(
                    (
                        (high[agent] - low[agent]).AsRational
                        * Rational.Pow((Rational)(choice % Choices) / (Choices - 1), 2)
                    ).Floor()
                );
            foreach (int job in _jobs[agent])
            {
                shares[Slot(Instance.Deadline(job, bound))] += Share(job);
            }

            _choices[choice] = (bound, (double)(_factors[agent] * bound.AsRational), shares);
        }

        return Bound(
            (double)
                best.Select((bound, agent) => _factors[agent] * bound.AsRational).Aggregate((sum, term) => sum + term),
            budget
        );
    }

    protected override double Choose(float[] price, double[] shares, int round)
    {
        var chosen = new T[low.Length];
        double total = 0;
        for (int agent = 0; agent < chosen.Length; agent++)
        {
            (int pick, double least) = (agent * Choices, double.PositiveInfinity);
            for (int choice = agent * Choices; choice < (agent + 1) * Choices; choice++)
            {
                double outlay = _choices[choice].Cost + Dot(price, _choices[choice].Shares);
                (pick, least) = outlay < least ? (choice, outlay) : (pick, least);
            }

            (chosen[agent], total) = (_choices[pick].Bound, total + least);
            for (int x = 0; x < Times; x++)
            {
                shares[x] += _choices[pick].Shares[x];
            }
        }

        if (round % (Rounds / 12) == 0)
        {
            wish(chosen);
        }

        return total;
    }

    /// <summary>Over a range of bounds the cost is least at one end and the prices at the other. Each agent's cheapest range is halved again and again.</summary>
    protected override Rational? LeastOutlay(Rational[] price, Rational unit, SearchBudget budget)
    {
        var ranges = new PriorityQueue<(T From, T To, Rational Paid), Rational>[low.Length];
        for (int agent = 0; agent < low.Length; agent++)
        {
            ranges[agent] = new();
            Add(agent, low[agent], high[agent], Paid(agent, high[agent]));
        }

        // The agents take turns: the first halvings gain the most, and one agent left without any would sink the bound.
        for (int step = 0; step < Refinements && !budget.IsSpent; step++)
        {
            for (int agent = 0; agent < low.Length; agent++)
            {
                if (ranges[agent].Peek() is var (from, to, paid) && from < to)
                {
                    T middle = Integers.Middle(from, to);
                    ranges[agent].Dequeue();
                    Add(agent, from, middle, Paid(agent, middle));
                    Add(agent, middle + T.One, to, paid);
                }
            }
        }

        return ranges.Aggregate((Rational)0, (sum, open) =>
            open.TryPeek(out _, out Rational least) ? sum + least : sum
        );

        void Add(int agent, T from, T to, Rational paid) =>
            ranges[agent].Enqueue((from, to, paid), (_factors[agent] * from.AsRational) + paid);

        Rational Paid(int agent, T bound) =>
            _jobs[agent]
                .Aggregate((Rational)0, (sum, job) => sum + (Loads[job] * price[Slot(Instance.Deadline(job, bound))]))
            * unit;
    }

    private static float Dot(float[] left, float[] right)
    {
        Vector<float> sum = Vector<float>.Zero;
        for (int i = 0; i < left.Length; i += Vector<float>.Count)
        {
            sum += new Vector<float>(left, i) * new Vector<float>(right, i);
        }

        return Vector.Sum(sum);
    }
}
