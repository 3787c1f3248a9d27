using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;
using Turnwise.Solvers;

namespace Turnwise.Explaining;

/// <summary>Why no schedule exists, and what would mend it.</summary>
internal sealed record Explanation(Conflict? Conflict, IReadOnlyList<Remedy> Remedies);

/// <summary>Explains a problem that its solver has proven to have no schedule.</summary>
internal sealed class Explainer<T>(SolverContext<T> context, ISolver<T> solver, FeasibilityTest feasibilityTest)
    where T : struct, IInteger<T>
{
    private readonly ScaledProblem<T> _problem = context.Problem;
    private readonly ResolvedProblem _resolved = context.Problem.Resolved;

    public Explanation Explain()
    {
        List<Remedy> remedies = FindRemedies();
        return new Explanation(_resolved.IsHard ? FindHardConflict() : FindOverload(), remedies);
    }

    /// <summary>For each limit, the least value that would do if only that one moved.</summary>
    private List<Remedy> FindRemedies()
    {
        int[] limitedAgents =
        [
            .. Enumerable.Range(0, _problem.AgentCount).Where(agent => _resolved.Limits[agent] is not null),
        ];
        List<Remedy> remedies = [];
        bool areProven = true;
        foreach ((int index, int agent) in limitedAgents.Index())
        {
            T[] bounds = [.. context.Limits];
            bounds[agent] = _problem.GreatestCosts[agent];

            // The limits that are left, and the search for the conflict, have equal shares of the time.
            double timeShare = 1.0 / (limitedAgents.Length - index + 1);
            LeastCost<T> least = solver.FindLeastCost(agent, bounds, timeShare);
            areProven &= least.IsProven;
            if (least.Cost is { } cost)
            {
                remedies.Add(new Remedy(_resolved.Agents.Names[agent], _problem.UnscaledCost(agent, cost)));
            }
        }

        if (!areProven)
        {
            context.Notices.Add(ConflictMessages.RemediesUnproven());
        }

        return remedies;
    }

    private Conflict? FindOverload() => new OverloadConflict<T>(_problem, context.Limits).Find(context.Budget.Token);

    private Conflict FindHardConflict()
    {
        Conflict? relaxed = RelaxedConflictStandsAlone() ? FindOverload() : null;
        return new DeletionFilter(_resolved, feasibilityTest, context.Budget).Find(relaxed, context.Notices);
    }

    /// <summary>
    /// Under a limit on a sum, the exact method's conflict leans on the least costs of jobs outside it. A negative
    /// limit that is out of reach needs no jobs at all.
    /// </summary>
    private bool RelaxedConflictStandsAlone()
    {
        IEnumerable<int> agents = Enumerable.Range(0, _problem.AgentCount);
        bool hasLimitOnSum = agents.Any(agent => _problem.IsSummed(agent) && _resolved.Limits[agent]?.Sign >= 0);
        bool hasNegativeLimitOutOfReach = agents.Any(agent =>
            _resolved.Limits[agent]?.Sign < 0 && context.Limits[agent] < _problem.LeastCosts[agent]
        );
        return !hasLimitOnSum || hasNegativeLimitOutOfReach;
    }
}
