using Turnwise.Messages;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Solvers.Bounds;
using Turnwise.Solvers.Exact;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// One minimisation over plans. The exact method on the relaxed problem gives a bound and a first plan, the local
/// search improves that, and the prover takes the best as its hint while the local search goes on beside it.
/// </summary>
internal sealed class HybridSearch<T>(
    HardProblem<T> hard,
    Goal[] goals,
    CostBox<T> box,
    ParetoArchive<T> archive,
    SearchBudget budget
)
    where T : struct, IInteger<T>
{
    // Each stage's share of the time that is left, and the most seconds that it may take.
    private const double RelaxationShare = 0.1;
    private const double MaxRelaxationSeconds = 0.3;
    private const double DispatchingShare = 0.5;
    private const double OpeningShare = 0.2;
    private const double MaxOpeningSeconds = 2;
    private const long OpeningPatience = 25;
    private const int MaxLocalSearches = 8;

    private readonly ScheduleDecoder<T> _decoder = hard.Decoder;
    private readonly ScaledProblem<T> _problem = hard.Decoder.Problem;
    private readonly GoalProgress<T> _progress = new(hard.Decoder.Problem, goals, box.Low, budget);
    private bool _isInfeasible;

    /// <summary>Why the prover could not help.</summary>
    public Message? ProverObstacle { get; private set; }

    private LocalSearch<T>[] Searches =>
        field ??= [.. Enumerable.Range(0, Math.Min(budget.Threads, MaxLocalSearches)).Select(MakeSearch)];

    /// <summary>The best plan, or else the one that is nearest to keeping the rules.</summary>
    private Plan? BestOrNearest => _progress.Best?.Plan ?? Searches[0].Home;

    /// <param name="startingPlan">A plan to try first.</param>
    /// <param name="prover">Null for the local search alone.</param>
    /// <param name="patience">
    /// How many descents in a row may bring nothing, once there is no prover to wait for.
    /// </param>
    public HardOptimum<T> Run(Plan? startingPlan, Prover? prover, long patience)
    {
        foreach (ScoredPlan<T> known in archive.Within(box.High))
        {
            _progress.Offer(known);
        }

        if (SolveRelaxation() is not { } relaxedBounds)
        {
            return HardOptimum<T>.Infeasible;
        }

        Dispatch(startingPlan, relaxedBounds);
        SearchBudget opening = budget.Share(OpeningShare, MaxOpeningSeconds);
        SearchLocally(Math.Min(patience, OpeningPatience), opening);
        RaiseBoundByLagrangian();
        if (prover is not null)
        {
            ProveGoals(prover);
        }

        if (_isInfeasible)
        {
            return HardOptimum<T>.Infeasible;
        }

        SearchLocally(patience, budget);
        return new HardOptimum<T>(_progress.Best, _progress.Proof);
    }

    private void Offer(Plan plan)
    {
        if (_decoder.Score(plan, box.High) is { } scored)
        {
            archive.Add(scored);
            _progress.Offer(scored);
        }
    }

    /// <summary>The best bounds without the hard features. Null where even that problem has no schedule.</summary>
    private T[]? SolveRelaxation()
    {
        var search = new ExactSearch<T>(hard.Relaxation.Problem, budget.Share(RelaxationShare, MaxRelaxationSeconds));
        if (!search.HasFeasiblePoint(box))
        {
            return null;
        }

        BestBounds<T> relaxed = new GoalSearch<T>(search).Minimise(goals, box);
        bool isProven = relaxed.Proof.ProvenGoals > 0;
        _progress.RaiseBound(0, isProven ? _problem.ValueOf(goals[0], relaxed.Bounds) : relaxed.Proof.NextGoalBound);
        return relaxed.Bounds;
    }

    /// <summary>
    /// Gives the local searches their starts. However late it is, it goes on until a plan keeps the rules.
    /// </summary>
    private void Dispatch(Plan? startingPlan, T[] relaxedBounds)
    {
        SearchBudget dispatching = budget.Share(DispatchingShare);
        foreach (Plan plan in FirstPlans(startingPlan, relaxedBounds))
        {
            Offer(plan);
            if (_progress.IsProven || (budget.IsSpent && _progress.Best is not null))
            {
                return;
            }

            // Until some plan keeps the rules, only a local search can tell which is nearest to that.
            if (_progress.Best is null)
            {
                Searches[0].Consider(plan);
            }
            else if (dispatching.IsSpent)
            {
                return;
            }
        }
    }

    private IEnumerable<Plan> FirstPlans(Plan? startingPlan, T[] relaxedBounds)
    {
        if (startingPlan is not null)
        {
            yield return startingPlan;
        }

        if (_problem.Resolved.HasIndependentMachines)
        {
            yield return new PlanBuilder<T>(hard.Relaxation.Problem).Build(relaxedBounds);
        }

        foreach (Plan plan in new DispatchingRules<T>(_decoder, hard.Windows).Plans(relaxedBounds))
        {
            yield return plan;
        }
    }

    private LocalSearch<T> MakeSearch(int seed) => new(new IncrementalEvaluator<T>(_decoder, goals, box), Offer, seed);

    private void SearchLocally(long patience, SearchBudget stage)
    {
        if (MustStop() || BestOrNearest is not { } start)
        {
            return;
        }

        Threads.Run(Searches.Length, thread =>
        {
            Searches[thread].Consider(start);
            Searches[thread].Run(patience, MustStop);
        });

        bool MustStop() => _progress.IsProven || stage.IsSpent;
    }

    private void RaiseBoundByLagrangian()
    {
        bool isOpen = _progress.Best is not null && _progress.Proof.ProvenGoals == 0;
        if (isOpen && !goals[0].IsAuxiliary && JobLagrangianBound<T>.Covers(_problem, goals[0]))
        {
            var relaxation = new JobLagrangianBound<T>(hard.Relaxation, hard.Windows, goals[0], box);
            SearchBudget stage = budget.Share(OpeningShare, MaxOpeningSeconds);
            _progress.RaiseBound(0, relaxation.Compute(_progress.ValueOf(0), stage));
        }
    }

    /// <summary>Asks the prover for one goal after another, for as long as it proves them.</summary>
    private void ProveGoals(Prover prover)
    {
        while (!_progress.IsProven && !budget.IsSpent && BestOrNearest is { } hint)
        {
            int rank = _progress.Proof.ProvenGoals;
            if (TaskFor(rank, hint) is not { } task)
            {
                ProverObstacle = SolverMessages.NumbersTooLargeForProver();
                return;
            }

            Threads.RunWithSideWork(
                () => Take(prover.Minimise(task), rank),
                Searches.Length > 1 ? KeepSearching : null
            );
            budget.ThrowIfCancelled();
            if (_progress.Proof.ProvenGoals <= rank || ProverObstacle is not null)
            {
                return;
            }
        }

        void KeepSearching(Func<bool> isProofOver) =>
            Searches[1].Run(long.MaxValue, () => isProofOver() || budget.IsSpent);
    }

    /// <summary>Null where the problem's numbers need more than 64 bits.</summary>
    private ProverTask? TaskFor(int rank, Plan hint)
    {
        if (_decoder is not ScheduleDecoder<Int64Value> narrowDecoder || box is not CostBox<Int64Value> narrowBox)
        {
            return null;
        }

        int cappedGoals = _progress.Best is null ? 0 : rank + 1;
        return new ProverTask(narrowDecoder, goals[rank], narrowBox, hint, budget)
        {
            Caps = [.. goals.Take(cappedGoals).Select((goal, place) => new GoalCap(goal, _progress.ValueOf(place)))],
            IsSettled = bound =>
            {
                _progress.RaiseBound(rank, bound);
                return _progress.Proof.ProvenGoals > rank;
            },
        };
    }

    private void Take(ProverResult result, int rank)
    {
        if (result.Plan is { } plan)
        {
            Offer(plan);
        }

        _progress.RaiseBound(rank, result.Bound);
        ProverObstacle = result.Obstacle;
        _isInfeasible = result.IsInfeasible && _progress.Best is null;
    }
}
