using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Measures;

/// <summary>
/// Builds a plan that keeps the deadlines, and meets targets where it can, from the back as in Lawler (1973). Of the
/// jobs that may go last and would meet their target there, it takes the last in the reference order. If none would,
/// it takes the one with the highest merit. So if all targets can be met, they are.
/// </summary>
/// <param name="problem">One that the exact method covers.</param>
/// <param name="deadlines">By job, its latest end in working time.</param>
/// <param name="order">The order to stay close to.</param>
/// <param name="meritOffTarget">By job, how well it suits a place where it misses its target.</param>
internal sealed class TargetSequencer<T>(
    ScaledProblem<T> problem,
    T[] deadlines,
    ReferenceOrder order,
    Func<int, double> meritOffTarget
)
    where T : struct, IInteger<T>
{
    /// <summary>Null where the deadlines cannot be kept.</summary>
    /// <param name="targets">By job, an end in working time.</param>
    public Plan? Build(T[] targets)
    {
        LastPlaceCandidates candidates = NewCandidates();
        var sequences = new int[problem.Machines.Length][];
        for (int machine = 0; machine < sequences.Length; machine++)
        {
            List<int> backwards = TakeFromBack(machine, targets, candidates);
            if (backwards.Count < problem.ModesByMachine[machine].Length)
            {
                return null;
            }

            backwards.Reverse();
            sequences[machine] = [.. backwards];
        }

        return new Plan(sequences);
    }

    /// <summary>
    /// A job's earliest end in working time, if the deadlines can be kept at all. All other jobs are put behind it that
    /// can be. In any sequence it is the last of those that are then left, so it cannot end sooner than they do.
    /// </summary>
    public T FindEarliestEnd(int job)
    {
        int machine = problem.Modes[job].Machine;
        LastPlaceCandidates candidates = NewCandidates();
        candidates.AddObstacle(job);
        List<int> behind = TakeFromBack(machine, deadlines, candidates);
        return problem.Machines[machine].EndOf(LoadOf(problem.ModesByMachine[machine]) - LoadOf([.. behind]));
    }

    private static Stack<int> LatestOnTop(int[] jobs, T[] times)
    {
        var stack = new Stack<int>(jobs.Length);
        foreach (int place in new IndexSorter<T>().Order(Array.ConvertAll(jobs, job => times[job])))
        {
            stack.Push(jobs[place]);
        }

        return stack;
    }

    /// <summary>A job waits for its deadline, and for each of its successors.</summary>
    private LastPlaceCandidates NewCandidates()
    {
        var candidates = new LastPlaceCandidates(order, meritOffTarget);
        foreach ((int before, _) in problem.Links)
        {
            candidates.AddObstacle(before);
        }

        return candidates;
    }

    /// <summary>A machine's jobs, the last first, until none may go last.</summary>
    private List<int> TakeFromBack(int machine, T[] targets, LastPlaceCandidates candidates)
    {
        int[] jobs = problem.ModesByMachine[machine];
        Stack<int> byDeadline = LatestOnTop(jobs, deadlines);
        Stack<int> byTarget = LatestOnTop(jobs, targets);
        Workload<T> unplaced = LoadOf(jobs);
        List<int> taken = new(jobs.Length);
        while (taken.Count < jobs.Length)
        {
            T end = problem.Machines[machine].EndOf(unplaced);
            while (byTarget.TryPeek(out int job) && targets[job] >= end)
            {
                candidates.MarkOnTarget(byTarget.Pop());
            }

            while (byDeadline.TryPeek(out int job) && deadlines[job] >= end)
            {
                candidates.RemoveObstacle(byDeadline.Pop());
            }

            if (candidates.Take() is not int last)
            {
                break;
            }

            taken.Add(last);
            unplaced -= problem.Modes[last].Load;
            foreach (int predecessor in problem.Graph.Predecessors(last))
            {
                candidates.RemoveObstacle(predecessor);
            }
        }

        return taken;
    }

    private Workload<T> LoadOf(int[] jobs)
    {
        Workload<T> load = default;
        foreach (int job in jobs)
        {
            load += problem.Modes[job].Load;
        }

        return load;
    }
}
