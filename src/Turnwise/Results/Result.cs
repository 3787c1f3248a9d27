namespace Turnwise;

/// <summary>What is known of a result.</summary>
public enum Status
{
    /// <summary>Time ran out with no schedule and no proof that there is none.</summary>
    Unknown,

    /// <summary>Proven best; for a front, proven complete.</summary>
    Optimal,

    /// <summary>Every rule and limit is kept, but something better may exist.</summary>
    Feasible,

    /// <summary>Proven impossible.</summary>
    Infeasible,
}

/// <summary>What <see cref="Solution"/> and <see cref="Front"/> share. Immutable.</summary>
public abstract class Result
{
    private protected Result(ResolvedProblem model, Status status) => (Model, Status) = (model, status);

    /// <summary>What is known of the result.</summary>
    public Status Status { get; }

    /// <summary>Why no schedule exists. Null unless the status is <see cref="Status.Infeasible"/>.</summary>
    public Conflict? Conflict { get; internal init; }

    /// <summary>Where no schedule exists: for each limit that could help alone, the least value that would do.</summary>
    public IReadOnlyList<Remedy> Remedies { get; internal init; } = [];

    /// <summary>Sentences for the user: jobs left out of a cost, why a result is not proven, and the like.</summary>
    public IReadOnlyList<string> Notices { get; internal init; } = [];

    internal ResolvedProblem Model { get; }

    internal IReadOnlyList<Messages.Message> NoticeMessages => [.. Notices.Select(notice => (Messages.Message)notice)];
}

/// <summary>Jobs that cannot all be scheduled, although any fewer of them can.</summary>
public sealed class Conflict
{
    internal Conflict(IReadOnlyList<Job> jobs, string message) => (Jobs, Message) = (jobs, message);

    /// <summary>The jobs.</summary>
    public IReadOnlyList<Job> Jobs { get; }

    /// <summary>The reason, in the problem's own names and dates.</summary>
    public string Message { get; }

    internal Messages.Message Reason => Message;

    /// <inheritdoc cref="Message"/>
    public override string ToString() => Message;
}

/// <summary>The least limit for one agent under which a schedule exists, if the other limits stay.</summary>
public sealed class Remedy
{
    internal Remedy(string agent, Rational limit) => (Agent, Limit) = (agent, limit);

    /// <summary>The agent.</summary>
    public string Agent { get; }

    /// <summary>Its new limit.</summary>
    public Rational Limit { get; }
}
