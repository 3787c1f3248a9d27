using Turnwise.Messages;

namespace Turnwise.Jobs;

/// <summary>The parties of a problem, in order of first appearance, after <see cref="Problem.Focus"/> has merged the rest.</summary>
internal sealed class Agents
{
    public const string Others = "Others";
    private readonly string[] _listed;
    private readonly Dictionary<string, int> _places = [];

    public Agents(JobList list, IReadOnlyList<string> focus)
    {
        (_listed, Names, Of) = (list.Agents, list.Agents, list.AgentOf);
        Index();
        if (focus.Count == 0)
        {
            return;
        }

        var key = focus.Select(name => Require(name, nameof(Problem.Focus))).ToHashSet();
        if (key.Count < Count && key.Any(agent => Names[agent] == Others))
        {
            throw new InvalidProblemException(
                $"{Phrases.Quote(Others)} is the name for the agents that are not in focus, so it cannot be in focus itself.",
                field: nameof(Problem.Focus)
            );
        }

        string[] merged = [.. Names.Select((name, agent) => key.Contains(agent) ? name : Others)];
        Names = [.. merged.Distinct()];
        Index();
        Of = [.. list.AgentOf.Select(agent => _places[merged[agent]])];
    }

    public string[] Names { get; }

    /// <summary>Each job's agent.</summary>
    public int[] Of { get; }

    public int Count => Names.Length;

    public int Exactly(string name) => _places.GetValueOrDefault(name, -1);

    /// <summary>The agent of that name, in any letter case where only one fits, or -1.</summary>
    public int Find(string name) =>
        _places.TryGetValue(name, out int agent) ? agent
        : Array.FindAll(Names, known => known.Equals(name, StringComparison.OrdinalIgnoreCase)) is [var only]
            ? _places[only]
        : -1;

    public int Require(string name, string field) =>
        Find(name) is int agent and >= 0 ? agent : throw new InvalidProblemException(Unknown(name), field: field);

    public string Unknown(string name) =>
        Names != _listed && _listed.Contains(name, StringComparer.OrdinalIgnoreCase)
            ? $"{Phrases.Quote(name)} is not in focus, so it is part of {Phrases.Quote(Others)}."
            : $"There is no agent {Phrases.Quote(name)}.{Phrases.Suggest(name, Names)}";

    private void Index()
    {
        _places.Clear();
        foreach (string name in Names)
        {
            _places[name] = _places.Count;
        }
    }
}
