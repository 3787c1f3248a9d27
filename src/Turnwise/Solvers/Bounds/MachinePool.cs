using Turnwise.Maintenance;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Bounds;

/// <summary>
/// Some machines as one that is so many times as fast, with the jobs that can run on no others. Whatever ends those
/// jobs have in a plan, they can have on the pool, so bounds for the pool hold for all plans.
/// </summary>
internal sealed class MachinePool<T>
    where T : struct, IInteger<T>
{
    // Keeps the pool's wear within 64 bits.
    private const long MaxPooledInterval = 1L << 48;

    public MachinePool(ScaledProblem<T> problem, int[] members, int[] jobs)
    {
        Members = members;
        Jobs = jobs;
        WorkPerMachine = jobs.Sum(job => problem.Modes[job].Duration.AsDouble) / members.Length;
        ScaledMachine<T>[] machines = Array.ConvertAll(members, member => problem.Machines[member]);
        if (machines is [var only])
        {
            Machine = only;
            return;
        }

        WorkingTime<T>? hours = machines.All(machine => machine.Hours == machines[0].Hours) ? machines[0].Hours : null;
        Machine = new ScaledMachine<T>(
            PoolPolicies(Array.ConvertAll(members, member => problem.Resolved.Machines[member])),
            machines.Min(machine => machine.StopLength),
            WorkingTime<T>.Pooled(hours, members.Length),
            problem.ClockHorizon
        );
    }

    public int[] Members { get; }

    public int[] Jobs { get; }

    public ScaledMachine<T> Machine { get; }

    /// <summary>In ticks.</summary>
    public double WorkPerMachine { get; }

    /// <summary>Pools that share no machine and no job, and between them hold every job.</summary>
    public static MachinePool<T>[] Partition(ScaledProblem<T> problem)
    {
        JobModes modes = problem.Resolved.Modes;
        int[] leaders = [.. Enumerable.Range(0, problem.Machines.Length)];
        foreach (int[] set in modes.Sets)
        {
            foreach (int machine in set)
            {
                leaders[LeaderOf(machine)] = LeaderOf(set[0]);
            }
        }

        ILookup<int, int> jobs = Enumerable
            .Range(0, problem.JobCount)
            .ToLookup(job => LeaderOf(modes.MachinesOf(job)[0]));
        IEnumerable<IGrouping<int, int>> groups = Enumerable.Range(0, leaders.Length).GroupBy(LeaderOf);
        return [.. groups.Select(group => new MachinePool<T>(problem, [.. group], [.. jobs[group.Key]]))];

        // Union-find with path halving.
        int LeaderOf(int machine)
        {
            while (leaders[machine] != machine)
            {
                leaders[machine] = leaders[leaders[machine]];
                machine = leaders[machine];
            }

            return machine;
        }
    }

    /// <summary>
    /// Each machine can run one interval's wear without a stop, so the pool starts with that much in hand.
    /// </summary>
    private static MaintenancePolicy PoolPolicies(ResolvedMachine[] machines)
    {
        long interval = machines.Max(machine => machine.Policy.Interval);
        if (interval > MaxPooledInterval || !machines.All(machine => machine.CountsWearLike(machines[0])))
        {
            return new MaintenancePolicy(interval: null, wearAtStart: 0);
        }

        long wear = machines.Sum(machine => machine.Policy.InitialWear);
        return new MaintenancePolicy(interval, wear - ((machines.Length - 1) * interval));
    }
}
