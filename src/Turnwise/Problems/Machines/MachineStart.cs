namespace Turnwise.Problems;

/// <summary>How earlier work has left one machine. What is not null wins over the machine's settings.</summary>
internal sealed record MachineStart
{
    /// <summary>The wear since the last maintenance, in parts of a count.</summary>
    public long? Wear { get; init; }

    /// <summary>
    /// Where running time is counted, the parts of the stated unit of wear in which the wear is whole.
    /// </summary>
    public long PartsPerCount { get; init; } = 1;

    /// <summary>The family that it is set up for.</summary>
    public string? Family { get; init; }
}
