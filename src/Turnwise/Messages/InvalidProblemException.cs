using Turnwise.Messages;

namespace Turnwise;

/// <summary>
/// The problem cannot be solved as it is stated: a negative duration, an unknown agent, a formula that falls.
/// A valid problem that has no schedule is not an error; its result is <see cref="Status.Infeasible"/>.
/// </summary>
public sealed class InvalidProblemException : Exception
{
    internal InvalidProblemException(Message reason, int? jobIndex = null, string? field = null)
        : base(reason.ToString())
    {
        Reason = reason;
        JobIndex = jobIndex;
        Field = field;
    }

    /// <summary>The place in <see cref="Problem.Jobs"/> of the job at fault, if one is.</summary>
    public int? JobIndex { get; }

    /// <summary>The name of the <see cref="Job"/> or <see cref="Problem"/> property at fault, if one is.</summary>
    public string? Field { get; }

    internal Message Reason { get; }

    /// <summary>The place of the name at fault in an order to check, if one is.</summary>
    internal int? OrderEntry { get; init; }
}
