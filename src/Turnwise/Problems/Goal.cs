using Turnwise.Formulas;

namespace Turnwise.Problems;

/// <summary>A function of the agents' costs for a search to minimise. Agents are known by their numbers.</summary>
internal sealed class Goal
{
    // The range of decimal, by way of which an estimate reaches a custom function.
    private const double LargestEstimate = 1e28;

    private readonly Func<Rational[], Rational> _function;

    private Goal(string text, Func<Rational[], Rational> function)
    {
        Text = text;
        _function = function;
    }

    public string Text { get; }

    /// <summary>Null for a custom objective.</summary>
    public Expression? Formula { get; private init; }

    /// <summary>Each agent's factor, where the goal is linear.</summary>
    public Rational[]? Coefficients { get; private init; }

    /// <summary>The agents that the goal depends on.</summary>
    public HashSet<int> UsedAgents { get; private init; } = [];

    /// <summary>Whether the goal serves the search only, and is not one of the user's objectives.</summary>
    public bool IsAuxiliary { get; private set; }

    /// <summary>The user's goal, where this one comes of <see cref="WithFloors"/>.</summary>
    public Goal? WithoutFloors { get; private set; }

    /// <summary>Whether the goal rises with every agent's cost, so that each of its optima is nondominated.</summary>
    public bool RisesStrictly => Coefficients is not null && Coefficients.All(factor => factor.Sign > 0);

    public static Goal OfFormula(string text, Expression formula, int agentCount)
    {
        var coefficients = new Rational[agentCount];
        bool isLinear = formula.AddLinear(1, coefficients);
        HashSet<int> usedAgents = [];
        formula.VisitVariables(agent => usedAgents.Add(agent));
        return new Goal(text, costs => formula.Evaluate(costs))
        {
            Formula = formula,
            Coefficients = isLinear ? coefficients : null,
            UsedAgents = usedAgents,
        };
    }

    public static Goal OfFunction(string text, Func<Rational[], Rational> function, int agentCount) =>
        new(text, function) { UsedAgents = [.. Enumerable.Range(0, agentCount)] };

    public static Goal Auxiliary(Expression formula, int agentCount)
    {
        Goal goal = OfFormula("auxiliary", formula, agentCount);
        goal.IsAuxiliary = true;
        return goal;
    }

    public static Goal Sum(int agentCount)
    {
        Expression[] costs = [.. Enumerable.Range(0, agentCount).Select(Expression.Variable)];
        return OfFormula("sum", Expression.Of(Operation.Sum, costs), agentCount);
    }

    public static Goal CostOfAgent(int agent, int agentCount) => Auxiliary(Expression.Variable(agent), agentCount);

    /// <summary>This goal, with each agent's cost counted as no less than its floor. It must have a formula.</summary>
    public Goal WithFloors(Rational[] floors)
    {
        Expression formula = Formula ?? throw new InvalidOperationException("The goal has no formula.");
        static Expression Floored(Rational floor, int agent) =>
            Expression.Of(Operation.Max, Expression.Variable(agent), Expression.Constant(floor));

        Goal goal = OfFormula(Text, formula.Substitute([.. floors.Select(Floored)]), floors.Length);
        goal.WithoutFloors = this;
        return goal;
    }

    public Rational At(ReadOnlySpan<Rational> costs) => Formula?.Evaluate(costs) ?? _function(costs.ToArray());

    /// <summary>The value in floating point. It steers the local search and never decides a result.</summary>
    public double Estimate(ReadOnlySpan<double> costs)
    {
        if (Formula is not null)
        {
            return Formula.Estimate(costs);
        }

        var exactCosts = new Rational[costs.Length];
        for (int agent = 0; agent < costs.Length; agent++)
        {
            exactCosts[agent] = (decimal)Math.Clamp(costs[agent], -LargestEstimate, LargestEstimate);
        }

        return (double)_function(exactCosts);
    }

    /// <summary>The goal as one agent's cost moves and the others stay. The result is for one thread.</summary>
    public Func<Rational, Rational> Along(Rational[] costs, int agent)
    {
        if (Formula is not null)
        {
            return Along(Formula, costs, agent);
        }

        Rational[] moved = [.. costs];
        return cost =>
        {
            moved[agent] = cost;
            return At(moved);
        };
    }

    /// <summary>
    /// The same for each agent, as its cost rises. In a maximum only an agent's own terms move, which keeps the work
    /// for thousands of agents from being quadratic.
    /// </summary>
    public Func<Rational, Rational>[] AlongEach(Rational[] costs)
    {
        if (Formula is not { Operation: Operation.Max } maximum)
        {
            return [.. Enumerable.Range(0, costs.Length).Select(agent => Along(costs, agent))];
        }

        Expression atStart = Expression.Constant(At(costs));
        List<Expression>[] termsOfAgent = Array.ConvertAll(costs, _ => new List<Expression> { atStart });
        foreach (Expression term in maximum.Terms)
        {
            term.VisitVariables(agent =>
            {
                if (termsOfAgent[agent][^1] != term)
                {
                    termsOfAgent[agent].Add(term);
                }
            });
        }

        return
        [
            .. termsOfAgent.Select((terms, agent) => Along(Expression.Of(Operation.Max, [.. terms]), costs, agent)),
        ];
    }

    private static Func<Rational, Rational> Along(Expression formula, Rational[] costs, int agent)
    {
        Expression inOneVariable = formula.Fix(costs, agent);
        return cost => inOneVariable.Evaluate([cost]);
    }
}
