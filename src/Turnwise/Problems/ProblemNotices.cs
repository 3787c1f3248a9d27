using Turnwise.Messages;

namespace Turnwise.Problems;

/// <summary>What the user should know about how a problem was understood.</summary>
internal static class ProblemNotices
{
    public static List<Message> Of(ResolvedProblem problem)
    {
        List<Message> notices = [.. problem.Stated.Frozen.Notices];
        AddJobsLeftOut(problem, notices);
        AddIdleWaits(problem, notices);
        if (problem.Machines.Any(HasIncompleteMatrix))
        {
            notices.Add(MachineMessages.ChangeoverMatrixIncomplete());
        }

        foreach (ResolvedMachine machine in problem.Machines)
        {
            AddUnknownFamily(machine, notices);
            AddEarlyMaintenance(problem, machine, notices);
        }

        return [.. notices.DistinctBy(notice => notice.ToString())];
    }

    private static void AddJobsLeftOut(ResolvedProblem problem, List<Message> notices)
    {
        IEnumerable<int> jobs = Enumerable.Range(0, problem.Jobs.Length);
        int leftOut = jobs.Count(job =>
            !problem.HasCost(job) && problem.Stated.List.IsLastStep(job) && job != problem.UncostedJob
        );
        if (leftOut > 0)
        {
            notices.Add(ProblemMessages.JobsWithoutDueDate(leftOut));
        }
    }

    private static void AddIdleWaits(ResolvedProblem problem, List<Message> notices)
    {
        if (!problem.Stated.List.HasTimeRules)
        {
            return;
        }

        Job[] jobs =
        [
            .. problem.Jobs.Where((job, index) => job.Wait.Sign > 0 && problem.Precedence.Predecessors(index).IsEmpty),
        ];
        if (jobs.Length > 0)
        {
            notices.Add(ProblemMessages.WaitsWithoutPredecessor(jobs.Length, jobs[0].Name));
        }
    }

    private static bool HasIncompleteMatrix(ResolvedMachine machine) =>
        machine.Settings is { Changeovers.Count: > 0, Changeover.IsZero: true }
        && machine.Changeovers is { ListsEveryChange: false };

    private static void AddUnknownFamily(ResolvedMachine machine, List<Message> notices)
    {
        if (machine is not { CurrentFamily: int family, Changeovers.Families: { } families })
        {
            return;
        }

        string name = families.Names[family];
        bool isListed = machine
            .Settings.Changeovers.Keys.Concat(machine.Settings.ForbiddenChanges)
            .Any(change => change.From == name);
        if (family >= families.CountOfJobs && !isListed)
        {
            string? nearest = Phrases.Nearest(name, families.Names.Take(families.CountOfJobs));
            notices.Add(MachineMessages.CurrentFamilyUnknown(name, nearest));
        }
    }

    private static void AddEarlyMaintenance(ResolvedProblem problem, ResolvedMachine machine, List<Message> notices)
    {
        MaintenanceRule rule = machine.Maintenance;
        if (rule.Interval is long interval && interval < machine.Settings.MaintainEvery && machine.StopsByWear > 0)
        {
            notices.Add(MachineMessages.MaintainedAtWearLimit(MachineMessages.NameWear(problem, rule, interval)));
        }
    }
}
