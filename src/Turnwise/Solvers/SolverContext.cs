using Turnwise.Messages;
using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Scaled;

namespace Turnwise.Solvers;

/// <summary>
/// Why a problem is solved. The library's own questions need less than a user's, and the rest can take long.
/// </summary>
internal enum Purpose
{
    UsersQuestion,

    /// <summary>To find what beats a given plan. If nothing does, that needs no explanation.</summary>
    DominanceCheck,

    /// <summary>To find the objectives' least values. The plan may be dominated, and nothing is explained.</summary>
    ObjectivesOnly,

    /// <summary>
    /// To learn whether any schedule exists. Any will do, and if there is none, that needs no explanation.
    /// </summary>
    FeasibilityCheck,
}

/// <summary>What one call asks for, apart from the problem.</summary>
internal sealed record SolveRequest(SolveOptions Options, SearchBudget Budget, Purpose Purpose = Purpose.UsersQuestion)
{
    /// <summary>A plan that keeps every rule, for the local search to try first.</summary>
    public Plan? StartingPlan { get; init; }
}

/// <summary>What every solver works with during one call.</summary>
internal sealed class SolverContext<T>(ScaledProblem<T> problem, SolveRequest request)
    where T : struct, IInteger<T>
{
    // A cost value of a front takes about this much, with the lists that it passes through.
    private const int BytesPerFrontValue = 64;
    private const long MaxFrontValues = 1 << 28;

    public ScaledProblem<T> Problem => problem;

    public SolveRequest Request => request;

    public SolveOptions Options => request.Options;

    public SearchBudget Budget => request.Budget;

    /// <summary>The bounds that the limits set.</summary>
    public T[] Limits { get; } = problem.BoundsOf(problem.Resolved.Limits);

    /// <summary>For the user. A solver adds its own.</summary>
    public List<Message> Notices { get; init; } = problem.Resolved.Notices();

    /// <summary>A front is cut off at this size. Its two ends are always kept.</summary>
    public long MaxFrontPoints
    {
        get
        {
            long quarterOfMemory = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 4;
            long values = Options.FrontCapacity ?? Math.Min(quarterOfMemory / BytesPerFrontValue, MaxFrontValues);
            return Math.Max(2, values / problem.AgentCount);
        }
    }
}
