using Turnwise.Numbers;
using Turnwise.Timing;

namespace Turnwise.Solvers.Measures;

/// <summary>Keeps the previous plan's costs where they are as good as those that the solver has chosen.</summary>
internal static class TieKeeper<T>
    where T : struct, IInteger<T>
{
    /// <summary>The carried plan as the answer. Null where it is worse by the objectives, or dominated.</summary>
    public static BestPlan<T>? Prefer(
        ScoredPlan<T> carried,
        BestPlan<T> best,
        ISolver<T> solver,
        SolverContext<T> context
    )
    {
        BestPlan<T> kept = best with { Plan = carried.Plan, Costs = carried.Costs };
        if (carried.Costs.SequenceEqual(best.Costs))
        {
            return kept;
        }

        bool isWorse = ValuesOf(carried.Costs).SequenceCompareTo(ValuesOf(best.Costs)) > 0;
        if (isWorse || Dominance<T>.IsWithin(best.Costs, carried.Costs))
        {
            return null;
        }

        if (best.Proof.ProvenGoals < best.Goals.Length)
        {
            return kept with { IsNondominated = false };
        }

        if (best.Goals.Any(goal => goal.RisesStrictly))
        {
            return kept;
        }

        return IsDominated(kept, solver, context.Budget) switch
        {
            true => null,
            false => kept with { IsNondominated = true },
            null => kept with { IsNondominated = false },
        };

        Rational[] ValuesOf(T[] costs) => Array.ConvertAll(best.Goals, goal => context.Problem.ValueOf(goal, costs));
    }

    /// <summary>Null where time ran out first.</summary>
    private static bool? IsDominated(BestPlan<T> plan, ISolver<T> solver, SearchBudget budget)
    {
        int[] open =
        [
            .. Enumerable.Range(0, plan.Costs.Length).Where(agent => plan.Costs[agent] > plan.LowerBounds[agent]),
        ];
        bool isProven = true;
        foreach ((int place, int agent) in open.Index())
        {
            if (budget.IsPastGrace)
            {
                return null;
            }

            LeastCost<T> least = solver.FindLeastCost(agent, plan.Costs, 1.0 / (open.Length - place));
            if (least.Cost < plan.Costs[agent])
            {
                return true;
            }

            isProven &= least.IsProven;
        }

        return isProven ? false : null;
    }
}
