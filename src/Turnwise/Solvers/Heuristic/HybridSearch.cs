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
    ScheduleDecoder<T> decoder,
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

    private readonly ScaledProblem<T> _problem = decoder.Problem;
    private readonly GoalProgress<T> _progress = new(decoder.Problem, goals, box.Low, budget);
    private readonly List<LocalSearch<T>> _searches = [];
    private bool _isInfeasible;

    /// <summary>Why the prover could not help.</summary>
    public Message? ProverObstacle { get; private set; }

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

        Plan firstPlan = Dispatch(startingPlan, relaxedBounds);
        SearchBudget opening = budget.Share(OpeningShare, MaxOpeningSeconds);
        SearchLocally(Math.Min(patience, OpeningPatience), opening);
        RaiseBoundByLagrangian();
        if (prover is not null)
        {
            ProveGoals(prover, firstPlan);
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
        if (decoder.Score(plan, box.High) is { } scored)
        {
            archive.Add(scored);
            _progress.Offer(scored);
        }
    }

    /// <summary>The best bounds without the hard features. Null where even that problem has no schedule.</summary>
    private T[]? SolveRelaxation()
    {
        var search = new ExactSearch<T>(_problem, budget.Share(RelaxationShare, MaxRelaxationSeconds));
        if (!search.HasFeasiblePoint(box))
        {
            return null;
        }

        BestBounds<T> relaxed = new GoalSearch<T>(search).Minimise(goals, box);
        bool isProven = relaxed.Proof.ProvenGoals > 0;
        _progress.RaiseBound(0, isProven ? _problem.ValueOf(goals[0], relaxed.Bounds) : relaxed.Proof.NextGoalBound);
        return relaxed.Bounds;
    }

    /// <summary>Gives the local searches their starts, and returns the first of them.</summary>
    private Plan Dispatch(Plan? startingPlan, T[] relaxedBounds)
    {
        bool suitsLocalSearch = (long)_problem.JobCount * (_problem.AgentCount + 2) <= LocalSearch<T>.MaxTallies;
        int searchCount = suitsLocalSearch ? Math.Min(budget.Threads, MaxLocalSearches) : 0;
        for (int seed = 0; seed < searchCount; seed++)
        {
            var evaluator = new IncrementalEvaluator<T>(decoder, goals, box.Low, box.High);
            _searches.Add(new LocalSearch<T>(decoder, evaluator, Offer, seed));
        }

        SearchBudget dispatching = budget.Share(DispatchingShare);
        Plan relaxedPlan = new PlanBuilder<T>(_problem).Build(relaxedBounds);
        Plan[] known = [.. new[] { _progress.Best?.Plan, startingPlan }.OfType<Plan>()];
        IEnumerable<int[]> orders = new DispatchingRules<T>(decoder).Orders(relaxedPlan.Sequences[0], relaxedBounds);
        foreach (Plan plan in known.Concat(orders.Select(order => new Plan([order]))))
        {
            Offer(plan);
            foreach (LocalSearch<T> search in _searches)
            {
                search.Consider(plan);
            }

            if (_progress.IsProven || dispatching.IsSpent)
            {
                break;
            }
        }

        return known.FirstOrDefault(relaxedPlan);
    }

    private void SearchLocally(long patience, SearchBudget stage)
    {
        if (_searches.Count == 0 || MustStop())
        {
            return;
        }

        foreach (LocalSearch<T> search in _searches)
        {
            search.Consider(_progress.Best?.Plan ?? search.Home);
        }

        Threads.Run(_searches.Count, thread => _searches[thread].Run(patience, MustStop));

        bool MustStop() => _progress.IsProven || stage.IsSpent;
    }

    private void RaiseBoundByLagrangian()
    {
        bool isOpen = _progress.Best is not null && _progress.Proof.ProvenGoals == 0;
        if (isOpen && !goals[0].IsAuxiliary && JobLagrangianBound<T>.Covers(_problem, goals[0]))
        {
            var relaxation = new JobLagrangianBound<T>(decoder, goals[0], box);
            SearchBudget stage = budget.Share(OpeningShare, MaxOpeningSeconds);
            _progress.RaiseBound(0, relaxation.Compute(_progress.ValueOf(0), stage));
        }
    }

    /// <summary>Asks the prover for one goal after another, for as long as it proves them.</summary>
    private void ProveGoals(Prover prover, Plan firstPlan)
    {
        while (!_progress.IsProven && !budget.IsSpent)
        {
            int rank = _progress.Proof.ProvenGoals;
            if (TaskFor(rank, firstPlan) is not { } task)
            {
                ProverObstacle = SolverMessages.NumbersTooLargeForProver();
                return;
            }

            Threads.RunWithSideWork(
                () => Take(prover.Minimise(task), rank),
                _searches.Count > 1 ? KeepSearching : null
            );
            budget.ThrowIfCancelled();
            if (_progress.Proof.ProvenGoals <= rank || ProverObstacle is not null)
            {
                return;
            }
        }

        void KeepSearching(Func<bool> isProofOver) =>
            _searches[1].Run(long.MaxValue, () => isProofOver() || budget.IsSpent);
    }

    /// <summary>Null where the problem's numbers need more than 64 bits.</summary>
    private ProverTask? TaskFor(int rank, Plan firstPlan)
    {
        if (decoder is not ScheduleDecoder<Int64Value> narrowDecoder || box is not CostBox<Int64Value> narrowBox)
        {
            return null;
        }

        Plan hint = _progress.Best?.Plan ?? _searches.FirstOrDefault()?.Home ?? firstPlan;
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
