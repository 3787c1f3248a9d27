using Turnwise.Formulas;
using Turnwise.Messages;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Results;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>Solves the problems that have a <see cref="HardFeature"/>, and says what it has proven.</summary>
internal sealed class HardSolver<T>(SolverContext<T> context) : ISolver<T>
    where T : struct, IInteger<T>
{
    private readonly HardSearch<T> _search = new(context);

    private Message Features => ProblemMessages.HardFeatureList(context.Problem.Resolved.HardFeatures);

    public SolverOutcome<BestPlan<T>> Solve()
    {
        if (_search.BoxWithin(context.Limits) is not { } box)
        {
            return SolverOutcome<BestPlan<T>>.Infeasible;
        }

        var ranges = new HardCostRanges<T>(_search, box, context.Budget);
        if (GoalBuilder.Build(context, ranges) is not { } goals)
        {
            return WithoutRegretRanges(ranges.Box);
        }

        HardOptimum<T> optimum = context.Request.Purpose is Purpose.FeasibilityCheck or Purpose.ObjectivesOnly
            ? _search.Minimise(goals, ranges.Box, context.Budget)
            : _search.MinimiseToNondominated(goals, ranges.Box, context.Budget);
        if (optimum.Best is not { } best)
        {
            NoteWhyHard(isProven: optimum.IsInfeasible);
            return new(Found: null, optimum.IsInfeasible);
        }

        NoteWhyHard(isProven: ranges.AreProven && optimum.IsNondominated);
        GoalProof proof = ranges.AreProven
            ? optimum.Proof
            : GoalBuilder.WithdrawProofOfFairness(context, optimum.Proof);
        proof = WithdrawProofOfFlooredGoal(goals, proof, ranges.Box.Low);
        Goal[] stated = Array.ConvertAll(goals, goal => goal.WithoutFloors ?? goal);
        return new(
            new BestPlan<T>(best.Plan, best.Costs, stated, proof, ranges.Box.Low)
            {
                CostsAreExact = true,
                IsNondominated = optimum.IsNondominated,
            }
        );
    }

    public SolverOutcome<FrontCosts<T>> FindFront()
    {
        if (_search.BoxWithin(context.Limits) is not { } box)
        {
            return SolverOutcome<FrontCosts<T>>.Infeasible;
        }

        bool isComplete = _search.TryEnumerate(box.High) || new HardFrontSearch<T>(_search, box, context.Budget).Run();
        NoteWhyHard(isProven: isComplete);
        List<ScoredPlan<T>> plans = _search.Archive.Within(box.High);
        if (isComplete && plans.Count == 0)
        {
            return SolverOutcome<FrontCosts<T>>.Infeasible;
        }

        var byCosts = new SortedDictionary<T[], Plan>(Dominance<T>.Lexicographic);
        foreach (ScoredPlan<T> plan in plans)
        {
            byCosts.Add(plan.Costs, plan.Plan);
        }

        T[] costs = [.. byCosts.Keys.SelectMany(point => point)];
        return new(new FrontCosts<T>(costs, box.Low, LookUpIn(byCosts)) { IsComplete = isComplete });
    }

    public LeastCost<T> FindLeastCost(int agent, T[] bounds, double timeShare)
    {
        if (_search.BoxWithin(bounds) is not { } box)
        {
            return new LeastCost<T>(Cost: null, IsProven: true);
        }

        HardOptimum<T> optimum = _search.Minimise(_search.Ranking([agent]), box, context.Budget.Share(timeShare));
        return new LeastCost<T>(optimum.Best?.Costs[agent], optimum.IsInfeasible || optimum.Proof.ProvenGoals > 0);
    }

    /// <summary>Static, so that a front holds on to its plans and not to this solver.</summary>
    private static Func<T[], Plan> LookUpIn(SortedDictionary<T[], Plan> plans) => costs => plans[costs];

    /// <summary>What is proven of a goal with floors need not hold for a plan that lies below them.</summary>
    private GoalProof WithdrawProofOfFlooredGoal(Goal[] goals, GoalProof proof, T[] lowerBounds)
    {
        int rank = Array.FindIndex(goals, goal => goal.WithoutFloors is not null);
        if (rank < 0 || proof.ProvenGoals < rank || goals[rank].WithoutFloors is not { } stated)
        {
            return proof;
        }

        context.Notices.Add(SolverMessages.ObjectiveMayFallAtLowerCosts(stated.Text));
        return new GoalProof(rank, new GoalRange<T>(stated, context).LowerBoundFrom(lowerBounds));
    }

    /// <summary>
    /// No plan was found to measure regret by. The rest of the time may still prove that there is none.
    /// </summary>
    private SolverOutcome<BestPlan<T>> WithoutRegretRanges(CostBox<T> box)
    {
        Goal anyPlan = Goal.Auxiliary(Expression.Constant(0), box.AgentCount);
        bool isInfeasible = _search.Minimise([anyPlan], box, context.Budget).IsInfeasible;
        NoteWhyHard(isProven: isInfeasible);
        if (!isInfeasible)
        {
            context.Notices.Add(SolverMessages.NoRegretRanges());
        }

        return new(Found: null, isInfeasible);
    }

    private void NoteWhyHard(bool isProven)
    {
        if (isProven)
        {
            context.Notices.Add(SolverMessages.HardProblemProven(Features));
        }
        else if (_search.ProverObstacle is { } obstacle)
        {
            context.Notices.Add(SolverMessages.HardProblemWithoutProver(Features, obstacle));
        }
        else
        {
            context.Notices.Add(SolverMessages.HardProblemUnproven(Features));
        }
    }
}
