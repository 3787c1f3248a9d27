using Turnwise.Messages;

namespace Turnwise.Formulas;

/// <summary>The names that a formula may use.</summary>
internal interface IFormulaVariables
{
    /// <summary>Whether names may hold spaces and signs, so that a hint about square brackets can help.</summary>
    bool AllowsBracketedNames { get; }

    /// <summary>The number of the variable of that name, or null. Each name in the text is asked for.</summary>
    int? IndexOf(string name);

    /// <summary>The complaint about a name that has no number.</summary>
    Message UnknownName(string name);

    /// <summary>The degree that the limit is held against. It is never above the formula's own.</summary>
    int DegreeOf(Expression formula) => formula.Degree;
}
