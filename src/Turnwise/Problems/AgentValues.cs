using System.Collections;

namespace Turnwise.Problems;

/// <summary>One number for each agent, in the agents' order. It is empty where there is no schedule.</summary>
internal sealed class AgentValues(Agents agents, Rational[] values) : IReadOnlyDictionary<string, Rational>
{
    public int Count => values.Length;

    public IEnumerable<string> Keys => agents.Names.Take(Count);

    public IEnumerable<Rational> Values => Array.AsReadOnly(values);

    public Rational this[string key]
    {
        get
        {
            if (TryGetValue(key, out Rational value))
            {
                return value;
            }

            var reason = Count == 0 ? ProblemMessages.NoCostsWithoutSchedule() : agents.WhyUnknown(key);
            throw new KeyNotFoundException(reason.ToString());
        }
    }

    public bool ContainsKey(string key) => TryGetValue(key, out _);

    public bool TryGetValue(string key, out Rational value)
    {
        if (Count > 0 && agents.FindExactly(key) is int agent)
        {
            value = values[agent];
            return true;
        }

        value = default;
        return false;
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
