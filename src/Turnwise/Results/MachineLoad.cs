namespace Turnwise;

/// <summary>What one machine does in a schedule. Its times are working time, without pauses. Immutable.</summary>
public sealed class MachineLoad
{
    internal MachineLoad() { }

    /// <inheritdoc cref="ScheduleEntry.Machine"/>
    public string? Name { get; internal init; }

    /// <summary>The number of its jobs. Each step of an order is one.</summary>
    public int Jobs { get; internal init; }

    /// <summary>The number of its maintenance stops.</summary>
    public int Stops { get; internal init; }

    /// <summary>The number of its changeovers that take time.</summary>
    public int Changeovers { get; internal init; }

    /// <summary>The sum of its jobs' durations.</summary>
    public Rational RunningTime { get; internal init; }

    /// <summary>The sum of its stops' lengths.</summary>
    public Rational MaintenanceTime { get; internal init; }

    /// <summary>The sum of its changeovers' lengths.</summary>
    public Rational ChangeoverTime { get; internal init; }

    /// <summary>How long it is open, from time zero to the end of the whole schedule.</summary>
    public Rational OpenTime { get; internal init; }

    /// <summary>The running time as a share of the open time, from 0 to 1.</summary>
    public Rational Load => OpenTime.IsZero ? 0 : RunningTime / OpenTime;

    /// <summary>When its last job ends. Null where it has none.</summary>
    public Rational? End { get; internal init; }

    /// <summary>The name, and the running time beside the open time.</summary>
    public override string ToString() => $"{Name ?? "The machine"} runs for {RunningTime} of {OpenTime}";
}
