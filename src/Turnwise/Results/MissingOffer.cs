using Turnwise.Messages;

namespace Turnwise;

/// <summary>A kind of offer that was asked for and cannot be made, and why. Immutable.</summary>
public sealed class MissingOffer
{
    internal MissingOffer(OfferKind kind, Status status, Message reason)
    {
        Kind = kind;
        Status = status;
        Reason = reason;
    }

    /// <summary>The kind.</summary>
    public OfferKind Kind { get; }

    /// <summary>
    /// <see cref="Status.Infeasible"/> where no such offer exists, and <see cref="Status.Unknown"/> where time ran out
    /// before one was found.
    /// </summary>
    public Status Status { get; }

    /// <summary>The reason, in the problem's own names and dates.</summary>
    public string Message => Reason.ToString();

    internal Message Reason { get; }

    /// <inheritdoc cref="Message"/>
    public override string ToString() => Message;
}
