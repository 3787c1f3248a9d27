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

    public ExactSearch(ScaledProblem<T> problem, SearchBudget budget)
        : this(problem, budget, RootInstance<T>.Of(problem)) { }

    private ExactSearch(ScaledProblem<T> problem, SearchBudget budget, ReducedInstance<T> root)
    {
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

    public ExactSearch<T> ForAnotherThread() => new(Problem, Budget, Root);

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
        for (int agent = 0; agent < ideal.Length && !IsOverdue; agent++)
        {
            ideal[agent] = Oracle.LowerAsFarAsFeasible(Root, agent, box.Low[agent], box.High);
        }

        return ideal;
    }

    /// <summary>
    /// Lowers feasible bounds in place, each agent's in turn as far as it goes. With all agents, the result is
    /// nondominated. False where time ran out first.
    /// </summary>
    public bool Tighten(T[] bounds, T[] low, IEnumerable<int> agents)
    {
        foreach (int agent in agents)
        {
            if (IsOverdue)
            {
                return false;
            }

            bounds[agent] = Oracle.LowerAsFarAsFeasible(Root, agent, low[agent], bounds);
        }

        return true;
    }

    /// <summary>The same for all agents in their order, which gives the lexicographic minimum.</summary>
    public bool TightenAll(T[] bounds, T[] low) => Tighten(bounds, low, Enumerable.Range(0, bounds.Length));

    /// <summary>
    /// Each agent's least bound after all the others have had theirs, in their order. Null where time ran out.
    /// </summary>
    public T[]? BoundsWhenRankedLast(CostBox<T> box)
    {
        var rankedLast = new T[box.AgentCount];
        int threads = box.AgentCount > MaxAgentsOnOneThread ? Budget.Threads : 1;
        var finished = new bool[threads];
        Threads.Run(threads, thread =>
        {
            ExactSearch<T> search = thread == 0 ? this : ForAnotherThread();
            finished[thread] = search.RankLast(box, agent => agent % threads == thread, rankedLast);
        });
        return finished.All(isFinished => isFinished) ? rankedLast : null;
    }

    private bool RankLast(CostBox<T> box, Func<int, bool> isOwn, T[] rankedLast)
    {
        // The agents ahead of one have the same bounds whoever is last, so those are carried along.
        T[] withThoseAhead = [.. box.High];
        for (int agent = 0; agent < box.AgentCount; agent++)
        {
            if (isOwn(agent))
            {
                T[] bounds = [.. withThoseAhead];
                IEnumerable<int> thoseBehind = Enumerable.Range(agent + 1, box.AgentCount - agent - 1);
                if (!Tighten(bounds, box.Low, thoseBehind.Append(agent)))
                {
                    return false;
                }

                rankedLast[agent] = bounds[agent];
            }

            Tighten(withThoseAhead, box.Low, [agent]);
        }

        return true;
    }
}
