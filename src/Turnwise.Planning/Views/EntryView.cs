namespace Turnwise.Planning.Views;

/// <summary>One row of a schedule. Only a job's entry has a job, an agent and perhaps a cost.</summary>
internal readonly record struct EntryView(EntryKind Kind, Rational Start, Rational End)
{
    public Job? Job { get; init; }

    public int? JobIndex { get; init; }

    /// <summary>The agent whose cost the job counts in.</summary>
    public string? Agent { get; init; }

    public int? AgentIndex { get; init; }

    /// <summary>Null also for a job that is left out of its agent's cost.</summary>
    public Rational? Cost { get; init; }

    /// <summary>Null unless it is a job that ends after its due date.</summary>
    public Rational? LateBy => Job?.Due is { } due && End > due ? End - due : null;

    public string KindName =>
        Kind switch
        {
            EntryKind.Job => "job",
            EntryKind.Maintenance => "maintenance",
            _ => "changeover",
        };
}
