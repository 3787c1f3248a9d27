using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// The basic searches of the exact method over the whole problem, on vectors of bounds. They hold where the end of a
/// set of jobs does not depend on their order, and give lower bounds elsewhere. One for each thread.
/// </summary>
internal sealed class ExactSearch<T>
    where T : struct, IInteger<T>
{
    // With no more agents than this, their ranges are found sooner than a second thread is started.
    private const int MaxAgentsOnOneThread = 8;

    /// <summary>Null where profiles do not suit the problem. It is only read, so threads share it.</summary>
    private readonly Lazy<AgentJobs<T>[][]?> _jobsForProfiles;

    public ExactSearch(ScaledProblem<T> problem, SearchBudget budget)
        : this(problem, budget, RootInstance<T>.Of(problem), new(() => JobsForProfiles(problem))) { }

    private ExactSearch(
        ScaledProblem<T> problem,
        SearchBudget budget,
        ReducedInstance<T> root,
        Lazy<AgentJobs<T>[][]?> jobsForProfiles
    )
    {
        _jobsForProfiles = jobsForProfiles;
        Problem = problem;
        Budget = budget;
        Root = root;
        Oracle = new FeasibilityOracle<T>(problem, budget);
    }

    public ScaledProblem<T> Problem { get; }

    public SearchBudget Budget { get; }

    /// <summary>The instance for all bounds. It is only read, so threads share it.</summary>
    public ReducedInstance<T> Root { get; }

    public FeasibilityOracle<T> Oracle { get; }

    /// <summary>
    /// Whether even the time of grace is over. One or two agents are always finished, since that is quick.
    /// </summary>
    public bool IsOverdue => Problem.AgentCount > 2 && Budget.IsPastGrace;

    public ExactSearch<T> ForAnotherThread() => new(Problem, Budget, Root, _jobsForProfiles);

    /// <summary>Offers bounds that can be met to the caller, as a plan. Null where nobody wants that.</summary>
    public Action<T[]>? ProgressReporter()
    {
        if (Budget.Progress is not { } progress || Problem.Resolved.IsHard)
        {
            return null;
        }

        Func<T[], Plan> buildPlan = PlanBuilder<T>.Deferred(Problem);
        return bounds => progress.Offer(Problem, bounds, buildPlan);
    }

    public bool HasFeasiblePoint(CostBox<T> box) => !box.IsEmpty && Oracle.CanMeet(Root, box.High);

    /// <summary>One agent's least bound in a box. Null where the box has no feasible point.</summary>
    public T? LeastBound(int agent, CostBox<T> box) =>
        box.IsEmpty ? null : Oracle.LeastBound(Root, agent, box.Low[agent], box.High);

    /// <summary>
    /// Each agent's own least bound in a box whose high corner is feasible. Where time runs out, the rest keep the
    /// box's.
    /// </summary>
    public T[] IdealPoint(CostBox<T> box)
    {
        T[] ideal = [.. box.Low];
        IFeasibleBounds<T> bounds = ToChangeAll(box.High);
        for (int agent = 0; agent < ideal.Length && !IsOverdue; agent++)
        {
            ideal[agent] = bounds.LeastBound(agent, box.Low[agent]);
        }

        return ideal;
    }

    /// <summary>
    /// Lowers feasible bounds in place, each agent's in turn as far as it goes. With all agents, the result is
    /// nondominated. False where time ran out first.
    /// </summary>
    public bool Tighten(T[] bounds, T[] low, IEnumerable<int> agents) =>
        Tighten(new OracleBounds<T>(Oracle, Root, bounds), low, agents, bounds);

    /// <summary>The same for all agents in their order, which gives the lexicographic minimum.</summary>
    public bool TightenAll(T[] bounds, T[] low) =>
        Tighten(ToChangeAll(bounds), low, Enumerable.Range(0, bounds.Length), bounds);

    /// <summary>
    /// Each agent's least bound after all the others have had theirs, in their order. False where the budget was spent
    /// first, and then the agents that were not reached keep the box's high bound.
    /// </summary>
    public bool TryRankEachLast(CostBox<T> box, SearchBudget budget, out T[] rankedLast)
    {
        T[] bounds = [.. box.High];
        int threads = box.AgentCount > MaxAgentsOnOneThread ? budget.Threads : 1;
        var finished = new bool[threads];
        Threads.Run(threads, thread =>
        {
            ExactSearch<T> search = thread == 0 ? this : ForAnotherThread();
            var ranking = new RankedLastSearch<T>(
                box,
                search.ToChangeAll(box.High),
                search.ToChangeAll(box.High),
                IsOutOfTime
            );
            finished[thread] = ranking.Run(agent => agent % threads == thread, bounds);
        });
        rankedLast = bounds;
        return finished.All(isFinished => isFinished);

        bool IsOutOfTime() => box.AgentCount > 2 && budget.IsSpent;
    }

    private static AgentJobs<T>[][]? JobsForProfiles(ScaledProblem<T> problem) =>
        ProfileBounds<T>.Suits(problem) ? AgentJobs<T>.Of(problem) : null;

    /// <summary>Bounds that can be met, in the form that is quickest for a question about each agent.</summary>
    private IFeasibleBounds<T> ToChangeAll(T[] bounds) =>
        _jobsForProfiles.Value is { } jobs
            ? new ProfileBounds<T>(Problem, jobs, bounds)
            : new OracleBounds<T>(Oracle, Root, bounds);

    private bool Tighten(IFeasibleBounds<T> bounds, T[] low, IEnumerable<int> agents, T[] result)
    {
        foreach (int agent in agents)
        {
            if (IsOverdue)
            {
                return false;
            }

            result[agent] = bounds.LeastBound(agent, low[agent]);
            bounds.Set(agent, result[agent]);
        }

        return true;
    }
}
