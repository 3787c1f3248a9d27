using Turnwise.Numbers;

namespace Turnwise.Timing;

/// <summary>What timing a job needs to know of it, on whichever machine. Times are clock ticks.</summary>
internal readonly record struct JobTiming<T>
    where T : struct, IInteger<T>
{
    public const int NotPinned = int.MaxValue;

    /// <summary>Its release or its fixed start, whichever is later, or zero.</summary>
    public required T Release { get; init; }

    public required T Wait { get; init; }

    /// <summary>Its hard deadline, or else the horizon.</summary>
    public required T Deadline { get; init; }

    public required T? FixedStart { get; init; }

    public required int Family { get; init; }

    /// <summary>Its place among the pinned jobs. On each machine these numbers may not fall.</summary>
    public required int PinRank { get; init; }
}
