using System.Globalization;
using Turnwise.Formulas;
using Turnwise.Messages;

namespace Turnwise.Problems;

/// <summary>The variables of an objective: the agents by name, or by place as f1, f2 and so on.</summary>
internal sealed class AgentVariables(Agents agents) : IFormulaVariables
{
    public bool AllowsBracketedNames => true;

    public int? IndexOf(string name) => agents.Find(name) ?? ByPlace(name);

    public Message UnknownName(string name)
    {
        // "Birch & Co" without its brackets is read as "Birch".
        string? longer = Array.Find(agents.Names, known =>
            known.StartsWith(name, StringComparison.OrdinalIgnoreCase) && !known.All(char.IsLetterOrDigit)
        );
        return longer is null ? agents.WhyUnknown(name) : ProblemMessages.AgentNeedsBrackets(name, longer);
    }

    private int? ByPlace(string name)
    {
        if (name is not ['f' or 'F', _, ..])
        {
            return null;
        }

        bool isNumber = int.TryParse(name.AsSpan(1), NumberStyles.None, CultureInfo.InvariantCulture, out int place);
        return isNumber && place >= 1 && place <= agents.Count ? place - 1 : null;
    }
}
