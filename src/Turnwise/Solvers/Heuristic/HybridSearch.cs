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
/// One minimisation over plans. Dispatching rules give first plans, the exact method on the relaxed problem gives a
/// bound, local searches improve the best plan, and the prover takes that as its hint.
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
    private const double DispatchingShare = 0.2;
    private const double RuleTuningShare = 0.4;
    private const double OpeningShare = 0.2;
    private const double MaxOpeningSeconds = 2;
    private const double SumProofShare = 0.5;
    private const double LagrangianShare = 0.05;

    // On a shorter list the local search overtakes any rule at once.
    private const int MinJobsToTuneRules = 200;
    private const long OpeningPatience = 25;
    private const int MaxLocalSearches = 8;

    private readonly ScheduleDecoder<T> _decoder = hard.Decoder;
    private readonly ScaledProblem<T> _problem = hard.Decoder.Problem;
    private readonly GoalProgress<T> _progress = new(hard.Decoder.Problem, goals, box.Low, budget);
    private readonly ProverSchedule _proverSchedule = new(hard.Decoder.Jobs.Length, budget);
    private bool _isInfeasible;

    /// <summary>Why the prover could not help.</summary>
    public Message? ProverObstacle { get; private set; }

    /// <summary>The search for any shop. Until some plan keeps the rules, it also knows which is nearest to that.</summary>
    private LocalSearch<T> GeneralSearch => field ??= MakeGeneralSearch(seed: 0);

    private IPlanImprover[] Searches => field ??= MakeSearches();

    private Plan? BestOrNearest => _progress.Best?.Plan ?? GeneralSearch.Home;

    /// <summary>Of the first goal that is not proven, as a share of its value. Null while there is no plan.</summary>
    private double? Gap
    {
        get
        {
            if (_progress.Best is null || _progress.Proof is not { NextGoalBound: { } bound } proof)
            {
                return null;
            }

            Rational value = _progress.ValueOf(proof.ProvenGoals);
            return (double)((value - bound) / Rational.Max(Rational.Abs(value), Rational.Abs(bound)));
        }
    }

    /// <param name="startingPlan">A plan to try first.</param>
    /// <param name="prover">Null for the local search alone.</param>
    /// <param name="patience">How many rounds in a row may bring nothing, once there is no prover to wait for.</param>
    public HardOptimum<T> Run(Plan? startingPlan, Prover? prover, long patience)
    {
        foreach (ScoredPlan<T> known in archive.Within(box.High))
        {
            _progress.Offer(known);
        }

        if (!TryFindFirstPlans(startingPlan))
        {
            return HardOptimum<T>.Infeasible;
        }

        SearchBudget opening = budget.Share(OpeningShare, MaxOpeningSeconds);
        SearchLocally(Math.Min(patience, OpeningPatience), () => opening.IsSpent);
        BoundSums();
        if (prover is not null)
        {
            TakeTurnsWith(prover, patience);
        }

        SearchLocally(patience, () => false);
        return _isInfeasible ? HardOptimum<T>.Infeasible : new HardOptimum<T>(_progress.Best, _progress.Proof);
    }

    private void Offer(Plan plan)
    {
        if (_decoder.Score(plan, box.High) is not { } scored)
        {
            return;
        }

        archive.Add(scored);
        _progress.Offer(scored);
        if (ReferenceEquals(_progress.Best, scored))
        {
            _proverSchedule.NoteGain();
        }
    }

    /// <summary>False where even the relaxed problem has no schedule.</summary>
    private bool TryFindFirstPlans(Plan? startingPlan)
    {
        DispatchingRules<T> rules = hard.Rules;
        TryPlans(startingPlan is null ? rules.FirstPlans() : rules.FirstPlans().Prepend(startingPlan));
        if (_progress.IsProven || (budget.IsSpent && _progress.Best is not null))
        {
            return true;
        }

        if (SolveRelaxation() is not { } bounds)
        {
            return false;
        }

        if (_problem.Resolved.HasIndependentMachines)
        {
            TryPlans([new PlanBuilder<T>(hard.Relaxation.Problem).Build(bounds)]);
        }

        TryPlans(rules.PlansWithin(bounds));
        TuneRules(bounds);
        return true;
    }

    private void TuneRules(T[] relaxedBounds)
    {
        if (_problem.JobCount < MinJobsToTuneRules || _progress.IsProven || budget.IsSpent || Searches[0] != GeneralSearch)
        {
            return;
        }

        // Under a summed cost a bound says little about any one job.
        T[][] starts = hard.Rules.HasSums ? [_problem.LeastCosts] : [relaxedBounds, _progress.Best?.Costs ?? box.Low];
        SearchBudget stage = budget.Share(RuleTuningShare);
        Threads.Run(Searches.Length, seed =>
        {
            var evaluator = new IncrementalEvaluator<T>(_decoder, goals, box);
            new RuleSearch<T>(hard.Rules, evaluator, box, Offer, seed).Run(starts, () => _progress.IsProven || stage.IsSpent);
        });
    }

    /// <summary>However late it is, this goes on until a plan keeps the rules.</summary>
    private void TryPlans(IEnumerable<Plan> plans)
    {
        SearchBudget stage = budget.Share(DispatchingShare);
        foreach (Plan plan in plans)
        {
            Offer(plan);
            if (_progress.Best is null)
            {
                GeneralSearch.Consider(plan);
            }
            else if (_progress.IsProven || stage.IsSpent)
            {
                return;
            }
        }
    }

    /// <summary>The best bounds without the hard features. Null where even that problem has no schedule.</summary>
    private T[]? SolveRelaxation()
    {
        var search = new ExactSearch<T>(hard.Relaxation.Problem, budget.Share(RelaxationShare, MaxRelaxationSeconds).AtLeast(0));
        if (!search.HasFeasiblePoint(box))
        {
            return null;
        }

        BestBounds<T> relaxed = new GoalSearch<T>(search).Minimise(goals, box);
        bool isProven = relaxed.Proof.ProvenGoals > 0;
        _progress.RaiseBound(0, isProven ? _problem.ValueOf(goals[0], relaxed.Bounds) : relaxed.Proof.NextGoalBound);
        return relaxed.Bounds;
    }

    private LocalSearch<T> MakeGeneralSearch(int seed) => new(new IncrementalEvaluator<T>(_decoder, goals, box), Offer, seed);

    /// <summary>Two classical problems have searches of their own, which are many times as fast.</summary>
    private IPlanImprover[] MakeSearches()
    {
        IEnumerable<int> seeds = Enumerable.Range(0, Math.Min(budget.Threads, MaxLocalSearches));
        bool isUnbounded = _progress.Best is not null && box.High.AsSpan().SequenceEqual(_problem.GreatestCosts);
        if (isUnbounded && goals.Length == 1 && TardinessModel.Of(_decoder, goals[0]) is { } model)
        {
            return [.. seeds.Select(seed => new SegmentSearch(model, Offer, seed))];
        }

        if (_progress.Best is not null && DisjunctiveGraph<T>.Covers(_decoder))
        {
            return [.. seeds.Select(seed => new TabuSearch<T>(_decoder, Offer, seed))];
        }

        return [.. seeds.Select(seed => seed == 0 ? GeneralSearch : MakeGeneralSearch(seed))];
    }

    private void SearchLocally(long patience, Func<bool> isStageOver)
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

        bool MustStop() => _isInfeasible || _progress.IsProven || budget.IsSpent || isStageOver();
    }

    private void BoundSums()
    {
        if (_progress.Best is not { } best || _progress.Proof.ProvenGoals > 0 || budget.IsSpent)
        {
            return;
        }

        if (SumProof<T>.Find(_problem, goals[0], best.Plan, budget.Share(SumProofShare)) is { } proof)
        {
            Offer(proof.Plan);
            _progress.RaiseBound(0, proof.Bound);
        }
        else if (!goals[0].IsAuxiliary && JobLagrangianBound<T>.Covers(_problem, goals[0]))
        {
            var relaxation = new JobLagrangianBound<T>(hard.Relaxation, hard.Windows, goals[0], box);
            SearchBudget stage = budget.Share(LagrangianShare, MaxOpeningSeconds);
            _progress.RaiseBound(0, relaxation.Compute(_progress.ValueOf(0), stage));
        }
    }

    private void TakeTurnsWith(Prover prover, long patience)
    {
        if (_proverSchedule.NeedsTrial)
        {
            ProveGoals(prover, _proverSchedule.StartTrial(() => Gap));
            SearchLocally(patience, () => ProverObstacle is null && _proverSchedule.IsSecondTurnDue(Gap));
        }

        ProveGoals(prover, isTurnOver: () => false);
    }

    /// <summary>Asks the prover for one goal after another, for as long as it proves them.</summary>
    private void ProveGoals(Prover prover, Func<bool> isTurnOver)
    {
        while (!_isInfeasible && ProverObstacle is null && !_progress.IsProven && !budget.IsSpent && BestOrNearest is { } hint)
        {
            int rank = _progress.Proof.ProvenGoals;
            if (TaskFor(rank, hint, isTurnOver) is not { } task)
            {
                ProverObstacle = SolverMessages.NumbersTooLargeForProver();
                return;
            }

            Threads.RunWithSideWork(() => Take(prover.Minimise(task), rank), Searches.Length > 1 ? KeepSearching : null);
            budget.ThrowIfCancelled();
            if (_progress.Proof.ProvenGoals <= rank)
            {
                return;
            }

            void KeepSearching(Func<bool> isProofOver)
            {
                Searches[1].Consider(hint);
                Searches[1].Run(long.MaxValue, () => isProofOver() || budget.IsSpent);
            }
        }
    }

    /// <summary>Null where the problem's numbers need more than 64 bits.</summary>
    private ProverTask? TaskFor(int rank, Plan hint, Func<bool> isTurnOver)
    {
        if (_decoder is not ScheduleDecoder<Int64Value> narrowDecoder || box is not CostBox<Int64Value> narrowBox)
        {
            return null;
        }

        int cappedGoals = _progress.Best is null ? 0 : rank + 1;
        return new ProverTask(narrowDecoder, goals[rank], narrowBox, hint, budget)
        {
            Caps = [.. goals.Take(cappedGoals).Select((goal, place) => new GoalCap(goal, _progress.ValueOf(place)))],
            Offer = Offer,
            IsSettled = bound =>
            {
                _progress.RaiseBound(rank, bound);
                return _progress.Proof.ProvenGoals > rank || isTurnOver();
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
