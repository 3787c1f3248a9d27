namespace Turnwise;

/// <summary>The least limit for one agent under which a schedule exists, if the other limits stay.</summary>
public sealed class Remedy
{
    internal Remedy(string agent, Rational limit)
    {
        Agent = agent;
        Limit = limit;
    }

    /// <summary>The agent.</summary>
    public string Agent { get; }

    /// <summary>Its new limit.</summary>
    public Rational Limit { get; }
}
