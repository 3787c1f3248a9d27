using Turnwise.Checking;
using Turnwise.Problems;
using Turnwise.Results;

namespace Turnwise.Replanning;

/// <summary>Where a carried plan puts the jobs that the previous one lacks.</summary>
internal enum NewJobs
{
    Last,

    /// <summary>About as late as their due dates allow.</summary>
    ByDueDate,
}

/// <summary>
/// The previous plan, carried over to today's jobs. Each machine keeps its order, except where today's pins or
/// precedence forbid that. The plan has no deadlock, but may break other rules, such as deadlines.
/// </summary>
internal sealed class CarriedPlan(ResolvedProblem problem, PreviousPlan previous, NewJobs newJobs)
{
    private const int NoJob = -1;

    /// <summary>All jobs, each after its predecessors.</summary>
    public int[] Order => field ??= FindOrder();

    public Plan ToPlan()
    {
        bool[] earlyStops = [.. Enumerable.Range(0, problem.Jobs.Length).Select(StopsEarlyBefore)];
        Plan plan = StatedPlan.Distribute(problem, Order, previous.MachineOf, earlyStops);

        // A machine without wear has had the stop that was to come before its next job.
        foreach ((ResolvedMachine machine, int[] sequence) in problem.Machines.Zip(plan.Sequences))
        {
            if (machine.Maintenance.WearAtStart == 0 && sequence is [int next, ..])
            {
                earlyStops[next] = false;
            }
        }

        return new Plan(plan.Sequences, earlyStops.Contains(true) ? earlyStops : null);
    }

    /// <summary>Only where today's rules allow it, on whichever machine the job goes to.</summary>
    private bool StopsEarlyBefore(int job)
    {
        if (previous.EntryOf(job) is not { FollowsMaintenance: true })
        {
            return false;
        }

        int[] machines = previous.MachineOf(job) is int own ? [own] : problem.Modes.MachinesOf(job);
        return machines.All(machine => problem.Machines[machine].Policy.MayStopEarly);
    }

    /// <summary>
    /// A topological sort in which a job also waits for the one before it on its machine. Where that leaves none to
    /// take, the first that waits for its machine alone goes ahead.
    /// </summary>
    private int[] FindOrder()
    {
        int count = problem.Jobs.Length;
        double[] priorities = FindPriorities();
        int[] followers = FindFollowers();
        var isHeld = new bool[count];
        foreach (int follower in followers.Where(job => job != NoJob))
        {
            isHeld[follower] = true;
        }

        var awaited = new int[count];
        var ready = new PriorityQueue<int, (bool IsHeld, double Priority, int Job)>();
        for (int job = 0; job < count; job++)
        {
            awaited[job] = problem.Precedence.Predecessors(job).Length;
            EnqueueIfReady(job);
        }

        List<int> order = new(count);
        var isPlaced = new bool[count];
        while (ready.TryDequeue(out int job, out _))
        {
            if (!isPlaced[job])
            {
                Place(job);
            }
        }

        return [.. order];

        void Place(int job)
        {
            isPlaced[job] = true;
            order.Add(job);
            foreach (int successor in problem.Precedence.Successors(job))
            {
                awaited[successor]--;
                EnqueueIfReady(successor);
            }

            if (followers[job] != NoJob)
            {
                isHeld[followers[job]] = false;
                EnqueueIfReady(followers[job]);
            }
        }

        void EnqueueIfReady(int job)
        {
            if (awaited[job] == 0)
            {
                ready.Enqueue(job, (isHeld[job], priorities[job], job));
            }
        }
    }

    /// <summary>By job, the next on its machine, among the pinned jobs and then the previous plan's.</summary>
    private int[] FindFollowers()
    {
        var followers = new int[problem.Jobs.Length];
        var lastJobs = new int[problem.Machines.Length];
        Array.Fill(followers, NoJob);
        Array.Fill(lastJobs, NoJob);
        foreach (int job in problem.Precedence.Pinned.Union(previous.Jobs))
        {
            if (previous.MachineOf(job) is not int machine)
            {
                continue;
            }

            if (lastJobs[machine] != NoJob)
            {
                followers[lastJobs[machine]] = job;
            }

            lastJobs[machine] = job;
        }

        return followers;
    }

    /// <summary>By job. A predecessor is as urgent as the jobs that wait for it.</summary>
    private double[] FindPriorities()
    {
        Rational[] ends = [.. previous.Jobs.Select(job => previous.EntryOf(job)?.End).OfType<Rational>().Order()];
        double[] priorities = [.. previous.Ranks.Select((rank, job) => rank >= 0 ? rank : PriorityOfNew(job, ends))];
        int[] pinned = problem.Precedence.Pinned;
        foreach ((int place, int job) in pinned.Index())
        {
            priorities[job] = place - pinned.Length - 1;
        }

        foreach ((int before, int after) in problem.Precedence.StatedBackwards)
        {
            priorities[before] = Math.Min(priorities[before], priorities[after]);
        }

        return priorities;
    }

    /// <summary>It lies between the ranks of two of the previous plan's jobs, or after all.</summary>
    private double PriorityOfNew(int job, Rational[] previousEnds)
    {
        if (newJobs == NewJobs.Last || !previous.HasTimes || problem.Jobs[job].Due is not { } due)
        {
            return previous.Jobs.Length;
        }

        int found = Array.BinarySearch(previousEnds, due - problem.Jobs[job].Duration);
        int jobsAhead = found >= 0 ? found + 1 : ~found;
        return jobsAhead - 0.5;
    }
}
