namespace Turnwise;

/// <summary>
/// A job as an earlier plan had it. Its times are on today's clock, and so may be negative. Immutable.
/// </summary>
public sealed record PlannedJob
{
    /// <summary>A job of which only the name is known.</summary>
    public PlannedJob(string name) => Name = name;

    /// <summary>The job's <see cref="Job.Name"/>, or an order's id for all of its steps.</summary>
    public string Name { get; init; }

    /// <summary>The id of its order. By default its name.</summary>
    public string Order
    {
        get => field ?? Name;
        init;
    }

    /// <summary>Where it was to run. Null where the plan does not say.</summary>
    public string? Machine { get; init; }

    /// <summary>When it was to start. A plan without times is timed afresh.</summary>
    public Rational? Start { get; init; }

    /// <summary>When it was to end.</summary>
    public Rational? End { get; init; }

    /// <summary>When it was due then. By default, when it is due today.</summary>
    public Rational? Due { get; init; }

    /// <summary>Whether its machine was to be maintained just before it, although no stop was due.</summary>
    public bool FollowsMaintenance { get; init; }

    /// <summary>Whether the times are not the earlier plan's own, which had none.</summary>
    internal bool IsTimedAfresh { get; init; }
}
