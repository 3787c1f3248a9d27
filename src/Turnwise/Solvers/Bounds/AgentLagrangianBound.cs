using System.Numerics;
using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Bounds;

/// <summary>
/// The <see cref="LagrangianBound{T}"/> for a weighted sum of many agents' largest costs. Each agent chooses its own
/// bound, and pays for the capacity that its jobs need by the deadlines which follow from it.
/// </summary>
internal sealed class AgentLagrangianBound<T> : ILagrangianSubproblem
    where T : struct, IInteger<T>
{
    public const int MaxAgents = 2000;

    private const int SlotsPerMachine = 128;
    private const int MaxSlots = 512;
    private const int CandidatesPerAgent = 96;
    private const int MaxHalvingsPerAgent = 200;
    private const int IterationsPerSuggestion = LagrangianBound<T>.MaxIterations / 12;

    private readonly ScaledProblem<T> _problem;
    private readonly CostBox<T> _box;
    private readonly Action<T[]> _suggest;
    private readonly CapacityGrid<T> _grid;
    private readonly Rational[] _factors;
    private readonly Rational[] _loads;
    private readonly float[] _shares;
    private readonly ILookup<int, int> _jobsByAgent;
    private readonly List<Candidate[]> _candidatesByAgent = [];
    private int _iteration;

    /// <param name="problem">The problem.</param>
    /// <param name="coefficients">Each agent's factor in the sum.</param>
    /// <param name="box">The bounds that the agents choose from.</param>
    /// <param name="suggest">Given the agents' choices from time to time, which make good starts for a search.</param>
    public AgentLagrangianBound(ScaledProblem<T> problem, Rational[] coefficients, CostBox<T> box, Action<T[]> suggest)
    {
        _problem = problem;
        _box = box;
        _suggest = suggest;
        _grid = new CapacityGrid<T>(problem, SlotsPerMachine, MaxSlots);
        _factors = [.. coefficients.Select((coefficient, agent) => coefficient / problem.CostScales[agent])];
        _loads = Array.ConvertAll(problem.Modes, mode => _grid.LoadOf(mode));
        _shares = Array.ConvertAll(problem.Modes, mode => _grid.ShareOf(mode));
        _jobsByAgent = Enumerable.Range(0, problem.JobCount).ToLookup(job => problem.AgentOf[job]);
    }

    /// <summary>A lower bound on the sum, given the best known bounds. Null where time ran out.</summary>
    public Rational? Compute(T[] bestKnown, SearchBudget budget)
    {
        Rational bestSum = 0;
        for (int agent = 0; agent < _box.AgentCount; agent++)
        {
            if (CandidatesOf(agent, budget) is not { } candidates)
            {
                return null;
            }

            _candidatesByAgent.Add(candidates);
            bestSum += CostOf(agent, bestKnown[agent]);
        }

        return new LagrangianBound<T>(_grid, this).Compute((double)bestSum, budget);
    }

    public double SolveApproximately(float[] prices, double[] usage)
    {
        var chosenBounds = new T[_box.AgentCount];
        double total = 0;
        foreach ((int agent, Candidate[] candidates) in _candidatesByAgent.Index())
        {
            Candidate chosen = candidates[0];
            double leastOutlay = double.PositiveInfinity;
            foreach (Candidate candidate in candidates)
            {
                double outlay = candidate.Cost + Dot(prices, candidate.Usage);
                if (outlay < leastOutlay)
                {
                    chosen = candidate;
                    leastOutlay = outlay;
                }
            }

            chosenBounds[agent] = chosen.Bound;
            total += leastOutlay;
            for (int slot = 0; slot < _grid.SlotCount; slot++)
            {
                usage[slot] += chosen.Usage[slot];
            }
        }

        _iteration++;
        if (_iteration % IterationsPerSuggestion == 0)
        {
            _suggest(chosenBounds);
        }

        return total;
    }

    /// <summary>
    /// Over a range of bounds, the cost is least at the low end and the price of capacity at the high end, which bounds
    /// the range from below. Each agent's cheapest range is halved again and again.
    /// </summary>
    public Rational? BoundExactly(Rational[] prices, Rational unit, SearchBudget budget)
    {
        var rangesByAgent = new PriorityQueue<BoundRange, Rational>[_box.AgentCount];
        for (int agent = 0; agent < rangesByAgent.Length; agent++)
        {
            rangesByAgent[agent] = new PriorityQueue<BoundRange, Rational>();
            Add(agent, new BoundRange(_box.Low[agent], _box.High[agent], PriceAt(agent, _box.High[agent])));
        }

        // The agents take turns: the first halvings gain the most, and one agent left without any would sink the bound.
        for (int round = 0; round < MaxHalvingsPerAgent && !budget.IsSpent; round++)
        {
            for (int agent = 0; agent < rangesByAgent.Length; agent++)
            {
                HalveCheapestRange(agent);
            }
        }

        Rational total = 0;
        for (int agent = 0; agent < rangesByAgent.Length; agent++)
        {
            total += LeastOutlay(agent, rangesByAgent[agent].Peek());
        }

        return total;

        void HalveCheapestRange(int agent)
        {
            BoundRange range = rangesByAgent[agent].Peek();
            if (range.Low < range.High)
            {
                T middle = Integers.Middle(range.Low, range.High);
                rangesByAgent[agent].Dequeue();
                Add(agent, new BoundRange(range.Low, middle, PriceAt(agent, middle)));
                Add(agent, range with { Low = middle + T.One });
            }
        }

        void Add(int agent, BoundRange range) => rangesByAgent[agent].Enqueue(range, LeastOutlay(agent, range));

        Rational PriceAt(int agent, T bound)
        {
            Rational units = 0;
            foreach (int job in _jobsByAgent[agent])
            {
                units += _loads[job] * prices[SlotOf(job, bound)];
            }

            return units * unit;
        }
    }

    private static float Dot(float[] prices, float[] usage)
    {
        Vector<float> sum = Vector<float>.Zero;

        // The slots come in multiples of any vector's width, and the one past them has no price.
        for (int i = 0; i < prices.Length - 1; i += Vector<float>.Count)
        {
            sum += new Vector<float>(prices, i) * new Vector<float>(usage, i);
        }

        return Vector.Sum(sum);
    }

    private Rational CostOf(int agent, T bound) => _factors[agent] * bound.AsRational;

    private Rational LeastOutlay(int agent, BoundRange range) => CostOf(agent, range.Low) + range.PriceAtHigh;

    private int SlotOf(int job, T bound) =>
        _grid.SlotOf(_problem.Modes[job].Machine, _problem.Deadline(_problem.Modes[job], bound));

    /// <summary>
    /// The bounds that an agent chooses from, closer together near its least. Null where time ran out.
    /// </summary>
    private Candidate[]? CandidatesOf(int agent, SearchBudget budget)
    {
        var candidates = new Candidate[CandidatesPerAgent];
        Rational range = (_box.High[agent] - _box.Low[agent]).AsRational;
        for (int index = 0; index < candidates.Length; index++)
        {
            if (budget.IsSpent)
            {
                return null;
            }

            Rational position = (Rational)index / (CandidatesPerAgent - 1);
            T bound = _box.Low[agent] + T.Of((range * position * position).Floor());
            var usage = new float[_grid.SlotCount + 1];
            foreach (int job in _jobsByAgent[agent])
            {
                usage[SlotOf(job, bound)] += _shares[job];
            }

            candidates[index] = new Candidate(bound, (double)CostOf(agent, bound), usage);
        }

        return candidates;
    }

    /// <summary>A bound, what it adds to the sum, and the share of the capacity that it needs by each slot.</summary>
    private sealed record Candidate(T Bound, double Cost, float[] Usage);

    private readonly record struct BoundRange(T Low, T High, Rational PriceAtHigh);
}
