using Turnwise.Formulas;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Solvers;

/// <summary>Turns a problem's objectives into the goals for a search.</summary>
internal static class GoalBuilder
{
    /// <summary>
    /// The goals by rank, each proven not to fall. Null where time ran out before the fair one had its ranges.
    /// </summary>
    /// <exception cref="InvalidProblemException">An objective falls.</exception>
    public static Goal[]? Build<T>(SolverContext<T> context, ICostRanges<T> ranges)
        where T : struct, IInteger<T>
    {
        ScaledProblem<T> problem = context.Problem;
        List<Goal> goals = [];
        foreach (ResolvedObjective objective in problem.Resolved.Objectives)
        {
            if (!objective.IsFair)
            {
                Goal goal = objective.Goal;
                goals.Add(MonotonicityCheck.IsEvident(goal) ? goal : ranges.RequireMonotone(goal));
            }
            else if (ranges.FindRegretRanges() is { } box)
            {
                goals.AddRange(FairGoals(problem.UnscaledCosts(box.Low), problem.UnscaledCosts(box.High)));
            }
            else
            {
                return null;
            }
        }

        Goal[] ranked = [.. goals];
        context.Budget.Progress?.RankBy(ranked);
        return ranked;
    }

    /// <summary>
    /// For ranges that are not proven, and tells the user so. Only the goals ranked before the fair one keep their
    /// proofs. No regret is below zero, whatever the true ranges.
    /// </summary>
    public static GoalProof WithdrawProofOfFairness<T>(SolverContext<T> context, GoalProof proof)
        where T : struct, IInteger<T>
    {
        context.Notices.Add(SolverMessages.RegretRangesUnproven());
        int fairRank = Array.FindIndex(context.Problem.Resolved.Objectives, objective => objective.IsFair);
        return proof.ProvenGoals < fairRank ? proof : new GoalProof(fairRank, NextGoalBound: 0);
    }

    /// <summary>
    /// First a goal that holds the agents with no range at their best, then the largest regret of the rest.
    /// </summary>
    private static IEnumerable<Goal> FairGoals(Rational[] best, Rational[] rankedLast)
    {
        List<Expression> heldExcesses = [];
        List<Expression> regrets = [];
        for (int agent = 0; agent < best.Length; agent++)
        {
            Expression excess = Expression.Of(
                Operation.Sum,
                Expression.Variable(agent),
                Expression.Constant(-best[agent])
            );
            Rational range = rankedLast[agent] - best[agent];
            if (range.Sign > 0)
            {
                regrets.Add(Expression.Of(Operation.Product, Expression.Constant(1 / range), excess));
            }
            else
            {
                heldExcesses.Add(excess);
            }
        }

        if (heldExcesses.Count > 0)
        {
            yield return Goal.Auxiliary(LargestOrZero(heldExcesses), best.Length);
        }

        yield return Goal.OfFormula(Objective.Fair.ToString(), LargestOrZero(regrets), best.Length);
    }

    private static Expression LargestOrZero(List<Expression> terms) =>
        Expression.Of(Operation.Max, [Expression.Constant(0), .. terms]);
}
