using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Solvers.Exact;

namespace Turnwise.Solvers.Reference;

/// <summary>
/// Finds the costs by <see cref="ChapterAlgorithms{T}"/>, for <see cref="Method.Reference"/>. The test of feasibility
/// and the order come from the exact method.
/// </summary>
internal sealed class ReferenceSolver<T> : ExactSolver<T>
    where T : struct, IInteger<T>
{
    /// <exception cref="InvalidProblemException">
    /// The problem has a feature that the published algorithms lack.
    /// </exception>
    public ReferenceSolver(SolverContext<T> context)
        : base(context)
    {
        if (FindUncoveredFeature(context.Problem.Resolved) is { } feature)
        {
            var reason = SolverMessages.BeyondReferenceMethod(feature);
            throw new InvalidProblemException(reason, field: nameof(SolveOptions.Method));
        }
    }

    /// <summary>Step 5 of Algorithms 3.1 to 3.4: of the nondominated costs, take those with the least g.</summary>
    protected override BestBounds<T>? Minimise(Goal[] goals)
    {
        var algorithms = new ChapterAlgorithms<T>(Context.Problem, Context.Budget);
        var best = new Incumbent<T>(Context.Problem, goals);
        foreach (T[] point in algorithms.Front(LimitOf(0), LimitOf(1)))
        {
            best.Offer(point);
        }

        if (!best.Exists)
        {
            return null;
        }

        var proof = new GoalProof(algorithms.IsComplete ? goals.Length : 0);
        return new BestBounds<T>(best.Bounds, proof, AreTiesSettled: algorithms.IsComplete);
    }

    protected override FrontPoints<T> FindFrontPoints()
    {
        var algorithms = new ChapterAlgorithms<T>(Context.Problem, Context.Budget);
        List<T[]> points = algorithms.Front(LimitOf(0), LimitOf(1));
        T[] costs = [.. points.OrderBy(point => point[0]).SelectMany(point => point)];
        return new FrontPoints<T>(costs, algorithms.IsComplete);
    }

    private static string? FindUncoveredFeature(ResolvedProblem problem) =>
        problem switch
        {
            { Agents.Count: > 2 } => "more than two agents",
            { Machines.Length: > 1 } => "more than one machine",
            { IsHard: true } => ProblemMessages.HardFeatureList(problem.HardFeatures).ToString(),
            { Precedence.Stated.Length: > 0 } or { Precedence.Pinned.Length: > 0 } => "precedence or pinned jobs",
            _ when problem.Jobs.Any(job => job.Deadline is not null) => "hard deadlines",
            { Machines: [{ Hours: not null }] } => "shifts or closures",
            { Machines: [{ Maintenance.Unit: WearCount.Pieces }] } => "maintenance counted in pieces",
            { Machines: [{ Maintenance.Unit: WearCount.Time }] } => "maintenance counted in running time",
            _ => null,
        };

    private T? LimitOf(int agent)
    {
        bool hasLimit = agent < Box.AgentCount && Context.Problem.Resolved.Limits[agent] is not null;
        return hasLimit ? Box.High[agent] : null;
    }
}
