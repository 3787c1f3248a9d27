using System.Diagnostics.CodeAnalysis;
using Turnwise.Formulas;

namespace Turnwise.Problems;

/// <summary>An objective whose names have been looked up among a problem's agents.</summary>
internal sealed class ResolvedObjective
{
    public ResolvedObjective(Objective objective, Agents agents)
    {
        string text = objective.ToString();
        if (objective.GoalAmong is { } goalAmong)
        {
            Goal = goalAmong(agents);
        }
        else if (objective.Function is { } function)
        {
            Goal = Goal.OfFunction(text, costs => function(new AgentValues(agents, costs)), agents.Count);
        }
        else if (objective == Objective.Sum)
        {
            Goal = Goal.Sum(agents.Count);
        }
        else if (objective != Objective.Fair)
        {
            Expression formula = FormulaParser.Parse(text, nameof(Problem.Objectives), new AgentVariables(agents));
            Goal = Goal.OfFormula(text, formula, agents.Count);
        }
    }

    /// <summary>
    /// The fair objective has no goal yet: it needs each agent's range of costs, which takes a search.
    /// </summary>
    [MemberNotNullWhen(false, nameof(Goal))]
    public bool IsFair => Goal is null;

    public Goal? Goal { get; }
}
