using Turnwise.Formulas;
using Turnwise.Problems;

namespace Turnwise;

/// <summary>What the agents minimise together. It never falls as any agent's cost grows. Immutable.</summary>
public sealed class Objective
{
    private readonly string _text;

    private Objective(string text) => _text = text;

    /// <summary>The sum of the agents' costs.</summary>
    public static Objective Sum { get; } = new("sum");

    /// <summary>
    /// The least largest regret. Within the limits, an agent's regret runs from 0, at its best cost, to 1, at its cost
    /// when ranked last behind the others in their order. An agent with no such range is held at its best.
    /// </summary>
    public static Objective Fair { get; } = new("fair");

    internal Func<IReadOnlyDictionary<string, Rational>, Rational>? Function { get; private init; }

    /// <summary>For an objective of the library's own making, its goal among a problem's agents.</summary>
    internal Func<Agents, Goal>? GoalAmong { get; private init; }

    /// <summary>
    /// Reads <c>fair</c>, <c>sum</c>, or a formula over agent names such as <c>2*Acme + [Birch &amp; Co]^2</c>;
    /// <c>f1</c>, <c>f2</c> and so on name the agents in order of first appearance. Unknown names, and a formula that
    /// falls within a problem's range, are refused when that problem is solved.
    /// </summary>
    /// <exception cref="InvalidProblemException">The text is malformed. The message points at the place.</exception>
    public static Objective Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        text = text.Trim();
        if (string.Equals(text, Fair._text, StringComparison.OrdinalIgnoreCase))
        {
            return Fair;
        }

        if (string.Equals(text, Sum._text, StringComparison.OrdinalIgnoreCase))
        {
            return Sum;
        }

        // Only the syntax can be checked before there is a problem to take the names from.
        _ = FormulaParser.Parse(text, nameof(Problem.Objectives), new AnyNames());
        return new Objective(text);
    }

    /// <summary>
    /// An objective of your own, over the costs by agent. It must never fall as a cost grows, which cannot be proven
    /// for a function and is your promise. It may be called from several threads at once.
    /// </summary>
    public static Objective Custom(Func<IReadOnlyDictionary<string, Rational>, Rational> valueOf)
    {
        ArgumentNullException.ThrowIfNull(valueOf);
        return new Objective("custom") { Function = valueOf };
    }

    /// <summary>The name or the formula.</summary>
    public override string ToString() => _text;

    internal static Objective OfGoal(string text, Func<Agents, Goal> goalAmong) => new(text) { GoalAmong = goalAmong };

    private sealed class AnyNames : IFormulaVariables
    {
        public bool AllowsBracketedNames => true;

        public int? IndexOf(string name) => 0;

        public Messages.Message UnknownName(string name) => ProblemMessages.UnknownAgent(name, []);
    }
}
