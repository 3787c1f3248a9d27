using Turnwise.Numbers;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// Finds each agent's least bound after all the others have had theirs, in their order. Done plainly that takes a least
/// bound for each pair of agents, so it starts each agent from what does not depend on who is last.
/// One for each thread.
/// </summary>
/// <param name="box">Its high corner can be met.</param>
/// <param name="ahead">At that corner. It carries the bounds of the agents that have had their turn.</param>
/// <param name="trial">Of the same class, for the work on one agent.</param>
/// <param name="isOutOfTime">Stops the search.</param>
internal sealed class RankedLastSearch<T>(
    CostBox<T> box,
    IFeasibleBounds<T> ahead,
    IFeasibleBounds<T> trial,
    Func<bool> isOutOfTime
)
    where T : struct, IInteger<T>
{
    /// <summary>Writes the bounds of some agents, in their order. False where time ran out first.</summary>
    public bool Run(Func<int, bool> isOwn, T[] rankedLast)
    {
        int prefix = LowerLongestPrefix();
        for (int agent = 0; agent < box.AgentCount; agent++)
        {
            if (isOutOfTime())
            {
                return false;
            }

            if (isOwn(agent))
            {
                if (RankLast(agent, firstBehind: Math.Max(prefix, agent + 1)) is not { } bound)
                {
                    return false;
                }

                rankedLast[agent] = bound;
            }

            // The agents ahead of one have the same bounds whoever is last, so those are carried along.
            ahead.Set(agent, ahead.LeastBound(agent, box.Low[agent]));
        }

        return true;
    }

    /// <summary>
    /// Counts the agents, from the first, that can all be at the low corner together, and puts them there. Each of them
    /// stays there whoever is left out.
    /// </summary>
    private int LowerLongestPrefix()
    {
        int agent = 0;
        while (agent < box.AgentCount && !isOutOfTime() && ahead.LeastBound(agent, box.Low[agent]) == box.Low[agent])
        {
            ahead.Set(agent, box.Low[agent]);
            agent++;
        }

        return agent;
    }

    /// <summary>Null where time ran out.</summary>
    private T? RankLast(int agent, int firstBehind)
    {
        trial.CopyFrom(ahead);
        trial.Set(agent, box.High[agent]);
        for (int other = firstBehind; other < box.AgentCount; other++)
        {
            if (isOutOfTime())
            {
                return null;
            }

            trial.Set(other, trial.LeastBound(other, box.Low[other]));
        }

        return trial.LeastBound(agent, box.Low[agent]);
    }
}
