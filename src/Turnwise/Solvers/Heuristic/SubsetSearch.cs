using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// The whole front of a short list, by dynamic programming over the sets of jobs done so far (after Held and Karp
/// 1962). Of two ways to do one set, one is dropped if the other is no later, no more worn and no dearer to any agent.
/// </summary>
internal static class SubsetSearch<T>
    where T : struct, IInteger<T>
{
    // Up to this many jobs it goes on while there is time. Past it, it gives up after a fraction of a second's work.
    private const int SureJobs = 8,
        MaxComparisons = 8_000_000;

    /// <summary>Null where it gave up.</summary>
    public static List<ScoredPlan<T>>? Front(ScheduleDecoder<T> decoder, T[] high, SearchBudget budget)
    {
        ScaledProblem<T> problem = decoder.Problem;
        int jobs = problem.JobCount;
        int[] needs =
        [
            .. Enumerable
                .Range(0, jobs)
                .Select(job =>
                    problem
                        .Resolved.Precedence.Predecessors(job)
                        .ToArray()
                        .Aggregate(0, (set, before) => set | (1 << before))
                ),
        ];
        var ways = new List<Way>?[1 << jobs];
        ways[0] = [new Way(decoder.Timers[0].Start, problem.LeastCosts, null, -1, false)];
        long comparisons = 0;
        for (int done = 0; done < ways.Length - 1; done++)
        {
            foreach (Way way in ways[done] ?? [])
            {
                budget.ThrowIfCancelled();
                if (
                    jobs > SureJobs
                        ? comparisons > MaxComparisons || budget.IsSpent
                        : comparisons > MaxComparisons && budget.IsSpent
                )
                {
                    return null;
                }

                for (int job = 0; job < jobs; job++)
                {
                    if ((done >> job & 1) == 0 && (needs[job] & ~done) == 0)
                    {
                        Extend(way, job, early: false, done | (1 << job));
                        if (
                            decoder.Problem.Machines[0].Policy.MayStopEarly
                            && decoder.Releases[job].Work > way.State.Work
                            && way.State.Wear > 0
                        )
                        {
                            Extend(way, job, early: true, done | (1 << job));
                        }
                    }
                }
            }

            ways[done] = null;
        }

        return (ways[^1] ?? []).ConvertAll(way => new ScoredPlan<T>(way.Plan(jobs), way.Costs));

        void Extend(Way way, int job, bool early, int done)
        {
            MachineState<T> state = way.State;
            state = decoder.Run(state, job, early ? StopChoice.Early : StopChoice.WhenDue);
            int agent = problem.AgentOf[job];
            T cost = problem.AddJobCost(way.Costs[agent], job, state.Clock);
            if (state.Clock > decoder.ClockDeadlines[job] || cost > high[agent])
            {
                return;
            }

            T[] costs = cost == way.Costs[agent] ? way.Costs : (T[])way.Costs.Clone();
            costs[agent] = cost;

            // Once all is done, only the costs matter.
            var next = new Way(done == ways.Length - 1 ? default : state, costs, way, job, early);
            List<Way> rivals = ways[done] ??= [];
            comparisons += rivals.Count + 8;
            if (!rivals.Exists(rival => rival.Beats(next)))
            {
                rivals.RemoveAll(next.Beats);
                rivals.Add(next);
            }
        }
    }

    private sealed record Way(MachineState<T> State, T[] Costs, Way? Previous, int Job, bool Early)
    {
        public bool Beats(Way other) =>
            State.Family == other.State.Family
            && State.Work <= other.State.Work
            && State.Wear <= other.State.Wear
            && Dominance<T>.IsWithin(Costs, other.Costs);

        public Plan Plan(int jobs)
        {
            var order = new int[jobs];
            var early = new bool[jobs];
            for (Way way = this; way.Previous is not null; way = way.Previous)
            {
                (order[--jobs], early[way.Job]) = (way.Job, way.Early);
            }

            return new Plan([order], early);
        }
    }
}
