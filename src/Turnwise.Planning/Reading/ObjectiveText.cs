using System.Buffers;
using System.Text.RegularExpressions;
using Turnwise.Planning.Reading.Jobs;
using Turnwise.Problems;

namespace Turnwise.Planning.Reading;

/// <summary>Rewrites the agents' names in the text of an objective.</summary>
internal static partial class ObjectiveText
{
    private static readonly Objective[] Named = [Objective.Sum, Objective.Fair];
    private static readonly SearchValues<char> Signs = SearchValues.Create("+*^()[]");

    /// <summary>An objective that is just one agent's name needs no brackets.</summary>
    public static string AsFormula(string text, Spellings spellings, string[] agents)
    {
        string agent = spellings.Of(text);
        return agents.Contains(agent) && !agent.All(char.IsLetter) ? Bracketed(agent) : text;
    }

    /// <summary>The formula with a name in place of f1, f2 and so on.</summary>
    public static string WithAgentsByName(string formula, Agents agents)
    {
        var variables = new AgentVariables(agents);
        return Replace(formula, name =>
            agents.Find(name) is null && variables.IndexOf(name) is int agent ? Bracketed(agents.Names[agent]) : null
        );
    }

    /// <summary>The formula in which agents that are gone cost 0. Null where it names no other.</summary>
    public static string? WithoutAgents(string formula, IReadOnlySet<string> gone)
    {
        if (NamesIn(formula) is [_, ..] names && names.TrueForAll(gone.Contains))
        {
            return null;
        }

        return Replace(formula, name => gone.Contains(name) ? "0" : null);
    }

    /// <summary>Each name in the formula, as often as it stands there.</summary>
    public static List<string> NamesIn(string formula) =>
        IsNamed(formula) ? [] : [.. Token().Matches(formula).Select(NameOf).OfType<string>()];

    /// <param name="formula">The formula.</param>
    /// <param name="replacement">Gives the text for a name, or null to keep it.</param>
    private static string Replace(string formula, Func<string, string?> replacement) =>
        IsNamed(formula)
            ? formula
            : Token().Replace(formula, token => (NameOf(token) is { } name ? replacement(name) : null) ?? token.Value);

    /// <summary>Whether the text has no sign of a formula, and so can only be a name.</summary>
    public static bool IsBareName(string text) =>
        !IsNamed(text) && text.Any(char.IsLetter) && !text.AsSpan().ContainsAny(Signs);

    private static bool IsNamed(string text) =>
        Array.Exists(Named, named => text.Trim().Equals(named.ToString(), StringComparison.OrdinalIgnoreCase));

    private static string Bracketed(string agent) => $"[{agent.Replace("]", "]]", StringComparison.Ordinal)}]";

    private static string? NameOf(Match token)
    {
        if (token.Groups["bracketed"] is { Success: true } bracketed)
        {
            return bracketed.Value.Replace("]]", "]", StringComparison.Ordinal);
        }

        return token.Groups["plain"] is { Success: true } plain ? plain.Value : null;
    }

    /// <summary>A name in brackets, a number, a function or a plain name.</summary>
    [GeneratedRegex(@"\[(?<bracketed>(?:[^\]]|\]\])*)\]|[0-9.]+(?:[eE][+-]?[0-9]+)?|\w+\s*\(|(?<plain>[\w\p{Mc}]+)")]
    private static partial Regex Token();
}
