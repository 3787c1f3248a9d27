namespace Turnwise;

/// <summary>
/// How a schedule differs from <see cref="Problem.Previous"/>. The lists have the ids of orders. Immutable.
/// </summary>
public sealed class PlanChanges
{
    internal PlanChanges() { }

    /// <summary>The orders of which the previous plan has no job.</summary>
    public IReadOnlyList<string> New { get; internal init; } = [];

    /// <summary>The previous plan's orders of which the list has no job.</summary>
    public IReadOnlyList<string> Gone { get; internal init; } = [];

    /// <summary>
    /// The orders with a job that is on another machine or, where both plans have dates, starts on another day. Without
    /// dates, the moved jobs are the fewest that must be taken out for the rest to be in their previous order.
    /// </summary>
    public IReadOnlyList<string> Moved { get; internal init; } = [];

    /// <summary>The orders that were on time, and are now late.</summary>
    public IReadOnlyList<string> NewlyLate { get; internal init; } = [];

    /// <summary>The orders that were late, and are now on time.</summary>
    public IReadOnlyList<string> NoLongerLate { get; internal init; } = [];

    /// <summary>The names of the jobs that <see cref="Problem.Freeze"/> holds, in their order.</summary>
    public IReadOnlyList<string> Frozen { get; internal init; } = [];

    /// <summary>The rows of the jobs that have moved, machine by machine.</summary>
    internal IReadOnlyList<Results.ScheduleRow> MovedJobs { get; init; } = [];
}
