using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.Solvers.Bounds;

/// <summary>
/// The <see cref="LagrangianBound{T}"/> for a linear goal over summed costs. Each job chooses the slot in which it
/// ends, and pays its cost there and the price of its load. Changeovers are left out.
/// </summary>
internal sealed class JobLagrangianBound<T>(ScheduleDecoder<T> decoder, Goal goal, CostBox<T> box)
    : ILagrangianSubproblem
    where T : struct, IInteger<T>
{
    private const int MaxJobs = 20_000;
    private const int SlotCount = 256;

    private readonly ScaledProblem<T> _problem = decoder.Problem;
    private readonly CapacityGrid<T> _grid = new(decoder.Problem.Machines[0], SlotCount);
    private readonly List<JobChoices> _choices = [];

    public static bool Covers(ScaledProblem<T> problem, Goal goal) =>
        problem.JobCount <= MaxJobs
        && goal.Coefficients is { } coefficients
        && coefficients.All(coefficient => coefficient.Sign >= 0)
        && goal.UsedAgents.Any(problem.IsSummed);

    /// <summary>A lower bound on the goal, given its best known value. Null where time ran out.</summary>
    public Rational? Compute(Rational bestKnown, SearchBudget budget)
    {
        for (int job = 0; job < _problem.JobCount; job++)
        {
            if (budget.IsSpent)
            {
                return null;
            }

            double factor = (double)FactorOf(job);
            float[] costs = [.. SlotsOf(job).Select(slot => (float)(factor * ExtraCost(job, slot).AsDouble))];
            _choices.Add(
                new JobChoices(_grid.SlotOf(EarliestEnd(job)), _grid.ShareOf(_problem.Modes[job].Load), costs)
            );
        }

        // An agent whose cost is its largest adds only its own lower bound.
        T[] baseCosts =
        [
            .. box.Low.Select((low, agent) => _problem.IsSummed(agent) ? _problem.LeastCosts[agent] : low),
        ];
        Rational baseValue = _problem.ValueOf(goal, baseCosts);
        Rational? extra = new LagrangianBound<T>(_grid, this).Compute((double)(bestKnown - baseValue), budget);
        return extra is null ? null : _problem.RoundUp(goal, baseValue + extra.Value);
    }

    public double SolveApproximately(float[] prices, double[] usage)
    {
        double total = 0;
        foreach (JobChoices job in _choices)
        {
            int chosen = 0;
            float leastOutlay = float.PositiveInfinity;
            for (int i = 0; i < job.Costs.Length; i++)
            {
                float outlay = job.Costs[i] + (job.Share * prices[job.FirstSlot + i]);
                if (outlay < leastOutlay)
                {
                    chosen = i;
                    leastOutlay = outlay;
                }
            }

            usage[job.FirstSlot + chosen] += job.Share;
            total += leastOutlay;
        }

        return total;
    }

    public Rational? BoundExactly(Rational[] prices, Rational unit, SearchBudget budget)
    {
        Rational total = 0;
        for (int job = 0; job < _problem.JobCount; job++)
        {
            if (budget.IsSpent)
            {
                return null;
            }

            Rational factor = FactorOf(job) / unit;
            Rational load = _grid.LoadOf(_problem.Modes[job].Load);
            total += SlotsOf(job).Min(slot => (factor * ExtraCost(job, slot).AsRational) + (load * prices[slot]));
        }

        return total * unit;
    }

    private T EarliestEnd(int job) => decoder.Releases[job].Work + _problem.Modes[job].Duration;

    private IEnumerable<int> SlotsOf(int job)
    {
        int first = _grid.SlotOf(EarliestEnd(job));
        int last = _grid.SlotOf(_problem.Deadline(_problem.Modes[job], box.High[_problem.AgentOf[job]]));
        return Enumerable.Range(first, Math.Max(1, last - first + 1));
    }

    private Rational FactorOf(int job)
    {
        int agent = _problem.AgentOf[job];
        bool counts = _problem.IsSummed(agent) && goal.Coefficients is not null;
        return counts ? goal.Coefficients![agent] / _problem.CostScales[agent] : 0;
    }

    /// <summary>The least that a job adds to its agent's least cost, if it ends in a slot.</summary>
    private T ExtraCost(int job, int slot)
    {
        if (!_problem.HasCost[job])
        {
            return T.Zero;
        }

        T firstTick = slot == 0 ? T.Zero : (_grid.SlotLength * T.Of(slot)) + T.One;
        T end = _problem.Machines[0].ClockAt(T.Max(EarliestEnd(job), firstTick));
        return _problem.Curves[job].At(end) - _problem.LeastCosts[_problem.AgentOf[job]];
    }

    /// <summary>A job's cost in each slot that it may end in, from the first, and its share of the capacity.</summary>
    private sealed record JobChoices(int FirstSlot, float Share, float[] Costs);
}
