using System.Diagnostics;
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
    // The share of the time for the fair objective's ranges. The rest is for the search that they serve.
    private const double RangeShare = 0.8;

    // Short lists get their true ranges even under a limit of zero.
    private const double MinRangeSeconds = 0.2;

    private ExactSearch<T>? _search;
    private bool _areRangesProven = true;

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

        Goal[] goals = GoalBuilder.Build(context, this) ?? throw new UnreachableException("There are always ranges.");
        if (Minimise(goals) is not { } best)
        {
            return SolverOutcome<BestPlan<T>>.OutOfTime;
        }

        // Every search ends by lowering each agent's bound as far as it goes, unless even the time of grace is over.
        bool isNondominated = best.AreTiesSettled || !Search.IsOverdue;
        if (!isNondominated && (best.Proof.ProvenGoals < goals.Length || !_areRangesProven))
        {
            context.Notices.Add(SolverMessages.MayBeDominated());
        }

        GoalProof proof = _areRangesProven ? best.Proof : GoalBuilder.WithdrawProofOfFairness(context, best.Proof);
        ReleaseSearchBuffers();
        Plan plan = new PlanBuilder<T>(context.Problem).Build(best.Bounds);
        return new(
            new BestPlan<T>(plan, best.Bounds, goals, proof, Box.Low)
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

    public Goal RequireMonotone(Goal goal)
    {
        new GoalRange<T>(goal, context).RequireMonotoneFrom(FindIdealPoint());
        return goal;
    }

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
        SearchBudget forRanges = context.Budget.Share(RangeShare).AtLeast(MinRangeSeconds);
        bool isIdealProven = !Search.IsOverdue;
        _areRangesProven &= Search.TryRankEachLast(Box, forRanges, out T[] rankedLast) && isIdealProven;
        return new CostBox<T>(ideal, rankedLast);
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
