using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// Makes the <see cref="ReducedInstance{T}"/> that holds for all bounds, where each job has one mode.
/// </summary>
internal static class RootInstance<T>
    where T : struct, IInteger<T>
{
    // Looking for equal jobs pays only in a long list, and only if a sample shows enough of them.
    private const int MinJobsToMerge = 500;
    private const int SampleSize = 4096;
    private const double MaxDistinctShare = 0.95;

    public static ReducedInstance<T> Of(ScaledProblem<T> problem)
    {
        Link[] links = problem.Links;
        ILookup<int, Link> linksByMachine = links.ToLookup(link => problem.Modes[link.After].Machine);
        int[] itemOfJob = links.Length == 0 ? [] : new int[problem.JobCount];
        var lists = new ReducedList<T>[problem.Machines.Length];
        for (int machine = 0; machine < lists.Length; machine++)
        {
            var list = new ReducedList<T> { Machine = machine, HasOnlyLines = true };
            int[] jobs = problem.ModesByMachine[machine];
            list.Resize(jobs.Length, linksByMachine[machine].Count());
            AddJobs(problem, jobs, list, itemOfJob);
            foreach ((int index, Link link) in linksByMachine[machine].Index())
            {
                list.Links[index] = new Link(itemOfJob[link.Before], itemOfJob[link.After]);
            }

            if (list.Links.IsEmpty && list.Count > MinJobsToMerge && HasManyEqualItems(problem, list))
            {
                MergeEqualItems(problem, list);
            }

            lists[machine] = list;
        }

        return new ReducedInstance<T>(lists);
    }

    /// <summary>Agent by agent. Shrinking keeps that order, so every branch on an item's agent is predicted.</summary>
    private static void AddJobs(ScaledProblem<T> problem, int[] jobs, ReducedList<T> list, int[] itemOfJob)
    {
        Span<ReducedItem<T>> items = list.Items;
        var nextPlace = new int[problem.AgentCount + 1];
        foreach (int job in jobs)
        {
            nextPlace[problem.AgentOf[job] + 1]++;
        }

        for (int agent = 1; agent < nextPlace.Length; agent++)
        {
            nextPlace[agent] += nextPlace[agent - 1];
        }

        foreach (int job in jobs)
        {
            int agent = problem.AgentOf[job];
            int place = nextPlace[agent];
            nextPlace[agent]++;
            ReducedItem<T> item = ItemOf(problem, job);
            items[place] = item;
            list.Load += item.Load;
            list.HasOnlyLines &= item.Line.Exists || item.Agent == ReducedItem<T>.NoAgent;
            if (itemOfJob.Length > 0)
            {
                itemOfJob[job] = place;
            }
        }
    }

    private static ReducedItem<T> ItemOf(ScaledProblem<T> problem, int job)
    {
        ScaledMode<T> mode = problem.Modes[job];
        ref readonly CostCurve<T> curve = ref problem.Curves[job];
        return new ReducedItem<T>
        {
            Load = mode.Load,
            EarliestDeadline = T.Min(mode.WorkDeadline, T.Zero),
            LatestDeadline = mode.WorkDeadline,
            Line = InverseLine.Of(curve, problem.Machines[mode.Machine]),
            Job = job,
            Agent = curve.IsFlat ? ReducedItem<T>.NoAgent : problem.AgentOf[job],
        };
    }

    private static bool HasManyEqualItems(ScaledProblem<T> problem, ReducedList<T> list)
    {
        int sampled = Math.Min(list.Count, SampleSize);
        HashSet<DeadlineKey> keys = [];
        for (int i = 0; i < sampled; i++)
        {
            int place = (int)((long)i * list.Count / sampled);
            keys.Add(KeyOf(problem, list.Items[place]));
        }

        return keys.Count <= sampled * MaxDistinctShare;
    }

    /// <summary>Jobs with one key share every deadline, so no box would ever part them and shrink the list.</summary>
    private static void MergeEqualItems(ScaledProblem<T> problem, ReducedList<T> list)
    {
        Span<ReducedItem<T>> items = list.Items;
        var places = new Dictionary<DeadlineKey, int>();
        foreach (ReducedItem<T> item in items)
        {
            DeadlineKey key = KeyOf(problem, item);
            if (places.TryGetValue(key, out int place))
            {
                items[place].Load += item.Load;
            }
            else
            {
                items[places.Count] = item;
                places.Add(key, places.Count);
            }
        }

        list.Resize(places.Count, linkCount: 0);
    }

    private static DeadlineKey KeyOf(ScaledProblem<T> problem, in ReducedItem<T> item) =>
        new(item.Agent, item.LatestDeadline, problem.Curves[item.Job]);

    private readonly record struct DeadlineKey(int Agent, T HardDeadline, CostCurve<T> Curve);
}
