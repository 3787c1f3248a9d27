using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Solvers.Exact;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// The plans that a minimisation builds from nothing: by dispatching rules, and from the relaxed problem.
/// </summary>
internal sealed class FirstPlanSearch<T>(Minimisation<T> task, LocalSearches<T> searches)
    where T : struct, IInteger<T>
{
    // Each stage's share of the time that is left, and the most seconds that it may take.
    private const double RelaxationShare = 0.1;
    private const double MaxRelaxationSeconds = 0.3;
    private const double DispatchingShare = 0.2;
    private const double RuleTuningShare = 0.4;

    // On a shorter list the local search overtakes any rule at once.
    private const int MinJobsToTuneRules = 200;

    private readonly DispatchingRules<T> _rules = task.Hard.Rules;

    /// <summary>Tries the plans that need nothing worked out first.</summary>
    public void Begin(Plan? startingPlan) =>
        TryPlans(startingPlan is null ? _rules.FirstPlans() : _rules.FirstPlans().Prepend(startingPlan));

    /// <summary>Solves the relaxed problem for a bound, and tries the plans that aim at its costs.</summary>
    public void Continue()
    {
        if (task.Progress.Best is not null && task.IsOver)
        {
            return;
        }

        if (SolveRelaxation() is not { } bounds)
        {
            task.IsInfeasible = true;
            return;
        }

        if (task.Problem.Resolved.HasIndependentMachines)
        {
            TryPlans([new PlanBuilder<T>(task.Hard.Relaxation.Problem).Build(bounds)]);
        }

        TryPlans(_rules.PlansWithin(bounds));
        TuneRules(bounds);
    }

    /// <summary>However late it is, this goes on until a plan keeps the rules.</summary>
    private void TryPlans(IEnumerable<Plan> plans)
    {
        SearchBudget stage = task.Budget.Share(DispatchingShare);
        foreach (Plan plan in plans)
        {
            task.Offer(plan);
            if (task.Progress.Best is null)
            {
                searches.General.Consider(plan);
            }
            else if (task.Progress.IsProven || stage.IsSpent)
            {
                return;
            }
        }
    }

    /// <summary>The best bounds without the hard features. Null where even that problem has no schedule.</summary>
    private T[]? SolveRelaxation()
    {
        SearchBudget stage = task.Budget.Share(RelaxationShare, MaxRelaxationSeconds).ForBoundOnly();
        var search = new ExactSearch<T>(task.Hard.Relaxation.Problem, stage);
        if (!search.HasFeasiblePoint(task.Box))
        {
            return null;
        }

        BestBounds<T> relaxed = new GoalSearch<T>(search).Minimise(task.Goals, task.Box);
        bool isProven = relaxed.Proof.ProvenGoals > 0;
        Rational? bound = isProven ? task.Problem.ValueOf(task.Goals[0], relaxed.Bounds) : relaxed.Proof.NextGoalBound;
        task.Progress.RaiseBound(0, bound);
        return relaxed.Bounds;
    }

    private void TuneRules(T[] relaxedBounds)
    {
        if (task.Problem.JobCount < MinJobsToTuneRules || task.IsOver || !searches.AreGeneral)
        {
            return;
        }

        // Under a summed cost a bound says little about any one job.
        T[][] starts = _rules.HasSums
            ? [task.Problem.LeastCosts]
            : [relaxedBounds, task.Progress.Best?.Costs ?? task.Box.Low];
        SearchBudget stage = task.Budget.Share(RuleTuningShare);
        Threads.Run(searches.Count, seed =>
        {
            var search = new RuleSearch<T>(_rules, task.MakeEvaluator(), task.Box, task.Offer, seed);
            search.Run(starts, () => task.Progress.IsProven || stage.IsSpent);
        });
    }
}
