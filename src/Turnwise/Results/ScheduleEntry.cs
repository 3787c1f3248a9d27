namespace Turnwise;

/// <summary>What the machine is doing.</summary>
public enum EntryKind
{
    /// <summary>A job, from its first start to its last end, however often it pauses.</summary>
    Job,

    /// <summary>A maintenance. When wear is counted in pieces or time, it may lie inside a job.</summary>
    Maintenance,

    /// <summary>A changeover between two families.</summary>
    Changeover,
}

/// <summary>One row of a schedule.</summary>
public readonly record struct ScheduleEntry
{
    /// <summary>What the machine is doing.</summary>
    public EntryKind Kind { get; internal init; }

    /// <summary>The machine's name. Null where the problem has one machine, without a name.</summary>
    public string? Machine { get; internal init; }

    /// <summary>The job, for that kind of entry.</summary>
    public Job? Job { get; internal init; }

    /// <summary>
    /// The agent whose cost the job counts in: its own, or <c>Others</c> under <see cref="Problem.Focus"/>.
    /// </summary>
    public string? Agent { get; internal init; }

    /// <summary>When it starts. <see cref="ShopCalendar.DateOf"/> gives the date.</summary>
    public Rational Start { get; internal init; }

    /// <summary>When it ends.</summary>
    public Rational End { get; internal init; }

    /// <summary>
    /// What the job costs there. Null for other entries, and for a job that is left out of its agent's cost.
    /// </summary>
    public Rational? Cost { get; internal init; }

    /// <summary>The times, the job's name or the kind, and the machine.</summary>
    public override string ToString()
    {
        string text = $"{Start} to {End}: {Job?.Name ?? Kind.ToString().ToLowerInvariant()}";
        return Machine is null ? text : $"{text} on {Machine}";
    }
}
