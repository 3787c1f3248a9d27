using System.Globalization;
using Turnwise.Formulas;
using Turnwise.Jobs;
using Turnwise.Messages;

namespace Turnwise.Objectives;

/// <summary>An objective bound to a problem's agents: a function of their costs, by number.</summary>
internal sealed class Goal
{
    private readonly Func<Rational[], Rational>? _custom;

    public Goal(string text, Expression formula, int agents)
    {
        (Text, Formula) = (text, formula);
        var coefficients = new Rational[agents];
        Coefficients = formula.AddLinear(1, coefficients) ? coefficients : null;
        formula.VisitVariables(agent => Used.Add(agent));
    }

    private Goal(string text, Func<Rational[], Rational> custom, int agents)
    {
        (Text, _custom) = (text, custom);
        Used.UnionWith(Enumerable.Range(0, agents));
    }

    public string Text { get; }

    /// <summary>Null for a custom objective.</summary>
    public Expression? Formula { get; }

    /// <summary>Each agent's factor, where the goal is linear.</summary>
    public Rational[]? Coefficients { get; }

    /// <summary>The agents that the goal depends on.</summary>
    public HashSet<int> Used { get; } = [];

    /// <summary>Whether the goal serves the search only, and is not one of the user's objectives.</summary>
    public bool IsHidden { get; init; }

    /// <summary>Whether every optimum is nondominated.</summary>
    public bool RisesStrictly =>
        Coefficients is { } coefficients && Array.TrueForAll(coefficients, factor => factor.Sign > 0);

    /// <summary>Null for <see cref="Objective.Fair"/>.</summary>
    public static Goal? Bind(Objective objective, Agents agents)
    {
        string text = objective.ToString();
        if (objective.Function is { } function)
        {
            return new Goal(text, costs => function(new AgentValues(agents, costs)), agents.Count);
        }

        return objective == Objective.Fair ? null
            : objective == Objective.Sum ? Sum(agents.Count)
            : new Goal(
                text,
                FormulaParser.Parse(
                    text,
                    nameof(Problem.Objectives),
                    new FormulaVariables(
                        name => Variable(name, agents),
                        name => Unknown(name, agents),
                        AllowsBracketedNames: true
                    )
                ),
                agents.Count
            );
    }

    public static Goal Sum(int agents)
    {
        var terms = new Expression[agents];
        for (int agent = 0; agent < agents; agent++)
        {
            terms[agent] = Expression.Variable(agent);
        }

        return new Goal("sum", Expression.Of(Operation.Sum, terms), agents);
    }

    public static Goal Agent(int agent, int agents) =>
        new($"f{agent + 1}", Expression.Variable(agent), agents) { IsHidden = true };

    public Rational At(ReadOnlySpan<Rational> costs) => Formula?.Evaluate(costs) ?? _custom!(costs.ToArray());

    public double Estimate(ReadOnlySpan<double> costs) =>
        Formula?.Estimate(costs)
        ?? (double)_custom!([.. costs.ToArray().Select(cost => (Rational)(decimal)Math.Clamp(cost, -1e28, 1e28))]);

    /// <summary>The goal as one agent's cost moves and the others stay. The result is for one thread.</summary>
    public Func<Rational, Rational> Along(Rational[] costs, int agent)
    {
        if (Formula?.Fix(costs, agent) is { } rest)
        {
            return cost => rest.Evaluate([cost]);
        }

        Rational[] moved = [.. costs];
        return cost =>
        {
            moved[agent] = cost;
            return At(moved);
        };
    }

    private static int Variable(string name, Agents agents) =>
        agents.Find(name) is int agent and >= 0 ? agent
        : name is ['f' or 'F', _, ..]
        && int.TryParse(name.AsSpan(1), NumberStyles.None, CultureInfo.InvariantCulture, out int place)
        && place <= agents.Count
            ? place - 1
        : -1;

    private static string Unknown(string name, Agents agents) =>
        Array.Find(agents.Names, known =>
            known.StartsWith(name, StringComparison.OrdinalIgnoreCase) && !known.All(char.IsLetterOrDigit)
        )
            is { } longer
            ? $"There is no agent {Phrases.Quote(name)}. Did you mean [{Phrases.Shorten(longer, 60)}], with the brackets?"
            : agents.Unknown(name);
}
