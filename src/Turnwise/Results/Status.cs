namespace Turnwise;

/// <summary>What is known of a result.</summary>
public enum Status
{
    /// <summary>Time ran out with no schedule and no proof that there is none.</summary>
    Unknown,

    /// <summary>Proven best; for a front, proven complete.</summary>
    Optimal,

    /// <summary>Every rule and limit is kept, but something better may exist.</summary>
    Feasible,

    /// <summary>Proven impossible.</summary>
    Infeasible,
}
