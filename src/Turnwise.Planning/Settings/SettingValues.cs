using Turnwise.Formats;
using Turnwise.Messages;

namespace Turnwise.Planning.Settings;

/// <summary>A setting of the form NAME=VALUE.</summary>
internal sealed record Pair(string Name, string Value);

/// <summary>Settings as text, before they meet a job list.</summary>
/// <param name="origin">The JSON document that they stand in, or null for the command line.</param>
internal sealed class SettingValues(string? origin = null)
{
    private readonly Dictionary<Setting, Given> _given = [];

    public Dictionary<string, string> AgentCosts { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Dictionary<string, string> Limits { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>From, to and time.</summary>
    public List<string[]> Changeovers { get; } = [];

    public bool Has(Setting setting) => All(setting).Count > 0;

    public IReadOnlyList<string> All(Setting setting) =>
        _given.TryGetValue(setting, out Given? given) ? given.Values : [];

    public string? One(Setting setting) => Has(setting) ? All(setting)[^1] : null;

    public bool IsOn(Setting setting) => One(setting) == "true";

    public List<Pair> Pairs(Setting setting)
    {
        List<Pair> pairs = [];
        foreach (string pair in All(setting))
        {
            pairs.Add(
                pair.Split('=', 2, StringSplitOptions.TrimEntries) is [var name, var value]
                    ? new Pair(name, value)
                    : throw Refuse(setting, $"Expected {setting.Placeholder}, but found {Phrases.Quote(pair)}.")
            );
        }

        return pairs;
    }

    public void Set(Setting setting, params IReadOnlyList<string> values)
    {
        _given[setting] = new Given(values, origin);
        if (setting.Choices is [_, ..] choices && values is [var typed])
        {
            string choice = Array.Find(choices, known => known.Equals(typed, StringComparison.OrdinalIgnoreCase))
                ?? (setting == Setting.Unit ? Cells.TimeUnit.Find(typed)?.Name : null)
                ?? throw Refuse(
                    setting,
                    $"Expected {Phrases.List(choices, last: "or")}, but found {Phrases.Quote(typed)}."
                );
            _given[setting] = new Given([choice], origin);
        }
    }

    /// <summary>Lays these settings over a file's. A cost for all agents replaces the file's costs for single ones too.</summary>
    public void Override(SettingValues file)
    {
        bool allCosts = Has(Setting.Cost);
        foreach ((Setting setting, Given given) in file._given)
        {
            _given.TryAdd(setting, given);
        }

        foreach ((string agent, string cost) in allCosts ? [] : file.AgentCosts)
        {
            AgentCosts.TryAdd(agent, cost);
        }

        foreach ((string agent, string limit) in file.Limits)
        {
            Limits.TryAdd(agent, limit);
        }

        Changeovers.AddRange(Changeovers.Count == 0 ? file.Changeovers : []);
        Fallback = file.Origin;
    }

    /// <summary>A refusal that names the setting as it was given.</summary>
    public InputException Refuse(Setting setting, string complaint)
    {
        string? from = _given.TryGetValue(setting, out Given? given) ? given.Origin : origin ?? Fallback;
        return new(
            $"{(from is null ? setting.Option : from == "" ? $"\"{setting.Name}\"" : $"{from}, \"{setting.Name}\"")}: {complaint}"
        )
        {
            Setting = setting.Name,
        };
    }

    private string? Origin => origin;

    private string? Fallback { get; set; }

    private sealed record Given(IReadOnlyList<string> Values, string? Origin);
}
