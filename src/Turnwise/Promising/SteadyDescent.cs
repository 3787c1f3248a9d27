using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Solvers;
using Turnwise.Timing;

namespace Turnwise.Promising;

/// <summary>
/// A search for the order's earliest end cares for nothing else, so in a hard problem its plan has other jobs anywhere.
/// This variable neighbourhood descent lowers that plan's <see cref="Disturbance"/> within the same terms. It is used
/// once.
/// </summary>
internal sealed class SteadyDescent<T>(
    ScheduleDecoder<T> decoder,
    PromisedOrder order,
    Baseline baseline,
    ScaledTerms<T> terms,
    SearchBudget budget
)
    where T : struct, IInteger<T>
{
    // With no time limit, the descent ends once it has timed this many jobs.
    private const long MaxTimedJobs = 100_000_000;

    private readonly DisturbanceMeter<T> _meter = new(decoder.Problem, order, baseline);
    private readonly BaselineNeighbours<T> _towardsBaseline = new(decoder.Problem, order, baseline);
    private long _timedJobs;

    private bool IsOver => _timedJobs > MaxTimedJobs || budget.IsSpent;

    public Plan Run(Plan start)
    {
        if (Rate(start) is not { } best)
        {
            return start;
        }

        // The cheapest come first, and each gain leads back to them.
        Func<Rated, Rated>[] neighbourhoods =
        [
            from => BestOf(from, _towardsBaseline.Blends(from.Plan, from.Timed)),
            from => MoveEachJob(from, _towardsBaseline.Returns),
            from =>
                MoveEachJob(from, (job, plan, timed) => JobMoves.Near(job, decoder.Modes.MachinesOf(job), plan, timed)),
        ];
        int next = 0;
        while (next < neighbourhoods.Length && best.Disturbance != default && !IsOver)
        {
            Rated better = neighbourhoods[next](best);
            next = ReferenceEquals(better, best) ? next + 1 : 0;
            best = better;
        }

        return best.Plan;
    }

    private Rated MoveEachJob(Rated start, Func<int, Plan, TimedPlan<T>, IEnumerable<Plan>> movesOf)
    {
        Rated best = start;
        foreach (int job in start.Timed.Order.TakeWhile(_ => !IsOver))
        {
            best = BestOf(best, movesOf(job, best.Plan, best.Timed));
        }

        return best;
    }

    private Rated BestOf(Rated best, IEnumerable<Plan> plans)
    {
        foreach (Plan plan in plans.TakeWhile(_ => !IsOver))
        {
            if (Rate(plan) is { } rated && rated.Disturbance.IsLessThan(best.Disturbance))
            {
                best = rated;
            }
        }

        return best;
    }

    /// <summary>Null where the plan does not keep the terms.</summary>
    private Rated? Rate(Plan plan)
    {
        _timedJobs += decoder.Jobs.Length;
        return decoder.Time(plan) is { } timed && terms.AreKeptBy(timed, decoder)
            ? new Rated(plan, timed, _meter.Measure(plan, timed))
            : null;
    }

    private sealed record Rated(Plan Plan, TimedPlan<T> Timed, Disturbance Disturbance);
}
