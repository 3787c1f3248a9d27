using Turnwise.Numbers;
using Turnwise.Search;

namespace Turnwise.Sequencing;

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
    public static List<Scored<T>>? Front(ShopFloor<T> floor, T[] high, SearchBudget budget)
    {
        Instance<T> instance = floor.Instance;
        int jobs = instance.Jobs;
        int[] needs =
        [
            .. Enumerable
                .Range(0, jobs)
                .Select(job =>
                    instance.Model.Precedence.Before(job).ToArray().Aggregate(0, (set, before) => set | (1 << before))
                ),
        ];
        var ways = new List<Way>?[1 << jobs];
        ways[0] = [new Way(floor.Start, instance.Least, null, -1, false)];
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
                        if (floor.MayStopEarly && floor.WorkRelease[job] > way.State.Work && way.State.Used > 0)
                        {
                            Extend(way, job, early: true, done | (1 << job));
                        }
                    }
                }
            }

            ways[done] = null;
        }

        return (ways[^1] ?? []).ConvertAll(way => new Scored<T>(way.Plan(jobs), way.Costs));

        void Extend(Way way, int job, bool early, int done)
        {
            MachineState<T> state = way.State;
            floor.Run(ref state, job, early);
            int agent = instance.Agent[job];
            T cost = instance.Charge(way.Costs[agent], job, state.Clock);
            if (state.Clock > floor.Deadline[job] || cost > high[agent])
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
            && State.Used <= other.State.Used
            && Dominance<T>.Holds(other.Costs, Costs);

        public Plan Plan(int jobs)
        {
            var plan = new Plan(new int[jobs], new bool[jobs]);
            for (Way way = this; way.Previous is not null; way = way.Previous)
            {
                (plan.Order[--jobs], plan.Early[way.Job]) = (way.Job, way.Early);
            }

            return plan;
        }
    }
}
