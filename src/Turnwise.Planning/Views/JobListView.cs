namespace Turnwise.Planning.Views;

/// <summary>The list that was planned. Other views name a job by its index here.</summary>
internal sealed record JobListView
{
    /// <summary>The name of its file.</summary>
    public required string Title { get; init; }

    public required IReadOnlyList<Job> Jobs { get; init; }

    /// <summary>For each job, the index of the agent whose cost it counts in.</summary>
    public required IReadOnlyList<int> AgentOfJob { get; init; }

    /// <summary>Whether the job with this index has no later step.</summary>
    public required Func<int, bool> EndsOrder { get; init; }

    /// <summary>Whether any order has several steps.</summary>
    public required bool HasSteps { get; init; }

    /// <summary>Whether a job may count for Others, and not for the agent that the list gives it.</summary>
    public required bool HasFocus { get; init; }

    /// <summary>Looks through all of the list's text.</summary>
    public required Func<bool> IsAscii { get; init; }

    public required CarriedColumns CarriedColumns { get; init; }
}
