using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Measures;

/// <summary>
/// The second stage's plans for a problem that the exact method covers. There each machine stands alone, the agents'
/// bounds are deadlines, and a plan follows from a target end for each job.
/// </summary>
internal sealed class FixedMachineSearch<T>
    where T : struct, IInteger<T>
{
    private readonly MeasureProblem<T> _problem;
    private readonly ScaledProblem<T> _scaled;
    private readonly MeasureProgress<T> _progress;
    private readonly MachineDeadlines<T> _deadlines;
    private readonly TargetSequencer<T> _sequencer;

    public FixedMachineSearch(MeasureProblem<T> problem, MeasureProgress<T> progress)
    {
        _problem = problem;
        _scaled = problem.Scaled;
        _progress = progress;
        _deadlines = new MachineDeadlines<T>(_scaled, problem.Bounds);
        _sequencer = new TargetSequencer<T>(_scaled, _deadlines.OfJob, problem.Reference, LengthOf);
    }

    private T[] DueDates => field ??= InWorkingTime(job => _problem.DueDates[job]);

    /// <summary>Offers the plan that leaves the reference order only where a deadline says so.</summary>
    public void FollowReferenceOrder() => AimAt(_deadlines.OfJob);

    /// <summary>Offers the plan that lets the longest job be late, where one must be.</summary>
    public void AimAtDueDates() => AimAt(DueDates);

    /// <summary>Offers a plan near the reference order, in which no order is later than in the best plan.</summary>
    public void Tidy()
    {
        if (_problem.Decoder.Time(_progress.Best.Plan) is { } timed)
        {
            AimAt([.. DueDates.Select((due, job) => T.Max(due, timed.Runs[job].State.Work))]);
        }
    }

    /// <summary>Offers the plan in which the fewest jobs start after their previous day.</summary>
    public void AimAtDays(DayTicks<T>[] days, PreviousPlan previous, SearchBudget budget)
    {
        T[] targets = InWorkingTime(job => previous.Ranks[job] < 0 ? _scaled.ClockHorizon : days[job].Until);
        for (int job = 0; job < targets.Length; job++)
        {
            targets[job] += _scaled.Modes[job].Duration - T.One;
        }

        var builder = new DeferralBuilder<T>(_scaled, _deadlines, targets);
        DeferralSearch<T>[] searches = StartSearches(builder, isFavoured: _ => false);
        ForEachOpen(searches, budget, (search, share) => search.Improve(share));
        Offer(builder, searches);
    }

    /// <summary>Offers plans with few late orders, and raises the bound on their number.</summary>
    /// <returns>Whether the best plan has as few as the deferrals promise, which precedence can prevent.</returns>
    public bool MinimiseLateOrders(int rank, Prover? prover, SearchBudget budget, Func<SearchBudget> proverBudget)
    {
        var builder = new DeferralBuilder<T>(_scaled, _deadlines, DueDates);
        PreviousPlan? previous = _problem.Resolved.Previous;
        DeferralSearch<T>[] searches = StartSearches(builder, job => previous?.WasLate(job) == true);
        ForEachOpen(searches, budget, (search, share) => search.Improve(share));
        Offer(builder, searches);
        if (prover is not null && !Array.TrueForAll(searches, search => search.IsProven))
        {
            ForEachOpen(searches, proverBudget(), (search, share) => search.Prove(prover, share));
            Offer(builder, searches);
        }

        _progress.RaiseBound(rank, T.Of(builder.OutOfReach + searches.Sum(search => search.Bound)));
        return _progress.Best.Values[rank] <= T.Of(builder.OutOfReach + searches.Sum(search => search.Chosen.Length));
    }

    /// <summary>Shares the time among the machines that are not proven.</summary>
    private static void ForEachOpen(
        DeferralSearch<T>[] searches,
        SearchBudget budget,
        Action<DeferralSearch<T>, SearchBudget> work
    )
    {
        DeferralSearch<T>[] open = Array.FindAll(searches, search => !search.IsProven);
        for (int place = 0; place < open.Length; place++)
        {
            work(open[place], budget.Share(1.0 / (open.Length - place)));
        }
    }

    private DeferralSearch<T>[] StartSearches(DeferralBuilder<T> builder, Predicate<int> isFavoured) =>
        [.. _scaled.Machines.Select((_, machine) => new DeferralSearch<T>(builder.Build(machine), isFavoured))];

    private void Offer(DeferralBuilder<T> builder, DeferralSearch<T>[] searches)
    {
        T[] targets = [.. builder.Targets];
        foreach (int job in searches.SelectMany(search => search.DeferredJobs))
        {
            targets[job] = _deadlines.OfJob[job];
        }

        AimAt(targets);
    }

    private void AimAt(T[] targets) =>
        _progress.Offer(_sequencer.Build(targets) ?? throw new InvalidOperationException("No plan keeps the bounds."));

    private double LengthOf(int job) => _scaled.Modes[job].Duration.AsDouble;

    private T[] InWorkingTime(Func<int, T> clockTimeOf) =>
        Array.ConvertAll(_scaled.Modes, mode => _scaled.Machines[mode.Machine].WorkBy(clockTimeOf(mode.Job)));
}
