using Turnwise.Formulas;
using Turnwise.Messages;

namespace Turnwise;

/// <summary>A formula's names, given by a function that returns each one's number or -1.</summary>
internal sealed record FormulaVariables(Func<string, int> Find, Func<string, string> Unknown, bool AllowsBracketedNames)
    : IFormulaVariables
{
    public int? IndexOf(string name) => Find(name) is int index and >= 0 ? index : null;

    public Message UnknownName(string name) => Unknown(name);
}
