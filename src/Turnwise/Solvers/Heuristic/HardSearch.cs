using Turnwise.Messages;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;
using Turnwise.Solvers.Exact;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>The end of one minimisation over plans.</summary>
/// <param name="Best">Null where no plan was found.</param>
/// <param name="Proof">How far the goals are proven.</param>
internal sealed record HardOptimum<T>(ScoredPlan<T>? Best, GoalProof Proof)
{
    public static HardOptimum<T> Infeasible { get; } = new(null, default) { IsInfeasible = true };

    public bool IsInfeasible { get; init; }

    /// <summary>Whether all goals are proven, and also that no plan dominates the best.</summary>
    public bool IsNondominated { get; init; }
}

/// <summary>
/// The basic searches over plans for one hard problem. They share what they find: every plan goes into one archive, and
/// a list that is short enough is enumerated once.
/// </summary>
internal sealed class HardSearch<T>(SolverContext<T> context)
    where T : struct, IInteger<T>
{
    // Shares of the time that is left.
    private const double LowerBoundShare = 0.1;
    private const double MaxLowerBoundSeconds = 0.2;
    private const double EnumerationShare = 0.3;

    // How many descents of the local search in a row may bring nothing: in a brief search, and with no time limit to
    // end it.
    private const long BriefPatience = 5;
    private const long UnlimitedPatience = 2000;

    private readonly ScaledProblem<T> _problem = context.Problem;
    private bool _isTooLongToEnumerate =
        context.Problem.JobCount > context.Options.MaxSubsetJobs || !context.Problem.Resolved.IsHorizonProven;

    /// <summary>Bounds within which the archive holds the whole front.</summary>
    private T[]? _enumerated;

    public ParetoArchive<T> Archive { get; } = new();

    /// <summary>Why the prover cannot take this problem, once it has been asked.</summary>
    public Message? ProverObstacle { get; private set; }

    public SolverContext<T> Context => context;

    public bool HasProver => Prover is not null;

    private Prover? Prover => ProverObstacle is null ? context.Options.Prover : null;

    private HardProblem<T> Hard => field ??= new HardProblem<T>(_problem);

    public Goal[] Ranking(IEnumerable<int> agents) =>
        [.. agents.Select(agent => Goal.CostOfAgent(agent, _problem.AgentCount))];

    /// <summary>
    /// Some bounds, with each agent's lower bound under them. Null where it is proven that no plan keeps them.
    /// </summary>
    public CostBox<T>? BoxWithin(T[] bounds)
    {
        if (!Dominance<T>.IsWithin(_problem.LeastCosts, bounds))
        {
            return null;
        }

        if (Hard.LowerBounds.Within(bounds, context.Budget.Share(LowerBoundShare, MaxLowerBoundSeconds)) is not { } low)
        {
            return null;
        }

        var box = new CostBox<T>(low, bounds);
        SearchBudget stage = context.Budget.Share(LowerBoundShare, MaxLowerBoundSeconds);
        var relaxation = new ExactSearch<T>(Hard.Relaxation.Problem, stage);
        if (!relaxation.HasFeasiblePoint(box))
        {
            return null;
        }

        for (int agent = 0; agent < low.Length && !stage.IsSpent; agent++)
        {
            low[agent] = relaxation.LeastBound(agent, box) ?? low[agent];
        }

        return box;
    }

    /// <summary>Puts the whole front within some bounds into the archive, if the list is short enough.</summary>
    public bool TryEnumerate(T[] bounds)
    {
        if (_enumerated is not null && Dominance<T>.IsWithin(bounds, _enumerated))
        {
            return true;
        }

        if (_isTooLongToEnumerate)
        {
            return false;
        }

        if (Enumerate(bounds) is not { } front)
        {
            _isTooLongToEnumerate = true;
            return false;
        }

        Archive.AddFront(front, context.Budget);
        _enumerated = bounds;
        return true;
    }

    public HardOptimum<T> Minimise(Goal[] goals, CostBox<T> box, SearchBudget budget) =>
        Minimise(goals, box, budget, Prover, budget.IsLimited ? long.MaxValue : UnlimitedPatience);

    /// <summary>A short local search with no prover. It proves only a plan that meets its lower bounds.</summary>
    public HardOptimum<T> MinimiseBriefly(Goal[] goals, CostBox<T> box, SearchBudget budget) =>
        Minimise(goals, box, budget, prover: null, BriefPatience);

    /// <summary>
    /// Where the goals alone may leave the best plan dominated, the sum of all costs is minimised after them.
    /// </summary>
    public HardOptimum<T> MinimiseToNondominated(Goal[] goals, CostBox<T> box, SearchBudget budget)
    {
        bool needsSum = !goals.Any(goal => goal.RisesStrictly) && !TryEnumerate(box.High);
        Goal[] allGoals = needsSum ? [.. goals, Goal.Sum(box.AgentCount)] : goals;
        HardOptimum<T> optimum = Minimise(allGoals, box, budget);
        return optimum with
        {
            Proof = optimum.Proof.ProvenGoals < goals.Length ? optimum.Proof : new GoalProof(goals.Length),
            IsNondominated = optimum.Proof.ProvenGoals == allGoals.Length,
        };
    }

    /// <summary>Null where that was given up.</summary>
    private List<ScoredPlan<T>>? Enumerate(T[] bounds)
    {
        var limit = new EnumerationLimit(_problem.JobCount, context.Budget.Share(EnumerationShare));
        if (SubsetSearch<T>.Covers(_problem.Resolved))
        {
            return new SubsetSearch<T>(Hard.Decoder, bounds, limit).FindFront();
        }

        bool isShort = _problem.JobCount <= PlanEnumeration<T>.MaxJobs;
        return isShort ? new FrontEnumeration<T>(Hard.Decoder, bounds, limit).FindFront() : null;
    }

    private HardOptimum<T> Minimise(Goal[] goals, CostBox<T> box, SearchBudget budget, Prover? prover, long patience)
    {
        if (TryEnumerate(box.High))
        {
            return BestInArchive(goals, box.High);
        }

        var search = new HybridSearch<T>(new Minimisation<T>(Hard, goals, box, Archive, budget));
        HardOptimum<T> optimum = search.Run(context.Request.StartingPlan, prover, patience);
        ProverObstacle ??= search.ProverObstacle;
        return optimum;
    }

    private HardOptimum<T> BestInArchive(Goal[] goals, T[] bounds)
    {
        var incumbent = new Incumbent<T>(_problem, goals);
        ScoredPlan<T>? best = null;
        foreach (ScoredPlan<T> plan in Archive.Within(bounds))
        {
            if (incumbent.Offer(plan.Costs))
            {
                best = plan;
            }
        }

        return best is null ? HardOptimum<T>.Infeasible : new HardOptimum<T>(best, new GoalProof(goals.Length));
    }
}
