namespace Turnwise.Planning.Editing;

/// <summary>
/// What a planner has laid over a list, which itself stays as it was exported. Times and durations are text, until they
/// meet the list's clock.
/// </summary>
internal sealed record ListEdits(
    IReadOnlyList<JobEdit> Jobs,
    IReadOnlyList<AddedOrder> Added,
    IReadOnlyList<Downtime> Downtime
)
{
    public static ListEdits None { get; } = new([], [], []);

    public bool IsEmpty => Jobs.Count + Added.Count + Downtime.Count == 0;
}

/// <summary>What is changed about one job. Null leaves a value as the list has it.</summary>
/// <param name="Job">The job's name or, for a due date, its order's id.</param>
internal sealed record JobEdit(string Job)
{
    public string? Duration { get; init; }

    public string? Due { get; init; }

    public bool IsDone { get; init; }

    /// <summary>
    /// The machine that a job which is done has worn since the plan's start, or empty for the shop's only one. Null
    /// where the previous plan has counted that wear.
    /// </summary>
    public string? DoneOn { get; init; }

    public string? LockStart { get; init; }

    public string? LockMachine { get; init; }

    public string? NotBefore { get; init; }
}

/// <summary>An order that is not in the list.</summary>
internal sealed record AddedOrder(
    string Id,
    string Customer,
    string? Due,
    string? Family,
    IReadOnlyList<AddedStep> Steps
);

/// <param name="Machine">Null for any.</param>
/// <param name="Duration">As it was typed.</param>
internal sealed record AddedStep(string? Machine, string Duration);

/// <param name="Machine">Null for all.</param>
/// <param name="From">When it goes down.</param>
/// <param name="To">When it is back.</param>
internal sealed record Downtime(string? Machine, string From, string To);
