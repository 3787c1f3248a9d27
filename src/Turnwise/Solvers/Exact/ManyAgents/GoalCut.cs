using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// Cuts from a box the bounds that cannot match the incumbent even with all other agents at their lowest.
/// </summary>
internal sealed class GoalCut<T>(ScaledProblem<T> problem, Incumbent<T> incumbent, LinearGoal<T>? linear)
    where T : struct, IInteger<T>
{
    /// <summary>
    /// Lowers the high corner in place. Gives the goal at the low corner, or null if nothing there can win.
    /// </summary>
    public Rational? Apply(T[] low, T[] high)
    {
        if (!Dominance<T>.IsWithin(low, high))
        {
            return null;
        }

        return linear is null ? ByBisection(low, high) : ByDivision(linear, low, high);
    }

    private Rational? ByDivision(LinearGoal<T> goal, T[] low, T[] high)
    {
        long steps = goal.StepsOf(low);
        long room = goal.StepsOf(incumbent.Bounds) - steps;
        if (room < 0 || (room == 0 && !incumbent.IsBeatenBy(low)))
        {
            return null;
        }

        for (int agent = 0; agent < low.Length; agent++)
        {
            if (goal.Factors[agent] > 0)
            {
                high[agent] = T.Min(high[agent], low[agent] + T.Of(room / goal.Factors[agent]));
            }
        }

        return goal.ValueOf(steps);
    }

    private Rational? ByBisection(T[] low, T[] high)
    {
        if (!incumbent.IsBeatenBy(low))
        {
            return null;
        }

        Goal goal = incumbent.Goals[0];
        Rational best = incumbent.Value;
        Rational[] lowCosts = problem.UnscaledCosts(low);
        foreach (int agent in goal.UsedAgents.Where(agent => low[agent] < high[agent]))
        {
            Func<Rational, Rational> along = goal.Along(lowCosts, agent);
            high[agent] = Integers.LastPassing(low[agent], high[agent], bound =>
                along(problem.UnscaledCost(agent, bound)) <= best
            );
        }

        return goal.At(lowCosts);
    }
}
