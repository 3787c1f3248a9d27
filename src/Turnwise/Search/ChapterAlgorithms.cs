using Turnwise.Numbers;

namespace Turnwise.Search;

/// <summary>
/// The published algorithms for two cooperating agents (after Yu et al. 2013), written to be read beside the text.
/// They take time n^2 for each front point. The corrections are marked, and docs/algorithms.md has their
/// counter-examples. Agent 1 of the text is 0 here. Maintenance enters through <see cref="Instance{T}.End"/> alone.
/// </summary>
internal sealed class ChapterAlgorithms<T>(Instance<T> instance, SearchBudget budget)
    where T : struct, IInteger<T>
{
    /// <summary>False once time has run out, after which the points found are only part of the front.</summary>
    public bool IsComplete { get; private set; } = true;

    // Correction: Q max is taken at the end of the last job, maintenance included, over the agent's own jobs.
    private T[] QMax => instance.Greatest;

    /// <summary>The nondominated costs within the limits, of which the text then takes the one with the least g.</summary>
    public List<T[]> Front(T? q1, T? q2) =>
        (q1, q2) switch
        {
            _ when instance.Agents == 1 => Algorithm35() is { } cost && !(cost > q1)
                ?
                [
                    [cost],
                ]
                : [],
            (null, null) => Algorithm31(),
            ({ } limit, null) => Algorithm32(limit),
            (null, { } limit) => Algorithm33(limit),
            ({ } first, { } second) => Algorithm34(first, second),
        };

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
        if (instance.Agents == 2 && limitOfOther < instance.Least[1 - agent])
        {
            return null;
        }

        List<int> unplaced = [.. Enumerable.Range(0, instance.Jobs)];
        T tau = instance.Duration.Aggregate(T.Zero, (sum, duration) => sum + duration),
            cost = instance.Least[agent];
        while (unplaced.Count > 0)
        {
            if (budget.IsSpent)
            {
                IsComplete = false;
                return null;
            }

            // Correction: the last of r unplaced jobs ends after floor((r - 1) / l) maintenances, not floor(r / l).
            T end = instance.End(tau, unplaced.Count);

            // A job of the other agent goes last if its limit allows. Otherwise the agent's cheapest job does.
            int last = unplaced.FindIndex(job =>
                !instance.Counts[job] || (instance.Agent[job] != agent && instance.Curves[job].At(end) <= limitOfOther)
            );
            if (last < 0)
            {
                T least = T.Zero;
                for (int i = 0; i < unplaced.Count; i++)
                {
                    if (
                        instance.Agent[unplaced[i]] == agent
                        && instance.Curves[unplaced[i]].At(end) is var f
                        && (last < 0 || f < least)
                    )
                    {
                        (last, least) = (i, f);
                    }
                }

                if (last < 0)
                {
                    return null;
                }

                cost = T.Max(cost, least);
            }

            tau -= instance.Duration[unplaced[last]];
            unplaced.RemoveAt(last);
        }

        return cost;
    }
}
