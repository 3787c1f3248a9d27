using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>Bounds that can be met, and what is known of them.</summary>
/// <param name="Bounds">Each agent's bound.</param>
/// <param name="Proof">How far the goals are proven.</param>
/// <param name="AreTiesSettled">
/// Whether, among all optima of the goals, these are the least costs in agent order.
/// </param>
internal sealed record BestBounds<T>(T[] Bounds, GoalProof Proof, bool AreTiesSettled = false);

/// <summary>
/// Minimises ranked goals by the exact method, with the search that suits each goal and the number of agents.
/// </summary>
internal sealed class GoalSearch<T>(ExactSearch<T> search)
    where T : struct, IInteger<T>
{
    private readonly ScaledProblem<T> _problem = search.Problem;

    /// <summary>The best bounds in a box whose high corner can be met.</summary>
    public BestBounds<T> Minimise(Goal[] goals, CostBox<T> box)
    {
        box = box.Copy();
        for (int rank = 0; rank < goals.Length; rank++)
        {
            if (!TryShrinkToOptima(goals[rank], box, out Rational lowerBound))
            {
                return SearchWithIncumbent(goals, rank, box, lowerBound);
            }
        }

        bool areTiesSettled = search.TightenAll(box.High, box.Low);
        return new BestBounds<T>(box.High, new GoalProof(goals.Length), areTiesSettled);
    }

    /// <summary>
    /// A goal whose optima form a box, such as one agent's cost or a maximum, is settled by shrinking the box to them
    /// in place. For any other goal this gives false, and a lower bound.
    /// </summary>
    private bool TryShrinkToOptima(Goal goal, CostBox<T> box, out Rational lowerBound)
    {
        lowerBound = default;
        if (goal.UsedAgents.Count <= 1)
        {
            foreach (int agent in goal.UsedAgents)
            {
                ShrinkToOptimaOfOneAgent(goal, agent, box);
            }

            return true;
        }

        if (box.AgentCount > 2)
        {
            search.IdealPoint(box).CopyTo(box.Low, 0);
        }

        if (box.AgentCount == 2 || goal.Coefficients is not null)
        {
            lowerBound = _problem.ValueOf(goal, box.Low);
            return false;
        }

        Level<T> level = new LevelSearch<T>(search, goal, box).Run();
        lowerBound = level.Value;
        if (_problem.ValueOf(goal, level.Bounds) > level.Value)
        {
            return false;
        }

        level.Bounds.CopyTo(box.High, 0);
        return true;
    }

    private void ShrinkToOptimaOfOneAgent(Goal goal, int agent, CostBox<T> box)
    {
        box.Low[agent] = search.Oracle.LowerAsFarAsFeasible(search.Root, agent, box.Low[agent], box.High);

        // The goal may be flat above the least cost, as max(A, 5) is.
        Func<Rational, Rational> along = goal.Along(_problem.UnscaledCosts(box.Low), agent);
        Rational least = along(_problem.UnscaledCost(agent, box.Low[agent]));
        box.High[agent] = Integers.LastPassing(box.Low[agent], box.High[agent], bound =>
            along(_problem.UnscaledCost(agent, bound)) <= least
        );
    }

    /// <summary>Minimises the goals from a rank on. Those before it hold everywhere in the box.</summary>
    private BestBounds<T> SearchWithIncumbent(Goal[] goals, int rank, CostBox<T> box, Rational lowerBound)
    {
        var incumbent = new Incumbent<T>(_problem, goals[rank..]) { OnImproved = search.ProgressReporter() };
        SearchEnd end =
            box.AgentCount == 2
                ? BoxSearch<T>.Minimise(search, box, incumbent)
                : new ManyAgentSearch<T>(search, box, incumbent).Run(lowerBound);
        if (end.IsComplete)
        {
            return new BestBounds<T>(incumbent.Bounds, new GoalProof(goals.Length), AreTiesSettled: true);
        }

        GoalProof proof = end.LowerBound == incumbent.Value ? new(rank + 1) : new(rank, end.LowerBound);
        return new BestBounds<T>(incumbent.Bounds, proof);
    }
}

/// <summary>How a search for a better incumbent ended.</summary>
/// <param name="IsComplete">Whether the incumbent is proven best, ties included.</param>
/// <param name="LowerBound">On the incumbent's first goal.</param>
internal readonly record struct SearchEnd(bool IsComplete, Rational LowerBound);
