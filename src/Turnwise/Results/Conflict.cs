using Turnwise.Messages;

namespace Turnwise;

/// <summary>Jobs that cannot all be scheduled, although any fewer of them can.</summary>
public sealed class Conflict
{
    internal Conflict(IReadOnlyList<Job> jobs, Message reason)
    {
        Jobs = jobs;
        Reason = reason;
    }

    /// <summary>The jobs.</summary>
    public IReadOnlyList<Job> Jobs { get; }

    /// <summary>The machine on which they collide. Null where that is no single one, or it has no name.</summary>
    public string? Machine { get; internal init; }

    /// <summary>The reason, in the problem's own names and dates.</summary>
    public string Message => Reason.ToString();

    internal Message Reason { get; }

    /// <inheritdoc cref="Message"/>
    public override string ToString() => Message;
}
