using Turnwise.Numbers;
using Turnwise.Objectives;
using Turnwise.Search;

namespace Turnwise.Sequencing;

/// <summary>The bound for a linear goal over summed costs: each job chooses when it ends. Changeovers are left out.</summary>
internal sealed class JobPrices<T>(ShopFloor<T> floor, Goal goal, T[] low, T[] high)
    : MachinePrices<T>(floor.Instance, times: 256)
    where T : struct, IInteger<T>
{
    private const int MaxJobs = 20_000;

    private readonly (int First, float Share, float[] Costs)[] _choices = new (int, float, float[])[
        floor.Instance.Jobs
    ];

    public static bool Covers(Instance<T> instance, Goal goal) =>
        instance.Jobs <= MaxJobs
        && goal.Coefficients is { } factors
        && Array.TrueForAll(factors, factor => factor.Sign >= 0)
        && goal.Used.Any(instance.IsSummed);

    /// <summary>A lower bound on the goal, given its best known value.</summary>
    public Rational? Bound(Rational best, SearchBudget budget)
    {
        for (int job = 0; job < _choices.Length; job++)
        {
            if (budget.IsSpent)
            {
                return null;
            }

            double factor = (double)Factor(job);
            _choices[job] = (
                Slot(Earliest(job)),
                Share(job),
                [.. Slots(job).Select(slot => (float)(factor * Excess(job, slot).AsDouble))]
            );
        }

        // An agent whose cost is its largest adds only its own lower bound.
        Rational fixedPart = goal.At(
            Instance.Costs([.. low.Select((bound, agent) => Instance.IsSummed(agent) ? Instance.Least[agent] : bound)])
        );
        return fixedPart + Bound((double)(best - fixedPart), budget) is { } bound
            ? Instance.RoundUp(goal, bound)
            : null;
    }

    protected override double Choose(float[] price, double[] shares, int round)
    {
        double total = 0;
        foreach ((int first, float share, float[] costs) in _choices)
        {
            (int pick, float least) = (0, float.PositiveInfinity);
            for (int i = 0; i < costs.Length; i++)
            {
                float outlay = costs[i] + (share * price[first + i]);
                (pick, least) = outlay < least ? (i, outlay) : (pick, least);
            }

            shares[first + pick] += share;
            total += least;
        }

        return total;
    }

    protected override Rational? LeastOutlay(Rational[] price, Rational unit, SearchBudget budget)
    {
        Rational total = 0;
        for (int job = 0; job < _choices.Length; job++)
        {
            if (budget.IsSpent)
            {
                return null;
            }

            Rational factor = Factor(job) / unit;
            total += Slots(job).Min(slot => (factor * Excess(job, slot).AsRational) + (Loads[job] * price[slot]));
        }

        return total * unit;
    }

    private T Earliest(int job) => floor.WorkRelease[job] + Instance.Duration[job];

    private IEnumerable<int> Slots(int job)
    {
        int first = Slot(Earliest(job)),
            last = Slot(Instance.Deadline(job, high[Instance.Agent[job]]));
        return Enumerable.Range(first, Math.Max(1, last - first + 1));
    }

    private Rational Factor(int job) =>
        Instance.Agent[job] is int agent && Instance.IsSummed(agent)
            ? goal.Coefficients![agent] / Instance.Scales[agent]
            : 0;

    /// <summary>The least that a job adds to its agent's least cost, if it ends in a slot.</summary>
    private T Excess(int job, int slot)
    {
        T end = Instance.ClockAt(T.Max(Earliest(job), slot == 0 ? T.Zero : (Step * T.Of(slot)) + T.One));
        return Instance.Counts[job] ? Instance.Curves[job].At(end) - Instance.Least[Instance.Agent[job]] : T.Zero;
    }
}
