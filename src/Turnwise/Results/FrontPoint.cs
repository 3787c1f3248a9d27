using Turnwise.Problems;

namespace Turnwise;

/// <summary>One trade-off. Immutable.</summary>
public sealed class FrontPoint
{
    private readonly Agents _agents;
    private readonly Func<Schedule> _buildSchedule;

    internal FrontPoint(Agents agents, Rational[] costs, Func<Schedule> buildSchedule)
    {
        _agents = agents;
        Values = costs;
        _buildSchedule = buildSchedule;
    }

    /// <inheritdoc cref="Schedule.Costs"/>
    public IReadOnlyDictionary<string, Rational> Costs => new AgentValues(_agents, Values);

    /// <inheritdoc cref="Schedule.Values"/>
    internal Rational[] Values { get; }

    /// <summary>Builds a schedule with these costs, anew on each call.</summary>
    public Schedule BuildSchedule() => _buildSchedule();
}
