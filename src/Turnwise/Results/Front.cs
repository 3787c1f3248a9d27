using Turnwise.Problems;

namespace Turnwise;

/// <summary>The trade-offs between the agents: the costs at which none can gain unless another loses.</summary>
public sealed class Front : Result
{
    internal Front(ResolvedProblem problem, Status status)
        : base(problem, status) { }

    /// <summary>By the first agent's cost, rising. All of them if the status is <see cref="Status.Optimal"/>.</summary>
    public IReadOnlyList<FrontPoint> Points { get; internal init; } = [];

    /// <summary>
    /// A proven lower bound on each agent's cost. Null unless the status is <see cref="Status.Feasible"/>.
    /// </summary>
    public IReadOnlyDictionary<string, Rational>? Bounds { get; internal init; }

    internal bool IsCutByMemory { get; init; }
}
