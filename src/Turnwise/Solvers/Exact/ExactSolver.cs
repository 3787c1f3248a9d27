using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Results;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// Solves by the exact method, which is used wherever the end of a set of jobs does not depend on their order. It
/// searches over the agents' bounds, and builds a plan only for the bounds that it has chosen.
/// </summary>
internal class ExactSolver<T>(SolverContext<T> context) : ISolver<T>, ICostRanges<T>
    where T : struct, IInteger<T>
{
    private ExactSearch<T>? _search;

    protected SolverContext<T> Context => context;

    /// <summary>The limits, and lower bounds that rise as more is known.</summary>
    protected CostBox<T> Box { get; private set; } = new(context.Problem.LeastCosts, context.Limits);

    private ExactSearch<T> Search => _search ??= new ExactSearch<T>(context.Problem, context.Budget);

    public SolverOutcome<BestPlan<T>> Solve()
    {
        if (!Search.HasFeasiblePoint(Box))
        {
            return SolverOutcome<BestPlan<T>>.Infeasible;
        }

        if (GoalBuilder.Build(context, this) is not { } goals)
        {
            context.Notices.Add(SolverMessages.NoRegretRanges());
            return SolverOutcome<BestPlan<T>>.OutOfTime;
        }

        if (Minimise(goals) is not { } best)
        {
            return SolverOutcome<BestPlan<T>>.OutOfTime;
        }

        // Every search ends by lowering each agent's bound as far as it goes, unless even the time of grace is over.
        bool isNondominated = best.AreTiesSettled || !Search.IsOverdue;
        if (!isNondominated && best.Proof.ProvenGoals < goals.Length)
        {
            context.Notices.Add(SolverMessages.MayBeDominated());
        }

        ReleaseSearchBuffers();
        Plan plan = new PlanBuilder<T>(context.Problem).Build(best.Bounds);
        return new(
            new BestPlan<T>(plan, best.Bounds, goals, best.Proof, Box.Low)
            {
                CostsAreExact = best.AreTiesSettled,
                IsNondominated = isNondominated,
            }
        );
    }

    public SolverOutcome<FrontCosts<T>> FindFront()
    {
        if (!Search.HasFeasiblePoint(Box))
        {
            return SolverOutcome<FrontCosts<T>>.Infeasible;
        }

        FrontPoints<T> points = FindFrontPoints();
        T[] lowerBounds = points.IsComplete ? Box.Low : FindIdealPoint();
        Func<T[], Plan> buildPlan = PlanBuilder<T>.Deferred(context.Problem);
        return new(new FrontCosts<T>(points.Costs, lowerBounds, buildPlan) { IsComplete = points.IsComplete });
    }

    public LeastCost<T> FindLeastCost(int agent, T[] bounds, double timeShare) =>
        new(Search.LeastBound(agent, Box with { High = bounds }), IsProven: true);

    public T[] FindIdealPoint()
    {
        Box = Box with { Low = Search.IdealPoint(Box) };
        return Box.Low;
    }

    public CostBox<T>? FindRegretRanges()
    {
        // The ranges can take long, and until then any plan is better than none.
        Search.ProgressReporter()?.Invoke(Box.High);
        T[] ideal = FindIdealPoint();
        return Search.BoundsWhenRankedLast(Box) is { } rankedLast ? new CostBox<T>(ideal, rankedLast) : null;
    }

    /// <summary>Null where time ran out with nothing found.</summary>
    protected virtual BestBounds<T>? Minimise(Goal[] goals) => new GoalSearch<T>(Search).Minimise(goals, Box);

    protected virtual FrontPoints<T> FindFrontPoints() => new FrontSearch<T>(Search, context.MaxFrontPoints).Run(Box);

    /// <summary>They are large, and can go before the schedule's are made.</summary>
    private void ReleaseSearchBuffers()
    {
        _search = null;
        context.Options.AfterSearch?.Invoke();
    }
}
