using Turnwise.Formulas;

namespace Turnwise.Objectives;

/// <summary>The fair objective, once each agent's best cost and its cost when ranked last are known.</summary>
internal static class Regret
{
    /// <summary>First a goal that holds the agents with no range at their best, then the largest regret of the rest.</summary>
    public static Goal[] Goals(Rational[] best, Rational[] last)
    {
        List<Expression> held = [Expression.Constant(0)],
            regrets = [Expression.Constant(0)];
        for (int agent = 0; agent < best.Length; agent++)
        {
            Expression excess = Expression.Of(
                Operation.Sum,
                Expression.Variable(agent),
                Expression.Constant(-best[agent])
            );
            if (last[agent] <= best[agent])
            {
                held.Add(excess);
            }
            else
            {
                regrets.Add(
                    Expression.Of(Operation.Product, Expression.Constant(1 / (last[agent] - best[agent])), excess)
                );
            }
        }

        var fair = new Goal("fair", Expression.Of(Operation.Max, [.. regrets]), best.Length);
        return held.Count == 1
            ? [fair]
            : [new Goal("held", Expression.Of(Operation.Max, [.. held]), best.Length) { IsHidden = true }, fair];
    }
}
