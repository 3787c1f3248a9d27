using Turnwise.Messages;

namespace Turnwise;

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

    /// <summary><see cref="Job.Machines"/>.</summary>
    Machine,

    /// <summary><see cref="Job.FixedStart"/>.</summary>
    FixedStart,

    /// <summary><see cref="Problem.ForbiddenChanges"/>.</summary>
    ForbiddenChange,

    /// <summary><see cref="Problem.NoPause"/>.</summary>
    NoPause,

    /// <summary>The machines' sequences make jobs wait for each other in a circle.</summary>
    Deadlock,
}

/// <summary>One breach of a rule.</summary>
public sealed class Violation
{
    internal Violation(Rule rule, IReadOnlyList<Job> jobs, Message reason)
    {
        Rule = rule;
        Jobs = jobs;
        Reason = reason;
    }

    /// <summary>The rule.</summary>
    public Rule Rule { get; }

    /// <summary>The jobs concerned.</summary>
    public IReadOnlyList<Job> Jobs { get; }

    /// <summary>The breach, in the problem's own names and dates.</summary>
    public string Message => Reason.ToString();

    internal Message Reason { get; }

    /// <inheritdoc cref="Message"/>
    public override string ToString() => Message;
}
