using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Reference;

/// <summary>
/// The published algorithms for two cooperating agents on one machine (after Yu et al. 2013), written to be read beside
/// the text. They take time n^2 for each front point. The corrections are marked, and docs/algorithms.md has their
/// counter-examples. Agent 1 of the text is 0 here. Maintenance enters through <see cref="ScaledMachine{T}.EndOf"/>
/// alone.
/// </summary>
internal sealed class ChapterAlgorithms<T>(ScaledProblem<T> problem, SearchBudget budget)
    where T : struct, IInteger<T>
{
    /// <summary>False once time has run out, after which the points found are only part of the front.</summary>
    public bool IsComplete { get; private set; } = true;

    // Correction: Q max is taken at the end of the last job, maintenance included, over the agent's own jobs.
    private T[] QMax => problem.GreatestCosts;

    /// <summary>
    /// The nondominated costs within the limits, of which the text then takes the one with the least g.
    /// </summary>
    public List<T[]> Front(T? q1, T? q2)
    {
        if (problem.AgentCount == 1)
        {
            return Algorithm35() is { } cost && cost <= (q1 ?? cost)
                ?
                [
                    [cost],
                ]
                : [];
        }

        return (q1, q2) switch
        {
            (null, null) => Algorithm31(),
            ({ } limit, null) => Algorithm32(limit),
            (null, { } limit) => Algorithm33(limit),
            ({ } first, { } second) => Algorithm34(first, second),
        };
    }

    /// <summary>Algorithm 3.1: no limits. Correction: the first bound, which the text never sets, is Q max.</summary>
    private List<T[]> Algorithm31() => Sweep(swept: 1, QMax[1], QMax[0]);

    /// <summary>Algorithm 3.2: a limit on agent 1.</summary>
    private List<T[]> Algorithm32(T q1) => Sweep(swept: 0, T.Min(q1, QMax[0]), QMax[1]);

    /// <summary>Algorithm 3.3: a limit on agent 2.</summary>
    private List<T[]> Algorithm33(T q2) => Sweep(swept: 1, T.Min(q2, QMax[1]), QMax[0]);

    /// <summary>Algorithm 3.4: both limits. Correction: the limit that is not swept holds too.</summary>
    private List<T[]> Algorithm34(T q1, T q2) => Sweep(swept: 0, T.Min(q1, QMax[0]), T.Min(q2, QMax[1]));

    /// <summary>Algorithm 3.5 (after Lawler 1973): one agent. It is Lemma 3.1 with no job of another agent.</summary>
    private T? Algorithm35() => Lemma31(agent: 0, limitOfOther: T.Zero);

    /// <summary>Steps 3 and 4 of Algorithms 3.1 to 3.4. There is one round for each front point.</summary>
    private List<T[]> Sweep(int swept, T q, T limitOfOther)
    {
        List<T[]> nondominated = [];
        int other = 1 - swept;

        // Step 3: the least cost of the other agent under the bound.
        while (Lemma31(other, q) is { } otherCost && otherCost <= limitOfOther)
        {
            // Correction: that schedule can be dominated, so solve again with the roles swapped.
            if (Lemma31(swept, otherCost) is not { } sweptCost)
            {
                break;
            }

            // Step 4: keep it, and ask for one unit of the scaled cost less.
            nondominated.Add(swept == 0 ? [sweptCost, otherCost] : [otherCost, sweptCost]);
            q = sweptCost - T.One;
            budget.Report(nondominated.Count);
        }

        return nondominated;
    }

    /// <summary>
    /// Lemma 3.1 (Agnetis, Mirchandani, Pacciarelli and Pacifici 2004): the least cost of one agent while the other's
    /// stays within a limit. Null where no schedule keeps the limit, or time is up.
    /// </summary>
    private T? Lemma31(int agent, T limitOfOther)
    {
        if (problem.AgentCount == 2 && limitOfOther < problem.LeastCosts[1 - agent])
        {
            return null;
        }

        List<int> unplaced = [.. Enumerable.Range(0, problem.JobCount)];
        T tau = problem.Modes.Aggregate(T.Zero, (sum, mode) => sum + mode.Duration);
        T cost = problem.LeastCosts[agent];
        while (unplaced.Count > 0)
        {
            if (budget.IsSpent)
            {
                IsComplete = false;
                return null;
            }

            // Correction: the last of r unplaced jobs ends after floor((r - 1) / l) maintenances, not floor(r / l).
            T end = problem.Machines[0].EndOf(new Workload<T>(tau, unplaced.Count));

            // A job of the other agent goes last if its limit allows. Otherwise the agent's cheapest job does.
            if (
                (FindFreeJob(unplaced, agent, end, limitOfOther) ?? FindCheapestJob(unplaced, agent, end))
                is not int last
            )
            {
                return null;
            }

            if (problem.AgentOf[last] == agent)
            {
                cost = problem.AddJobCost(cost, last, end);
            }

            tau -= problem.Modes[last].Duration;
            unplaced.Remove(last);
        }

        return cost;
    }

    /// <summary>A job that can end then at no cost to the agent.</summary>
    private int? FindFreeJob(List<int> jobs, int agent, T end, T limitOfOther)
    {
        foreach (int job in jobs)
        {
            if (!problem.HasCost[job] || (problem.AgentOf[job] != agent && problem.Curves[job].At(end) <= limitOfOther))
            {
                return job;
            }
        }

        return null;
    }

    private int? FindCheapestJob(List<int> jobs, int agent, T end)
    {
        int? cheapest = null;
        T leastCost = T.Zero;
        foreach (int job in jobs)
        {
            if (problem.AgentOf[job] != agent)
            {
                continue;
            }

            T cost = problem.Curves[job].At(end);
            if (cheapest is null || cost < leastCost)
            {
                cheapest = job;
                leastCost = cost;
            }
        }

        return cheapest;
    }
}
