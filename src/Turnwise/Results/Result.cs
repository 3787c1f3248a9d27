using Turnwise.Messages;
using Turnwise.Problems;

namespace Turnwise;

/// <summary>What <see cref="Solution"/> and <see cref="Front"/> share. Immutable.</summary>
public abstract class Result
{
    private protected Result(ResolvedProblem problem, Status status)
    {
        Problem = problem;
        Status = status;
    }

    /// <summary>What is known of the result.</summary>
    public Status Status { get; }

    /// <summary>Why no schedule exists. Null unless the status is <see cref="Status.Infeasible"/>.</summary>
    public Conflict? Conflict { get; internal init; }

    /// <summary>
    /// Where no schedule exists: for each limit that could help alone, the least value that would do.
    /// </summary>
    public IReadOnlyList<Remedy> Remedies { get; internal init; } = [];

    /// <summary>Sentences for the user: jobs left out of a cost, why a result is not proven, and the like.</summary>
    public IReadOnlyList<string> Notices => field ??= [.. NoticeMessages.Select(notice => notice.ToString())];

    internal IReadOnlyList<Message> NoticeMessages { get; init; } = [];

    internal ResolvedProblem Problem { get; }
}
