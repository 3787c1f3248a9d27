using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Bounds;

/// <summary>
/// The <see cref="LagrangianBound{T}"/> for a linear goal over summed costs, on the <see cref="Relaxation{T}"/>. Each
/// order chooses the slot in which it ends, and pays its cost there and the price of its load.
/// </summary>
internal sealed class JobLagrangianBound<T> : ILagrangianSubproblem
    where T : struct, IInteger<T>
{
    private const int MaxJobs = 20_000;
    private const int SlotsPerMachine = 256;
    private const int MaxSlots = 8192;

    private readonly ScaledProblem<T> _problem;
    private readonly TimeWindows<T> _windows;
    private readonly Goal _goal;
    private readonly CostBox<T> _box;
    private readonly CapacityGrid<T> _grid;

    /// <summary>The steps that bear their orders' costs, on the machines of the grid.</summary>
    private readonly int[] _jobs;
    private readonly List<JobChoices> _choices = [];

    public JobLagrangianBound(Relaxation<T> relaxation, TimeWindows<T> windows, Goal goal, CostBox<T> box)
    {
        _problem = relaxation.Problem;
        _windows = windows;
        _goal = goal;
        _box = box;
        _grid = new CapacityGrid<T>(_problem, SlotsPerMachine, MaxSlots);
        IEnumerable<int> lastSteps = Enumerable
            .Range(0, _problem.JobCount)
            .Where(_problem.Resolved.Stated.List.IsLastStep);
        _jobs =
        [
            .. lastSteps
                .Select(job => relaxation.CostBearers[job])
                .Where(job => _grid.Covers(_problem.Modes[job].Machine)),
        ];
    }

    public static bool Covers(ScaledProblem<T> problem, Goal goal) =>
        problem.JobCount <= MaxJobs
        && goal.Coefficients is { } coefficients
        && coefficients.All(coefficient => coefficient.Sign >= 0)
        && goal.UsedAgents.Any(problem.IsSummed);

    /// <summary>A lower bound on the goal, given its best known value. Null where time ran out.</summary>
    public Rational? Compute(Rational bestKnown, SearchBudget budget)
    {
        foreach (int job in _jobs)
        {
            if (budget.IsSpent)
            {
                return null;
            }

            double factor = (double)FactorOf(job);
            Option[] options = [.. OptionsOf(job)];
            _choices.Add(
                new JobChoices(
                    Array.ConvertAll(options, option => option.Slot),
                    Array.ConvertAll(options, option => (float)(factor * option.ExtraCost.AsDouble)),
                    _grid.ShareOf(_problem.Modes[job])
                )
            );
        }

        // An agent whose cost is its largest adds only its own lower bound.
        T[] baseCosts =
        [
            .. _box.Low.Select((low, agent) => _problem.IsSummed(agent) ? _problem.LeastCosts[agent] : low),
        ];
        Rational baseValue = _problem.ValueOf(_goal, baseCosts);
        Rational? extra = new LagrangianBound<T>(_grid, this).Compute((double)(bestKnown - baseValue), budget);
        return extra is null ? null : _problem.RoundUp(_goal, baseValue + extra.Value);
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
                float outlay = job.Costs[i] + (job.Share * prices[job.Slots[i]]);
                if (outlay < leastOutlay)
                {
                    chosen = i;
                    leastOutlay = outlay;
                }
            }

            usage[job.Slots[chosen]] += job.Share;
            total += leastOutlay;
        }

        return total;
    }

    public Rational? BoundExactly(Rational[] prices, Rational unit, SearchBudget budget)
    {
        Rational total = 0;
        foreach (int job in _jobs)
        {
            if (budget.IsSpent)
            {
                return null;
            }

            Rational factor = FactorOf(job) / unit;
            Rational load = _grid.LoadOf(_problem.Modes[job]);
            total += OptionsOf(job)
                .Min(option => (factor * option.ExtraCost.AsRational) + (load * prices[option.Slot]));
        }

        return total * unit;
    }

    /// <summary>Of slots with the same cost only the last is listed, since its price is the lowest.</summary>
    private List<Option> OptionsOf(int job)
    {
        ScaledMode<T> mode = _problem.Modes[job];
        ScaledMachine<T> machine = _problem.Machines[mode.Machine];
        T earliestClock = _windows.EarliestEnd(job);
        T earliest = machine.WorkBy(earliestClock);
        T latest = T.Max(earliest, _problem.Deadline(mode, _box.High[_problem.AgentOf[job]]));
        int lastSlot = Math.Min(_grid.SlotOf(mode.Machine, latest), _grid.LastSlotOf(mode.Machine));
        List<Option> options = [];
        for (int slot = _grid.SlotOf(mode.Machine, earliest); slot <= lastSlot; slot++)
        {
            Add(slot, _grid.FirstTickOf(slot));
        }

        if (_grid.SlotOf(mode.Machine, latest) == _grid.SlotCount)
        {
            Add(_grid.SlotCount, _grid.FirstTickPast(mode.Machine));
        }

        return options;

        void Add(int slot, T firstTick)
        {
            var option = new Option(slot, ExtraCost(job, T.Max(earliestClock, machine.ClockAt(firstTick))));
            if (options.Count > 0 && options[^1].ExtraCost == option.ExtraCost)
            {
                options.RemoveAt(options.Count - 1);
            }

            options.Add(option);
        }
    }

    private Rational FactorOf(int job)
    {
        int agent = _problem.AgentOf[job];
        return _problem.IsSummed(agent) && _goal.Coefficients is { } coefficients
            ? coefficients[agent] / _problem.CostScales[agent]
            : 0;
    }

    /// <summary>What an order adds to its agent's least cost, if this step of it ends at a clock time.</summary>
    private T ExtraCost(int job, T end)
    {
        CostCurve<T> curve = _problem.Curves[job];
        T least = _problem.LeastCosts[_problem.AgentOf[job]];
        return curve.IsFlat ? T.Zero : T.Max(T.Zero, curve.At(T.Min(end, _problem.ClockHorizon)) - least);
    }

    private readonly record struct Option(int Slot, T ExtraCost);

    /// <summary>The slots that a job may end in, its cost in each, and its share of the capacity.</summary>
    private sealed record JobChoices(int[] Slots, float[] Costs, float Share);
}
