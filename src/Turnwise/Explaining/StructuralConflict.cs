using Turnwise.Problems;

namespace Turnwise.Explaining;

/// <summary>Reasons why no schedule exists that have nothing to do with time, so that no limit can help.</summary>
internal static class StructuralConflict
{
    public static Conflict? Find(ResolvedProblem problem)
    {
        if (problem.Precedence.PinnedTooEarly is { } link)
        {
            Job predecessor = problem.Jobs[link.Before];
            Job pinned = problem.Jobs[link.After];
            return new Conflict(
                [pinned, predecessor],
                ConflictMessages.PinnedBeforePredecessor(pinned.Id, predecessor.Id)
            );
        }

        return problem
            .Machines.Select(machine => OfWear(problem, machine))
            .FirstOrDefault(conflict => conflict is not null);
    }

    /// <summary>The fewest jobs that take a machine past its wear limit before a stop is due.</summary>
    private static Conflict? OfWear(ResolvedProblem problem, ResolvedMachine machine)
    {
        long initialWear = machine.Policy.IsDue(machine.Policy.InitialWear) ? 0 : machine.Policy.InitialWear;
        long highestWear = Math.Min(machine.Policy.Interval, initialWear + machine.TotalWear);
        if (machine.Maintenance.WearLimit is not long limit || highestWear <= limit)
        {
            return null;
        }

        List<Job> jobs = [];
        long wear = initialWear;
        foreach (Job job in problem.Jobs.OrderByDescending(machine.WearOf))
        {
            jobs.Add(job);
            wear += machine.WearOf(job);
            if (wear > limit)
            {
                break;
            }
        }

        return new Conflict(jobs, MachineMessages.WearLimitPassed(machine.Maintenance, limit, machine.TotalWear));
    }
}
