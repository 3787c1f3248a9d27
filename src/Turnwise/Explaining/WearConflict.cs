using Turnwise.Maintenance;
using Turnwise.Problems;

namespace Turnwise.Explaining;

/// <summary>Finds jobs that take a machine past its wear limit in every order.</summary>
internal sealed class WearConflict(ResolvedProblem problem)
{
    public Conflict? Find()
    {
        if (!problem.Machines.Any(machine => machine.Policy.HasWearLimit))
        {
            return null;
        }

        ILookup<int?, int> boundJobs = Enumerable.Range(0, problem.Jobs.Length).ToLookup(problem.Modes.OnlyMachineOf);
        foreach ((int index, ResolvedMachine machine) in problem.Machines.Index())
        {
            if (
                machine is { Policy.HasWearLimit: true, Maintenance.WearLimit: long limit }
                && FindOn(index, [.. boundJobs[index]]) is { } jobs
            )
            {
                Rational listWear = boundJobs[index].Sum(job => WearOf(job, index));
                if (machine.Maintenance.Unit == WearCount.Time)
                {
                    listWear /= machine.WearPerTime * machine.Maintenance.TimePerCount;
                }

                var reason = MachineMessages.WearLimitPassed(problem, index, limit, listWear);
                return new Conflict(jobs.ConvertAll(job => problem.Jobs[job]), reason) { Machine = machine.Name };
            }
        }

        return null;
    }

    private long WearOf(int job, int machine) =>
        problem.Machines[machine].WearOf(problem.Jobs[job].Quantity, problem.Modes.DurationOn(job, machine));

    /// <param name="index">The machine.</param>
    /// <param name="jobs">Those that are bound to it.</param>
    private List<int>? FindOn(int index, int[] jobs)
    {
        ResolvedMachine machine = problem.Machines[index];
        MaintenancePolicy policy = machine.Policy;
        if (!policy.DependsOnOrder)
        {
            long initialWear = policy.InitialWear >= policy.Interval ? 0 : policy.InitialWear;
            return FewestAbove(policy.WearLimit - initialWear, jobs, index);
        }

        int[] tooLarge = Array.FindAll(jobs, job => WearOf(job, index) > policy.WearLimit);
        if (tooLarge.Length > 0 || policy.KeepsJobsWhole || machine.Changeovers is not { } changeovers)
        {
            return tooLarge.Length > 0 ? [tooLarge[0]] : null;
        }

        // Only a change of family brings a stop in time, so each job of another family can part two runs of this one.
        foreach (IGrouping<int, int> family in jobs.GroupBy(job => changeovers.Families.OfJob[job]))
        {
            Int128 room = (Int128)policy.WearLimit * (machine.Demand.Jobs - family.Count() + 1);
            if (family.Sum(job => WearOf(job, index)) > room)
            {
                return FewestAbove((long)room, [.. family], index);
            }
        }

        return null;
    }

    /// <summary>The fewest jobs whose wear is more than there is room for. Null where all fit.</summary>
    private List<int>? FewestAbove(long room, int[] jobs, int machine)
    {
        List<int> chosen = [];
        long wear = 0;
        foreach (int job in jobs.OrderByDescending(job => WearOf(job, machine)))
        {
            chosen.Add(job);
            wear += WearOf(job, machine);
            if (wear > Math.Max(0, room))
            {
                return chosen;
            }
        }

        return null;
    }
}
