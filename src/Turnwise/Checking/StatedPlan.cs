using Turnwise.Messages;
using Turnwise.Problems;
using Turnwise.Results;

namespace Turnwise.Checking;

/// <summary>Makes a plan of the names that a user gives, and refuses an order that is not each job once.</summary>
internal static class StatedPlan
{
    /// <summary>The name by which a refusal is traced back to the order.</summary>
    public const string Field = "Order";

    public static Plan Read(ResolvedProblem problem, StatedOrder order)
    {
        JobList list = problem.Stated.List;
        var statedMachines = new int?[order.Machines is null ? 0 : list.All.Length];
        int[] jobs = order.Jobs is null
            ? OwnOrder(problem.Stated)
            : ReadJobs(problem, order.Jobs, order.Machines, statedMachines);
        bool[]? earlyStops = null;
        foreach (string name in order.MaintainBefore ?? [])
        {
            earlyStops ??= new bool[list.All.Length];
            earlyStops[Find(list, name, entry: null)[0]] = true;
        }

        if (problem.Machines is [{ Name: null }])
        {
            return new Plan([jobs], earlyStops);
        }

        return Distribute(problem, jobs, StatedMachine, earlyStops);

        int? StatedMachine(int job) => statedMachines.Length > 0 ? statedMachines[job] : null;
    }

    /// <summary>A job for which no single machine is stated goes where it would end first.</summary>
    public static Plan Distribute(
        ResolvedProblem problem,
        int[] jobs,
        Func<int, int?> statedMachine,
        bool[]? earlyStops
    )
    {
        List<int>[] sequences = [.. problem.Machines.Select(_ => new List<int>())];
        ShopSimulation? shop = problem.Modes.HasChoice ? new ShopSimulation(problem, rows: null) : null;
        foreach (int job in jobs)
        {
            bool stopsEarly = earlyStops?[job] ?? false;
            int machine = statedMachine(job)
                ?? shop?.ChooseMachine(job, stopsEarly)
                ?? problem.Modes.MachinesOf(job)[0];
            sequences[machine].Add(job);
            shop?.Machines[machine].OfferStopBefore(job, shop.ReadyTime(job), stopsEarly);
            shop?.Run(job, machine);
        }

        return new Plan(Array.ConvertAll(sequences, sequence => sequence.ToArray()), earlyStops);
    }

    /// <summary>
    /// The list's order, except that running jobs come first, and an order's steps take its rows in their own order.
    /// </summary>
    private static int[] OwnOrder(Problem problem)
    {
        JobList list = problem.List;
        int[] jobs = [.. Enumerable.Range(0, list.All.Length)];
        foreach (IReadOnlyList<int> steps in list.Steps.Orders)
        {
            foreach ((int row, int step) in steps.Order().Zip(steps))
            {
                jobs[row] = step;
            }
        }

        int[] running = [.. problem.Running.SelectMany(name => list.Find(name)?.Take(1) ?? [])];
        return running.Length == 0 ? jobs : [.. running, .. jobs.Except(running)];
    }

    private static int[] ReadJobs(
        ResolvedProblem problem,
        IEnumerable<string> names,
        IReadOnlyList<string?>? machines,
        int?[] statedMachines
    )
    {
        JobList list = problem.Stated.List;
        List<int> jobs = [];
        var isPlaced = new bool[list.All.Length];
        foreach ((int entry, string name) in names.Index())
        {
            foreach (int job in Find(list, name, entry))
            {
                if (isPlaced[job])
                {
                    throw Refuse(CheckMessages.JobTwiceInOrder(name), entry);
                }

                isPlaced[job] = true;
                jobs.Add(job);
                if (machines is not null)
                {
                    statedMachines[job] = FindMachine(problem, machines[entry], entry);
                }
            }
        }

        if (jobs.Count < list.All.Length)
        {
            string[] missing = [.. list.All.Where((_, job) => !isPlaced[job]).Select(job => job.Name)];
            throw Refuse(CheckMessages.JobsMissingFromOrder(missing), entry: null);
        }

        return [.. jobs];
    }

    private static int? FindMachine(ResolvedProblem problem, string? name, int entry)
    {
        if (name is null || problem.Machines is [{ Name: null }])
        {
            return null;
        }

        int[] machines = problem.MachineList.Find(name)
            ?? throw Refuse(MachineMessages.UnknownMachine(name, problem.MachineList.Names), entry);
        return machines is [int machine] ? machine : null;
    }

    private static IReadOnlyList<int> Find(JobList list, string name, int? entry) =>
        list.Find(name) is [_, ..] jobs
            ? jobs
            : throw Refuse(CheckMessages.UnknownJobInOrder(name, list.NearestName(name)), entry);

    private static InvalidProblemException Refuse(Message reason, int? entry) =>
        new(reason, field: Field) { OrderEntry = entry };
}
