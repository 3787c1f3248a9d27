using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Solvers.Measures;

namespace Turnwise.Promising;

/// <summary>Answers for terms that suit the exact method, by Lawler's rule. All times here are working time.</summary>
internal sealed class ExactOffers<T>
    where T : struct, IInteger<T>
{
    // The further passes for one plan end once they have placed this many jobs.
    private const int MaxJobsPlacedAgain = 200_000;

    private readonly ScaledProblem<T> _problem;
    private readonly PromisedOrder _order;

    /// <summary>The jobs as the baseline has them, and then the order's steps.</summary>
    private readonly ReferenceOrder _preferred;

    /// <summary>By job. The order is never taken to be late.</summary>
    private readonly T[] _dueDates;

    public ExactOffers(ScaledProblem<T> problem, PromisedOrder order, Baseline? baseline)
    {
        _problem = problem;
        _order = order;
        int[][] sequences = baseline is null ? problem.ModesByMachine : [.. baseline.Plan.Sequences, order.Steps];
        _preferred = new ReferenceOrder([.. sequences.SelectMany(jobs => jobs)]);
        _dueDates = [.. Jobs.Select(DueDateOf)];
    }

    private IEnumerable<int> Jobs => Enumerable.Range(0, _problem.JobCount);

    /// <summary>The order's earliest end on the clock, provided that the terms can be kept.</summary>
    public Rational FindEarliestEnd(ScaledTerms<T> terms)
    {
        T end = SequencerFor(DeadlinesOf(terms)).FindEarliestEnd(_order.LastStep);
        return _problem.Time(MachineOf(_order.LastStep).ClockAt(end));
    }

    /// <summary>A plan close to the baseline with no order late for nothing. Null where none keeps the terms.</summary>
    public Plan? BuildPlan(ScaledTerms<T> terms)
    {
        T[] deadlines = DeadlinesOf(terms);
        return SequencerFor(deadlines).Build(_dueDates) is { } plan ? SpareTiedOrders(plan, deadlines) : null;
    }

    /// <summary>
    /// Lawler's rule makes an order late only where all that could go there would be. But jobs of no length end
    /// together with others, and not all of those need be there. So each late one is tried earlier, with none later.
    /// </summary>
    private Plan SpareTiedOrders(Plan plan, T[] deadlines)
    {
        HashSet<int> settled = [];
        for (int placed = 0; placed < MaxJobsPlacedAgain; placed += _problem.JobCount)
        {
            T[] ends = EndsIn(plan);
            if (LateJobsInTies(plan, ends).Except(settled).Take(1).ToArray() is not [int job])
            {
                break;
            }

            T[] noLater = [.. Jobs.Select(other => T.Min(deadlines[other], T.Max(_dueDates[other], ends[other])))];
            noLater[job] = ends[job] - T.One;
            if (SequencerFor(noLater).Build(_dueDates) is { } better)
            {
                plan = better;
            }
            else
            {
                settled.Add(job);
            }
        }

        return plan;
    }

    private IEnumerable<int> LateJobsInTies(Plan plan, T[] ends) =>
        plan
            .Sequences.SelectMany(sequence => sequence.Zip(sequence.Skip(1)))
            .Where(pair => ends[pair.First] == ends[pair.Second])
            .SelectMany(pair => new[] { pair.First, pair.Second })
            .Where(job => ends[job] > _dueDates[job]);

    private T[] EndsIn(Plan plan)
    {
        var ends = new T[_problem.JobCount];
        foreach (int[] sequence in plan.Sequences)
        {
            Workload<T> done = default;
            foreach (int job in sequence)
            {
                done += _problem.Modes[job].Load;
                ends[job] = MachineOf(job).EndOf(done);
            }
        }

        return ends;
    }

    private ScaledMachine<T> MachineOf(int job) => _problem.Machines[_problem.Modes[job].Machine];

    private T DueDateOf(int job) =>
        MachineOf(job).WorkBy(_order.CanBeDelayed(job) ? _problem.Due[job] : _problem.ClockHorizon);

    private T[] DeadlinesOf(ScaledTerms<T> terms) => [.. Jobs.Select(terms.WorkDeadline)];

    private TargetSequencer<T> SequencerFor(T[] deadlines) => new(_problem, deadlines, _preferred, MeritOfBeingLate);

    /// <summary>A job of no length seldom gains the others anything by going last, so it ranks below all.</summary>
    private double MeritOfBeingLate(int job) =>
        _preferred.Ranks[job] - (_problem.Modes[job].Duration.IsZero ? _problem.JobCount : 0);
}
