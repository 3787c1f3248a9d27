using Turnwise.Messages;
using Turnwise.Numbers;
using Turnwise.Objectives;

namespace Turnwise.Search;

/// <summary>Finds the costs by <see cref="ChapterAlgorithms{T}"/>. Explanations and the order come from the exact method.</summary>
internal sealed class ReferenceSolver<T> : ExactSolver<T>
    where T : struct, IInteger<T>
{
    public ReferenceSolver(Instance<T> instance, SolveOptions options, SearchBudget budget)
        : base(instance, options, budget)
    {
        string? beyond =
            Model.Agents.Count > 2 ? "more than two agents"
            : Model.IsHard ? Phrases.List(Model.HardFeatures)
            : Model.Precedence.Stated.Length + Model.Precedence.Pinned.Length > 0 ? "precedence or pinned jobs"
            : Array.Exists(Model.Jobs, job => job.Deadline is not null) ? "hard deadlines"
            : Model.Hours is not null ? "shifts or closures"
            : Model.Problem.Count == WearCount.Pieces ? "maintenance counted in pieces"
            : null;
        if (beyond is not null)
        {
            throw new InvalidProblemException(
                $"The reference method does not cover {beyond}. Use the fast method.",
                field: nameof(SolveOptions.Method)
            );
        }
    }

    // Step 5 of Algorithms 3.1 to 3.4: of the nondominated costs, take those with the least g.
    protected override Optimum<T>? Minimise(Goal[] goals)
    {
        (List<T[]> front, bool complete) = Run();
        var best = new Incumbent<T>(Instance, goals);
        front.ForEach(point => best.Offer(point));
        return best.Exists ? new(best.Bounds, complete ? goals.Length + 1 : 0) : null;
    }

    protected override (T[] Points, bool Complete) FindFront()
    {
        (List<T[]> front, bool complete) = Run();
        return ([.. front.OrderBy(point => point[0]).SelectMany(point => point)], complete);
    }

    private (List<T[]> Front, bool Complete) Run()
    {
        var algorithms = new ChapterAlgorithms<T>(Instance, Budget);
        return (algorithms.Front(Limit(0), Limit(1)), algorithms.IsComplete);

        T? Limit(int agent) => agent < High.Length && Model.Limits[agent] is not null ? High[agent] : null;
    }
}
