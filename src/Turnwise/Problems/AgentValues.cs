using System.Collections;
using Turnwise.Jobs;

namespace Turnwise;

/// <summary>One number per agent, in the agents' order.</summary>
internal sealed class AgentValues(Agents agents, Rational[] values) : IReadOnlyDictionary<string, Rational>
{
    public int Count => values.Length;

    public IEnumerable<string> Keys => agents.Names.Take(Count);

    public IEnumerable<Rational> Values => Array.AsReadOnly(values);

    public Rational this[string key] =>
        TryGetValue(key, out Rational value)
            ? value
            : throw new KeyNotFoundException(
                Count == 0 ? "There is no schedule, so there are no costs." : agents.Unknown(key)
            );

    public bool ContainsKey(string key) => TryGetValue(key, out _);

    public bool TryGetValue(string key, out Rational value)
    {
        int agent = Count == 0 ? -1 : agents.Exactly(key);
        value = agent < 0 ? default : values[agent];
        return agent >= 0;
    }

    public IEnumerator<KeyValuePair<string, Rational>> GetEnumerator()
    {
        for (int agent = 0; agent < values.Length; agent++)
        {
            yield return new(agents.Names[agent], values[agent]);
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override string ToString() => string.Join(", ", this.Select(cost => $"{cost.Key} = {cost.Value}"));
}
