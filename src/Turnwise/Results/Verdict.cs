using Turnwise.Messages;

namespace Turnwise;

/// <summary>What an order of the jobs costs, which rules it breaks, and what beats it. Immutable.</summary>
public sealed class Verdict
{
    internal Verdict(Schedule schedule, IReadOnlyList<Violation> violations)
    {
        Schedule = schedule;
        Violations = violations;
    }

    /// <summary>The order, timed.</summary>
    public Schedule Schedule { get; }

    /// <inheritdoc cref="Schedule.Costs"/>
    public IReadOnlyDictionary<string, Rational> Costs => Schedule.Costs;

    /// <summary>The rules and limits that the order breaks.</summary>
    public IReadOnlyList<Violation> Violations { get; }

    /// <summary>
    /// A schedule that keeps every rule, and costs no agent more and some agent less. Null where none was found.
    /// </summary>
    public Schedule? DominatedBy { get; internal init; }

    /// <summary>Whether the order keeps every rule and it is proven that nothing beats it.</summary>
    public bool IsNondominated { get; internal init; }

    /// <inheritdoc cref="Result.Notices"/>
    public IReadOnlyList<string> Notices => field ??= [.. NoticeMessages.Select(notice => notice.ToString())];

    internal IReadOnlyList<Message> NoticeMessages { get; init; } = [];
}
