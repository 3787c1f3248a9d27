namespace Turnwise;

/// <summary>What <see cref="Problem.Then"/> can minimise. Orders count alike, whatever their weights.</summary>
public enum Measure
{
    /// <summary>The number of orders that end after their due date.</summary>
    LateJobs,

    /// <summary>The sum of the times by which orders are late.</summary>
    TotalTardiness,

    /// <summary>When the last job ends.</summary>
    Makespan,

    /// <summary>The working time of all changeovers.</summary>
    ChangeoverTime,

    /// <summary>The number of orders in <see cref="PlanChanges.Moved"/>. It needs a previous plan.</summary>
    Moves,
}
