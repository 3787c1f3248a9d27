namespace Turnwise.Benchmarks.Checking;

/// <summary>
/// Checks a plan from its entries alone. The problem has whole numbers, each order's steps in their order, the same
/// settings for all machines, and either no calendar or that of <see cref="DayShift"/>.
/// </summary>
internal sealed class ShopAudit(Problem problem)
{
    private readonly Dictionary<string, Job> _jobs = problem.Jobs.ToDictionary(job => job.Name);

    /// <summary>The objective is checked too, where it is the sum of the agents' costs.</summary>
    public void RequireValid(Solution solution)
    {
        Rational objective = Answer.ObjectiveOf(solution);
        Dictionary<string, Rational> costs = CheckedCosts([.. solution.Schedule.Select(ShopEntry.Of)]);
        Answer.Require(costs.All(agent => solution.Costs[agent.Key] == agent.Value), "the schedule has other costs");
        Answer.Require(Answer.BoundOf(solution) <= objective, "the bound is above the objective");
        if (problem.Objectives.All(Objective.Sum.Equals))
        {
            RequireSum(costs, objective);
        }
    }

    /// <summary>Only the rules are checked.</summary>
    public void RequireValid(Schedule schedule) => CheckedCosts([.. schedule.Select(ShopEntry.Of)]);

    public void RequireValid(List<ShopEntry> entries, Rational objective) =>
        RequireSum(CheckedCosts(entries), objective);

    private static void RequireSum(Dictionary<string, Rational> costs, Rational objective)
    {
        Rational sum = costs.Values.Aggregate((soFar, cost) => soFar + cost);
        Answer.Require(sum == objective, "the objective is not the schedule's");
    }

    private static long EndOfSteps(IEnumerable<ShopEntry> steps)
    {
        long end = 0;
        foreach (ShopEntry step in steps)
        {
            Answer.Require(step.Start >= end, "a step starts before the one before it has ended");
            end = step.End;
        }

        return end;
    }

    /// <summary>Each agent's cost, in a plan that keeps the rules.</summary>
    private Dictionary<string, Rational> CheckedCosts(List<ShopEntry> entries)
    {
        foreach (IGrouping<string?, ShopEntry> sequence in entries.GroupBy(entry => entry.Machine))
        {
            RequireValidSequence(sequence);
        }

        ILookup<string?, ShopEntry> entriesOfJob = entries.ToLookup(entry => entry.Job);
        Answer.Require(_jobs.Keys.All(job => entriesOfJob[job].Count() == 1), "a job is missing or runs twice");

        Dictionary<string, Rational> agentCosts = [];
        foreach (IGrouping<string, Job> order in problem.Jobs.GroupBy(job => job.Id))
        {
            long end = EndOfSteps(order.Select(step => entriesOfJob[step.Name].Single()));
            Job last = order.Last();
            Rational cost = JobCosts.Weighted(problem, last, end);
            if (agentCosts.TryGetValue(last.Agent, out Rational earlier))
            {
                cost = JobCosts.AreSummed(problem) ? earlier + cost : Rational.Max(earlier, cost);
            }

            agentCosts[last.Agent] = cost;
        }

        return agentCosts;
    }

    private void RequireValidSequence(IEnumerable<ShopEntry> sequence)
    {
        long freeFrom = 0;
        var machine = new MachineState(Wear: 0, problem.CurrentFamily, ChangeoverDone: 0);
        foreach (ShopEntry entry in sequence)
        {
            Answer.Require(entry.Start >= freeFrom, "entries overlap");
            freeFrom = entry.End;
            if (entry.Job is not null)
            {
                machine = RunJob(_jobs[entry.Job], entry, machine);
            }
            else if (entry.Kind == EntryKind.Maintenance)
            {
                Answer.Require(WorkingTime(entry) == problem.Maintenance, "a maintenance has the wrong length");
                machine = machine with { Wear = 0 };
            }
            else
            {
                machine = machine with { ChangeoverDone = WorkingTime(entry) };
            }
        }
    }

    private MachineState RunJob(Job job, ShopEntry entry, MachineState machine)
    {
        bool needsStop =
            machine.Wear == problem.MaintainEvery
            || (problem.MaintainOnChange && machine.Wear > 0 && FamilyChanges.IsChange(machine.Family, job.Family));
        Answer.Require(!needsStop, "a maintenance is missing");

        long changeover = FamilyChanges.Time(problem, machine.Family, job.Family);
        Answer.Require(machine.ChangeoverDone == changeover, "a changeover has the wrong length");

        var mode = new Mode(entry.Machine ?? "", WorkingTime(entry));
        Answer.Require(Mode.AllOf(problem, job).Contains(mode), "a job has the wrong machine or length");
        Answer.Require(entry.Start >= job.Release.GetValueOrDefault(), "a job starts before its release");
        return new MachineState(machine.Wear + 1, job.Family, ChangeoverDone: 0);
    }

    private long WorkingTime(ShopEntry entry) =>
        problem.Calendar is null
            ? entry.End - entry.Start
            : DayShift.OpenMinutesUntil(entry.End) - DayShift.OpenMinutesUntil(entry.Start);

    private sealed record MachineState(long Wear, string? Family, long ChangeoverDone);
}
