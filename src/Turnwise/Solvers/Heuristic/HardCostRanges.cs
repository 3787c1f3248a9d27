using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>The agents' ranges of cost in a hard problem, as far as they can be found in the time.</summary>
internal sealed class HardCostRanges<T>(HardSearch<T> search, CostBox<T> box, SearchBudget budget) : ICostRanges<T>
    where T : struct, IInteger<T>
{
    // The share of the time for the ranges. The rest is for the search that they serve.
    private const double RangeShare = 0.6;

    /// <summary>The limits, and lower bounds that rise as more is known.</summary>
    public CostBox<T> Box { get; private set; } = box;

    /// <summary>False once ranges have been given out that rest on a search which was skipped or cut short.</summary>
    public bool AreProven { get; private set; } = true;

    /// <summary>Each agent's least cost in at least one plan.</summary>
    public static T[] IdealPointOf(List<ScoredPlan<T>> plans) =>
        [.. Enumerable.Range(0, plans[0].Costs.Length).Select(agent => plans.Min(plan => plan.Costs[agent]))];

    public Goal RequireMonotone(Goal goal)
    {
        if (search.TryEnumerate(Box.High) && search.Archive.Within(Box.High) is [_, ..] front)
        {
            Box = Box with { Low = IdealPointOf(front) };
        }

        var idealPoint = new IdealPointSearch<T>(search, Box, goal, search.Context);
        Goal monotone = idealPoint.RequireMonotone();
        Box = idealPoint.Box;
        return monotone;
    }

    public CostBox<T>? FindRegretRanges()
    {
        if (!search.TryEnumerate(Box.High))
        {
            SearchRankings();
        }

        List<ScoredPlan<T>> plans = search.Archive.Within(Box.High);
        if (plans.Count == 0)
        {
            return null;
        }

        T[] best = IdealPointOf(plans);
        var rankedLast = new T[Box.AgentCount];
        for (int agent = 0; agent < rankedLast.Length; agent++)
        {
            rankedLast[agent] = CostWhenRankedLast(plans, agent);

            // A range that is one point only because so few plans were found starts at the agent's lower bound.
            if (!AreProven && best[agent] == rankedLast[agent])
            {
                best[agent] = Box.Low[agent];
            }
        }

        return new CostBox<T>(best, rankedLast);
    }

    private static T CostWhenRankedLast(List<ScoredPlan<T>> plans, int agent) =>
        plans
            .OrderBy(plan => plan.Costs.Where((_, other) => other != agent).ToArray(), Dominance<T>.Lexicographic)
            .First()
            .Costs[agent];

    /// <summary>
    /// Two searches for each agent: for its least cost, and with it ranked last. Their plans go into the archive.
    /// </summary>
    private void SearchRankings()
    {
        SearchBudget forRanges = budget.Share(RangeShare);
        int searchesLeft = 2 * Box.AgentCount;
        foreach (Goal[] ranking in Rankings())
        {
            if (forRanges.IsSpent)
            {
                AreProven = false;
                return;
            }

            HardOptimum<T> optimum = search.Minimise(ranking, Box, forRanges.Share(1.0 / searchesLeft));
            AreProven &= optimum.Proof.ProvenGoals == ranking.Length;
            searchesLeft--;
        }
    }

    private IEnumerable<Goal[]> Rankings()
    {
        IEnumerable<int> agents = Enumerable.Range(0, Box.AgentCount);
        foreach (int agent in agents)
        {
            yield return search.Ranking([agent]);
            yield return search.Ranking(agents.Where(other => other != agent).Append(agent));
        }
    }
}
