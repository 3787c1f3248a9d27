namespace Turnwise;

/// <summary>What an order of the jobs costs, which rules it breaks, and what beats it. Immutable.</summary>
public sealed class Verdict
{
    internal Verdict(Schedule schedule, IReadOnlyList<Violation> violations) =>
        (Schedule, Violations) = (schedule, violations);

    /// <summary>The order, timed.</summary>
    public Schedule Schedule { get; }

    /// <inheritdoc cref="Schedule.Costs"/>
    public IReadOnlyDictionary<string, Rational> Costs => Schedule.Costs;

    /// <summary>The rules and limits that the order breaks.</summary>
    public IReadOnlyList<Violation> Violations { get; }

    /// <summary>A schedule that keeps every rule, and costs no agent more and some agent less. Null where none was found.</summary>
    public Schedule? DominatedBy { get; internal init; }

    /// <summary>Whether the order keeps every rule and it is proven that nothing beats it.</summary>
    public bool IsNondominated { get; internal init; }

    /// <inheritdoc cref="Result.Notices"/>
    public IReadOnlyList<string> Notices { get; internal init; } = [];

    internal IReadOnlyList<Messages.Message> NoticeMessages => [.. Notices.Select(notice => (Messages.Message)notice)];
}

/// <summary>A rule that an order can break.</summary>
public enum Rule
{
    /// <summary><see cref="Problem.Limits"/>.</summary>
    Limit,

    /// <summary><see cref="Job.Deadline"/>.</summary>
    Deadline,

    /// <summary><see cref="Job.After"/>.</summary>
    After,

    /// <summary><see cref="Problem.First"/>.</summary>
    First,

    /// <summary><see cref="Problem.WearLimit"/>.</summary>
    WearLimit,
}

/// <summary>One breach of a rule.</summary>
public sealed class Violation
{
    internal Violation(Rule rule, IReadOnlyList<Job> jobs, string message) =>
        (Rule, Jobs, Message) = (rule, jobs, message);

    /// <summary>The rule.</summary>
    public Rule Rule { get; }

    /// <summary>The jobs concerned.</summary>
    public IReadOnlyList<Job> Jobs { get; }

    /// <summary>The breach, in the problem's own names and dates.</summary>
    public string Message { get; }

    internal Messages.Message Reason => Message;

    /// <inheritdoc cref="Message"/>
    public override string ToString() => Message;
}
