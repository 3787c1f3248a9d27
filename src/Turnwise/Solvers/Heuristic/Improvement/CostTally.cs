using System.Runtime.CompilerServices;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>What one job adds to a plan's rating.</summary>
/// <param name="Cost">Its cost above its agent's least.</param>
/// <param name="Breach">How far it breaks the rules.</param>
/// <param name="Strain">
/// Most moves leave a largest cost as it is, and the strain leads across those plateaus: it grows with every high cost
/// and every late end.
/// </param>
internal readonly record struct JobRating(double Cost, double Breach, double Strain);

/// <summary>
/// Adds up the jobs' ratings as they change. It works in floating point, which only steers the search: whatever that
/// finds is scored exactly before it counts.
/// </summary>
internal sealed class CostTally<T>
    where T : struct, IInteger<T>
{
    private readonly ScaledProblem<T> _problem;
    private readonly Goal[] _goals;

    /// <summary>By goal, the agents' factors where it is linear.</summary>
    private readonly double[]?[] _factors;
    private readonly AgentScale[] _scales;
    private readonly int[][] _jobsOfAgent;
    private readonly AgentTotal[] _totals;
    private readonly AgentTotal[] _savedTotals;
    private readonly double[] _unscaledCosts;
    private JobRating _sums;
    private JobRating _savedSums;

    public CostTally(ScaledProblem<T> problem, Goal[] goals, CostBox<T> box)
    {
        _problem = problem;
        _goals = goals;
        _factors = [.. goals.Select(goal => goal.Coefficients?.Select(factor => (double)factor).ToArray())];
        IEnumerable<int> agents = Enumerable.Range(0, problem.AgentCount);
        _scales = [.. agents.Select(agent => ScaleOf(agent, box))];
        ILookup<int, int> jobs = Enumerable
            .Range(0, problem.JobCount)
            .Where(job => problem.HasCost[job])
            .ToLookup(job => problem.AgentOf[job]);
        _jobsOfAgent = [.. agents.Select(agent => jobs[agent].ToArray())];
        _totals = new AgentTotal[problem.AgentCount];
        _savedTotals = new AgentTotal[problem.AgentCount];
        _unscaledCosts = new double[problem.AgentCount];
        Jobs = new JobRating[problem.JobCount];
        RuleWeight = problem.ClockHorizon.AsDouble + 1;
    }

    /// <summary>
    /// A rating has the breach, then the goals, then the strain. Lower is better, from left to right.
    /// </summary>
    public int RatingLength => _goals.Length + 2;

    public JobRating[] Jobs { get; }

    /// <summary>The breach of a rule that is not about time. It outweighs any one missed deadline.</summary>
    public double RuleWeight { get; }

    public void Clear()
    {
        Array.Clear(Jobs);
        Array.Clear(_totals);
        _sums = default;
    }

    /// <summary>The totals can be taken back to this point. The caller restores <see cref="Jobs"/>.</summary>
    public void Save()
    {
        _totals.CopyTo(_savedTotals, 0);
        _savedSums = _sums;
    }

    public void Restore()
    {
        _savedTotals.CopyTo(_totals, 0);
        _sums = _savedSums;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Update(int job, in TimedJob<T> run)
    {
        JobRating before = Jobs[job];
        double breach = run.BreaksRule ? RuleWeight + run.Overrun.AsDouble : run.Overrun.AsDouble;
        double strain = run.End.AsDouble;
        double cost = 0;
        if (_problem.HasCost[job])
        {
            int agent = _problem.AgentOf[job];
            ref readonly AgentScale scale = ref _scales[agent];
            ref AgentTotal total = ref _totals[agent];
            cost = _problem.Curves[job].At(T.Min(run.End, _problem.ClockHorizon)).AsDouble - scale.Least;
            if (scale.IsSummed)
            {
                total.Cost += cost - before.Cost;
            }
            else
            {
                double excess = double.MaxNative(0, cost + scale.Least - scale.Low) * scale.Unit;
                strain += excess * excess;
                total.MayBeTooHigh |= cost < before.Cost && before.Cost == total.Cost && total.Cost > 0;
                total.Cost = double.MaxNative(total.Cost, cost);
            }
        }

        Jobs[job] = new JobRating(cost, breach, strain);
        _sums = new JobRating(0, _sums.Breach + breach - before.Breach, _sums.Strain + strain - before.Strain);
    }

    public void Rate(Span<double> rating)
    {
        double breach = _sums.Breach;
        for (int agent = 0; agent < _totals.Length; agent++)
        {
            if (_totals[agent].MayBeTooHigh)
            {
                _totals[agent] = new AgentTotal { Cost = LargestCostOf(agent) };
            }

            ref readonly AgentScale scale = ref _scales[agent];
            double cost = scale.Least + _totals[agent].Cost;
            breach += double.MaxNative(0, cost - scale.High);
            _unscaledCosts[agent] = cost * scale.Unit;
        }

        rating[0] = breach;
        for (int rank = 0; rank < _goals.Length; rank++)
        {
            rating[rank + 1] = _factors[rank] is { } factors
                ? WeightedSum(factors)
                : _goals[rank].Estimate(_unscaledCosts);
        }

        rating[^1] = _sums.Strain;
    }

    private AgentScale ScaleOf(int agent, CostBox<T> box) =>
        new(
            _problem.LeastCosts[agent].AsDouble,
            box.Low[agent].AsDouble,
            box.High[agent].AsDouble,
            Unit: 1 / (double)_problem.CostScales[agent],
            _problem.IsSummed(agent)
        );

    private double LargestCostOf(int agent)
    {
        double largest = 0;
        foreach (int job in _jobsOfAgent[agent])
        {
            largest = double.MaxNative(largest, Jobs[job].Cost);
        }

        return largest;
    }

    private double WeightedSum(double[] factors)
    {
        double sum = 0;
        for (int agent = 0; agent < factors.Length; agent++)
        {
            sum += factors[agent] * _unscaledCosts[agent];
        }

        return sum;
    }

    /// <summary>Costs are scaled, and the unit is what 1 of them is worth.</summary>
    private readonly record struct AgentScale(double Least, double Low, double High, double Unit, bool IsSummed);

    private struct AgentTotal
    {
        /// <summary>Above the agent's least.</summary>
        public double Cost;

        /// <summary>A job that had the largest cost has become cheaper.</summary>
        public bool MayBeTooHigh;
    }
}
