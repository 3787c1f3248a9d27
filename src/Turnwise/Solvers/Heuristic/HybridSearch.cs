using Turnwise.Messages;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Results;
using Turnwise.Solvers.Bounds;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// One minimisation over plans. Dispatching rules give first plans, the exact method on the relaxed problem gives a
/// bound, local searches improve the best plan, and the prover takes that as its hint.
/// </summary>
internal sealed class HybridSearch<T>(Minimisation<T> task)
    where T : struct, IInteger<T>
{
    // Each stage's share of the time that is left, and the most seconds that the opening and a bound may take.
    private const double OpeningShare = 0.2;
    private const double SumProofShare = 0.4;
    private const double LagrangianShare = 0.05;
    private const double MaxOpeningSeconds = 2;

    private const long OpeningPatience = 25;

    private readonly LocalSearches<T> _searches = new(task);

    /// <summary>Why the prover could not help.</summary>
    public Message? ProverObstacle { get; private set; }

    private bool IsFirstGoalOpen => task.Progress.Proof.ProvenGoals == 0 && !task.IsOver;

    /// <param name="startingPlan">A plan to try first.</param>
    /// <param name="prover">Null for the local search alone.</param>
    /// <param name="patience">How many rounds in a row may bring nothing, once there is no prover to wait for.</param>
    public HardOptimum<T> Run(Plan? startingPlan, Prover? prover, long patience)
    {
        task.TakeKnownPlans();
        var firstPlans = new FirstPlanSearch<T>(task, _searches);
        firstPlans.Begin(startingPlan);

        // The recursion for late jobs is quick even from a poor plan. That for other sums needs a good one.
        bool countsLateJobs = task.Problem.Resolved.AgentCosts.All(cost => cost.Shape == CostShape.UnitPenalty);
        bool isSumSolved = countsLateJobs && TrySumProof();
        firstPlans.Continue();
        SearchBudget opening = task.Budget.Share(OpeningShare, MaxOpeningSeconds);
        _searches.Run(Math.Min(patience, OpeningPatience), () => opening.IsSpent);
        if (!isSumSolved && !TrySumProof())
        {
            RaiseBoundByLagrangian();
        }

        if (prover is not null)
        {
            var turns = new ProverTurns<T>(task, _searches, prover);
            turns.Run(patience);
            ProverObstacle = turns.Obstacle;
        }

        _searches.Run(patience, isStageOver: () => false);
        return task.IsInfeasible
            ? HardOptimum<T>.Infeasible
            : new HardOptimum<T>(task.Progress.Best, task.Progress.Proof);
    }

    private bool TrySumProof()
    {
        if (!IsFirstGoalOpen || task.Progress.Best is not { } best)
        {
            return false;
        }

        if (SumProof<T>.Find(task.Problem, task.Goals[0], best.Plan, task.Budget.Share(SumProofShare)) is not { } proof)
        {
            return false;
        }

        task.Offer(proof.Plan);
        task.Progress.RaiseBound(0, proof.Bound);
        return true;
    }

    private void RaiseBoundByLagrangian()
    {
        Goal goal = task.Goals[0];
        if (
            IsFirstGoalOpen
            && task.Progress.Best is not null
            && !goal.IsAuxiliary
            && JobLagrangianBound<T>.Covers(task.Problem, goal)
        )
        {
            var relaxation = new JobLagrangianBound<T>(task.Hard.Relaxation, task.Hard.Windows, goal, task.Box);
            SearchBudget stage = task.Budget.Share(LagrangianShare, MaxOpeningSeconds);
            task.Progress.RaiseBound(0, relaxation.Compute(task.Progress.ValueOf(0), stage));
        }
    }
}
