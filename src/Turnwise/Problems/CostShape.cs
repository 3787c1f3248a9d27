namespace Turnwise.Problems;

/// <summary>How a job's cost follows from its end.</summary>
internal enum CostShape
{
    Tardiness,
    Lateness,
    Completion,

    /// <summary>The weight if the job is late, else nothing.</summary>
    UnitPenalty,
    Formula,
    Custom,
}
