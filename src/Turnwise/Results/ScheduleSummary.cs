namespace Turnwise;

/// <summary>
/// What a planner asks first about a schedule. It counts orders, each once at its last step, whatever their weights and
/// costs. Immutable.
/// </summary>
public sealed class ScheduleSummary
{
    internal ScheduleSummary() { }

    /// <summary>The number of orders. A job without steps is an order.</summary>
    public int Orders { get; internal init; }

    /// <summary>The number of orders that end by their due dates. One without a due date is not among them.</summary>
    public int OnTimeJobs { get; internal init; }

    /// <summary>The number of orders that end after their due dates.</summary>
    public int LateJobs { get; internal init; }

    /// <summary>The sum of the late orders' delays, in clock time.</summary>
    public Rational TotalTardiness { get; internal init; }

    /// <summary>The worst delay, or zero where no order is late.</summary>
    public Rational MaxTardiness { get; internal init; }

    /// <summary>When the last job ends.</summary>
    public Rational End { get; internal init; }

    /// <summary>What each machine does, also one that has no job.</summary>
    public IReadOnlyList<MachineLoad> Machines { get; internal init; } = [];

    /// <summary>By job: its order's delay if it is the last step of a late one, and otherwise zero.</summary>
    internal Rational[] Delays { get; init; } = [];

    /// <summary>The counts, the worst delay and the end.</summary>
    public override string ToString() => $"{LateJobs} of {Orders} late, by at most {MaxTardiness}; ends at {End}";
}
