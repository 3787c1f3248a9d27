namespace Turnwise;

/// <summary>What the machine's wear is counted in.</summary>
public enum WearCount
{
    /// <summary>Each job counts once.</summary>
    Jobs,

    /// <summary>Each job counts its <see cref="Job.Quantity"/>, and maintenance may fall inside a job.</summary>
    Pieces,

    /// <summary>
    /// Each job counts its running time, in units of <see cref="Problem.WearUnit"/>, and maintenance may fall inside a
    /// job.
    /// </summary>
    Time,
}
