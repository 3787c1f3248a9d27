using Turnwise.Formulas;
using Turnwise.Messages;

namespace Turnwise.Problems;

/// <summary>The variables of one cost formula: C, p, d and w, numbered in that order.</summary>
/// <param name="formula">The whole text, which may be a misspelt name of a cost.</param>
internal sealed class CostVariables(string formula) : IFormulaVariables
{
    private const string Letters = "cpdw";

    /// <summary>Whether the parser has met d.</summary>
    public bool UsesDue { get; private set; }

    public bool AllowsBracketedNames => false;

    public int? IndexOf(string name)
    {
        if (name.Length != 1)
        {
            return null;
        }

        char letter = char.ToLowerInvariant(name[0]);
        UsesDue |= letter == 'd';
        int index = Letters.IndexOf(letter);
        return index >= 0 ? index : null;
    }

    /// <summary>For one job p, d and w are numbers, so they add nothing to the degree in C, as in w*C^32.</summary>
    public int DegreeOf(Expression expression) => Enumerable.Range(0, Letters.Length).Max(expression.DegreeIn);

    public Message UnknownName(string name)
    {
        string[] costNames = [.. Cost.Named.Select(cost => cost.ToString())];
        string? nearest = Phrases.Nearest(formula, costNames);
        return nearest is null
            ? ProblemMessages.UnknownCostVariable(name, costNames)
            : ProblemMessages.MisspeltCost(formula, nearest);
    }
}
