using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Solvers.Bounds;
using Turnwise.Solvers.Heuristic;

namespace Turnwise.Solvers.Measures;

/// <summary>
/// Minimises the criteria of a <see cref="MeasureProblem{T}"/>, one rank after another. Each method stops by itself
/// once it gains little, so a measure that cannot be proven does not use up the time.
/// </summary>
internal sealed class MeasureSearch<T>(
    MeasureProblem<T> problem,
    MeasureProgress<T> progress,
    SolveOptions options,
    SearchBudget budget
)
    where T : struct, IInteger<T>
{
    // Shares of the time that is left, for the whole stage or for one rank, and the most seconds.
    private const double EnumerationShare = 0.5;
    private const double OpeningShare = 0.3;
    private const double MaxOpeningSeconds = 1;
    private const double AnnealingShare = 0.7;

    // The prover gets this share of the stage's time, or so many seconds if that is more.
    private const double ProverShare = 0.1;
    private const double UsualProverSeconds = 1;

    // All tie-breaks together get this share of what one measure gets.
    private const double TieBreakShare = 0.3;

    // The longest lists on which these methods have a chance.
    private const int MaxJobsAsCost = 20_000;
    private const int MaxJobsForProver = 60;

    private readonly AnnealingRounds<T> _annealing = new(problem, progress);
    private readonly FixedMachineSearch<T>? _fixedMachines = problem.Resolved.IsHard ? null : new(problem, progress);

    /// <summary>The last best plan that a rule built, and that no tie-break need tidy.</summary>
    private RankedPlan<T>? _builtByRule = progress.Best;

    /// <param name="carried">Ways to run the previous plan today. They may break rules.</param>
    public void Run(IReadOnlyList<Plan> carried)
    {
        RankedPlan<T>[] valid = [.. carried.Select(progress.Rate).OfType<RankedPlan<T>>()];
        Array.ForEach(valid, progress.Offer);
        BoundFixedValues();
        Enumerate();
        for (int rank = 0; rank < problem.MainRanks; rank++)
        {
            if (!progress.MeetsBound(rank))
            {
                Minimise(rank, carried, budget.Share(1 / (problem.MainRanks - rank + TieBreakShare)));
            }
        }

        bool hasNewJobs = problem.Resolved.Previous?.Jobs.Length < problem.JobCount;
        if (!hasNewJobs && Array.Find(valid, IsAsGoodAsBest) is { } unchanged)
        {
            progress.Take(unchanged);
        }
        else if (problem.Resolved.Previous is not null || progress.Best != _builtByRule)
        {
            BreakTies();
        }
    }

    private bool IsAsGoodAsBest(RankedPlan<T> plan) =>
        plan.Values.AsSpan(0, problem.MainRanks).SequenceEqual(progress.Best.Values.AsSpan(0, problem.MainRanks));

    /// <summary>Under the exact method all plans have one makespan. Elsewhere each family needs a change.</summary>
    private void BoundFixedValues()
    {
        if (!problem.Resolved.IsHard && problem.RankOf(Measure.Makespan) is int makespan and >= 0)
        {
            progress.RaiseBound(makespan, progress.Best.Values[makespan]);
        }

        if (problem.RankOf(Measure.ChangeoverTime) is int changeovers and >= 0 && !progress.MeetsBound(changeovers))
        {
            T[] times = Array.ConvertAll(MachinePool<T>.Partition(problem.Scaled), LeastChangeoverTime);
            progress.RaiseBound(changeovers, times.Aggregate((sum, time) => sum + time));
        }
    }

    private T LeastChangeoverTime(MachinePool<T> pool)
    {
        FamilyOverhead<T>? overhead = FamilyOverhead<T>.Of(problem.Decoder, pool);
        Array.ForEach(pool.Jobs, job => overhead?.Add(job, wear: 0));
        return overhead?.ChangeoverTime ?? T.Zero;
    }

    private void Enumerate()
    {
        bool isShort = problem.JobCount <= Math.Min(PlanEnumeration<T>.MaxJobs, options.MaxSubsetJobs);
        if (isShort && problem.Resolved.IsHorizonProven && progress.ProvenRanks < problem.MainRanks)
        {
            var limit = new EnumerationLimit(problem.JobCount, budget.Share(EnumerationShare));
            new MeasureEnumeration<T>(problem, progress, limit).Run();
        }
    }

    private void Minimise(int rank, IReadOnlyList<Plan> carried, SearchBudget share)
    {
        Measure? measure = problem.Criteria[rank].Measure;
        if (measure == Measure.LateJobs && TrySettleLateOrders(rank, share))
        {
            return;
        }

        SearchBudget opening = share.Share(OpeningShare, MaxOpeningSeconds);
        OfferPlansByRule(rank, opening);
        if (problem.JobCount <= MaxJobsAsCost && !progress.MeetsBound(rank) && !opening.IsSpent)
        {
            new MeasureAsCost<T>(problem, progress, options).Run(rank, opening);
        }

        bool mayProve = options.Prover is not null && rank < problem.AskedRanks && problem.JobCount <= MaxJobsForProver;
        Plan? start = measure == Measure.Moves ? carried[^1] : null;
        _annealing.Minimise(rank, start, mayProve ? share.Share(AnnealingShare) : share);
        if (mayProve && progress.ProvenRanks == rank && !share.IsSpent)
        {
            Prove(rank, ForProver(share));
        }
    }

    /// <summary>Whether the rules for fixed machines apply, and leave the other methods nothing to gain.</summary>
    private bool TrySettleLateOrders(int rank, SearchBudget share)
    {
        if (_fixedMachines is null)
        {
            return false;
        }

        RankedPlan<T> before = progress.Best;
        SearchBudget opening = share.Share(OpeningShare);
        bool isSettled = _fixedMachines.MinimiseLateOrders(rank, options.Prover, opening, () => ForProver(share));
        if (progress.Best != before)
        {
            _builtByRule = progress.Best;
        }

        return isSettled;
    }

    private SearchBudget ForProver(SearchBudget share) =>
        share.Share(1, Math.Max(UsualProverSeconds, ProverShare * budget.RemainingSeconds));

    private void OfferPlansByRule(int rank, SearchBudget share)
    {
        if (problem.Criteria[rank].Measure != Measure.Moves)
        {
            _fixedMachines?.AimAtDueDates();
            return;
        }

        _fixedMachines?.FollowReferenceOrder();
        if (rank > 0)
        {
            _fixedMachines?.Tidy();
        }

        if (problem.Criteria[rank] is MovedToOtherDay<T> moves && problem.Resolved.Previous is { } previous)
        {
            _fixedMachines?.AimAtDays(moves.Days, previous, share);
        }
    }

    private void Prove(int rank, SearchBudget share)
    {
        if (problem is not MeasureProblem<Int64Value> narrow)
        {
            return;
        }

        List<MeasureCap> caps = [];
        for (int capped = 0; capped <= rank && problem.Criteria[capped].Measure is { } measure; capped++)
        {
            caps.Add(new MeasureCap(measure, progress.Best.Values[capped].AsLong));
        }

        var box = new CostBox<Int64Value>(narrow.Scaled.LeastCosts, narrow.Bounds);
        var task = new MeasureTask(narrow.Decoder, box, caps, progress.Best.Plan, share) { Offer = progress.Offer };
        ProverResult? result = options.Prover?.Minimise(task);
        share.ThrowIfCancelled();
        if (result?.Plan is { } plan)
        {
            progress.Offer(plan);
        }

        progress.RaiseBound(rank, T.Of(result?.Bound ?? 0));
    }

    private void BreakTies()
    {
        _fixedMachines?.Tidy();
        for (int rank = problem.MainRanks; rank < problem.Criteria.Length; rank++)
        {
            _annealing.BreakTie(rank, budget.Share(1.0 / (problem.Criteria.Length - rank)));
        }
    }
}
