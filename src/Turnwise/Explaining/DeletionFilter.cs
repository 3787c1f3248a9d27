using Turnwise.Messages;
using Turnwise.Problems;
using Turnwise.Solvers;

namespace Turnwise.Explaining;

/// <summary>Says whether a problem has any schedule, within a budget.</summary>
internal delegate Status FeasibilityTest(Problem problem, SearchBudget budget);

/// <summary>
/// Explains a hard problem that has no schedule, by a deletion filter (Chinneck and Dravnieks 1991): it leaves out jobs
/// for as long as the rest still has none, first in long runs and then one by one.
/// </summary>
internal sealed class DeletionFilter(ResolvedProblem problem, FeasibilityTest test, SearchBudget budget)
{
    // However late the proof came, the explanation gets this long.
    private const double MinSeconds = 1;
    private const double SharePerTest = 0.1;
    private const int MaxNamedMachines = 3;

    private readonly SearchBudget _budget = budget.AtLeast(MinSeconds);
    private readonly SubproblemBuilder _subproblems = new(problem);
    private bool _hasUndecidedJob;

    /// <param name="relaxed">
    /// A conflict that is known already, as where the problem has one even without its hard features.
    /// </param>
    /// <param name="notices">Told if some job may be to spare.</param>
    public Conflict Find(Conflict? relaxed, List<Message> notices)
    {
        List<int> jobs = relaxed is null
            ? [.. Enumerable.Range(0, problem.Jobs.Length)]
            : [.. relaxed.Jobs.Select(job => problem.Stated.List.Places[job.Name])];
        jobs = DropUnconstrainedJobs(jobs);
        for (int run = jobs.Count / 2; run > 1; run /= 2)
        {
            jobs = DropRuns(jobs, run);
        }

        int countBefore;
        do
        {
            countBefore = jobs.Count;
            jobs = DropRuns(jobs, run: 1);
        } while (jobs.Count < countBefore);

        if (_hasUndecidedJob || _budget.IsSpent)
        {
            notices.Add(ConflictMessages.ConflictMayHaveSpareJobs());
        }

        // The known reason says more, and holds if no job could be dropped from it.
        if (relaxed is not null && relaxed.Jobs.Count == jobs.Count)
        {
            return relaxed;
        }

        string? machine = problem.NameOfOnlyMachine(jobs);
        Message reason = ConflictMessages.OnItsMachines(Describe(jobs), machine);
        return new Conflict(jobs.ConvertAll(job => problem.Jobs[job]), reason) { Machine = machine };
    }

    /// <summary>Tries, at one stroke, without all jobs that have no deadline, no fixed start and no limit.</summary>
    private List<int> DropUnconstrainedJobs(List<int> jobs)
    {
        List<int> constrained = jobs.FindAll(job =>
            problem.Jobs[job] is not { Deadline: null, FixedStart: null } || LimitOf(job) is not null
        );
        bool isWorthTrying = constrained.Count > 0 && constrained.Count < jobs.Count;
        return isWorthTrying && Test(constrained) == Status.Infeasible ? constrained : jobs;
    }

    private List<int> DropRuns(List<int> jobs, int run)
    {
        int first = 0;
        while (first < jobs.Count && jobs.Count > 1 && !_budget.IsSpent)
        {
            List<int> rest = [.. jobs.Take(first), .. jobs.Skip(first + run)];
            Status status = rest.Count == 0 ? Status.Feasible : Test(rest);
            _hasUndecidedJob |= run == 1 && status == Status.Unknown;
            if (status == Status.Infeasible)
            {
                jobs = rest;
            }
            else
            {
                first += run;
            }
        }

        return jobs;
    }

    private Status Test(List<int> jobs) =>
        _subproblems.Build(jobs) is { } subproblem ? test(subproblem, _budget.Share(SharePerTest)) : Status.Feasible;

    private AgentLimit? LimitOf(int job)
    {
        int agent = problem.Agents.OfJob[job];
        return problem.Limits[agent] is { } limit ? new AgentLimit(problem.Agents.Names[agent], limit) : null;
    }

    private Message Describe(List<int> jobs)
    {
        List<string> wishes =
        [
            .. jobs.Select(LimitOf).OfType<AgentLimit>().Distinct().Select(ConflictMessages.NameLimit),
        ];
        if (jobs.Exists(job => problem.Jobs[job].FixedStart is not null))
        {
            wishes.Insert(0, jobs.Count == 1 ? "its fixed start" : "their fixed starts");
        }

        if (jobs.Exists(job => problem.Jobs[job].Deadline is not null))
        {
            wishes.Insert(0, jobs.Count == 1 ? "its deadline" : "their deadlines");
        }

        if (wishes.Count == 0)
        {
            bool hasWearLimit = problem.Machines.Any(machine => machine.Policy.HasWearLimit);
            wishes.Add(hasWearLimit ? "the wear limit and the other rules" : "the rules");
        }

        List<string> described = [.. jobs.Take(ConflictMessages.MaxNamedJobs).Select(DescribeJob)];
        Message features = ProblemMessages.HardFeatureList(problem.HardFeatures);
        return ConflictMessages.NoOrderKeepsWishes(jobs.Count, wishes, features, described);
    }

    private string DescribeJob(int index)
    {
        Job job = problem.Jobs[index];
        string text = $"{Phrases.Quote(job.Name)} takes {problem.Modes.ShortestOf(index).Duration}";
        if (job.Machines.Count > 0)
        {
            text += $" on {Phrases.List(job.Machines.Select(Phrases.Quote), MaxNamedMachines, "or")}";
        }

        if (job.FixedStart is { } start)
        {
            text += $", at {problem.WriteTime(start)}";
        }

        if (job.Release is { Sign: > 0 } release)
        {
            text += $", from {problem.WriteTime(release)}";
        }

        if (job.Deadline is { } deadline)
        {
            text += $", by {problem.WriteTime(deadline)}";
        }
        else if (job.Due is { } due)
        {
            text += $", due {problem.WriteTime(due)}";
        }

        if (job.Family is not null && problem.Machines.Any(machine => machine.FamilyMatters))
        {
            text += $" ({Phrases.Shorten(job.Family, 30)})";
        }

        return text;
    }
}
