namespace Turnwise.Planning.UseCases;

/// <summary>An outcome with what a chart needs around it.</summary>
/// <param name="Outcome">The outcome.</param>
/// <param name="Own">The user's order, or else the list's, timed.</param>
internal sealed record ReportData(SolveOutcome Outcome, Schedule Own)
{
    /// <summary>Whether the reader may choose among schedules, and not only see the outcome's.</summary>
    public bool HasChart { get; init; } = true;

    /// <summary>Null for one agent's schedule, which has no trade-offs.</summary>
    public Front? Front { get; init; }

    /// <summary>The best schedule for the joint objective.</summary>
    public Schedule? Best { get; init; }

    /// <summary>The schedule with the least largest regret.</summary>
    public Schedule? Fair { get; init; }
}
