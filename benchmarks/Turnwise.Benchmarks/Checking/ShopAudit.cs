namespace Turnwise.Benchmarks.Checking;

/// <summary>
/// Checks a plan for a <see cref="ShopGenerator"/>'s jobs from its entries alone. The problem has maintenance by jobs,
/// and either no calendar or that of <see cref="DayShift"/>.
/// </summary>
internal sealed class ShopAudit(Problem problem)
{
    private readonly Dictionary<string, Job> _jobs = problem.Jobs.ToDictionary(job => job.Name);

    public void RequireValid(Solution solution)
    {
        Rational objective = Answer.ObjectiveOf(solution);
        RequireValid([.. solution.Schedule.Select(ShopEntry.Of)], objective);
        Answer.Require(Answer.BoundOf(solution) <= objective, "the bound is above the objective");
    }

    public void RequireValid(List<ShopEntry> entries, Rational objective)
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
            agentCosts[last.Agent] = Rational.Max(cost, agentCosts.GetValueOrDefault(last.Agent));
        }

        Rational sum = agentCosts.Values.Aggregate((soFar, cost) => soFar + cost);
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

    private void RequireValidSequence(IEnumerable<ShopEntry> sequence)
    {
        long freeFrom = 0;
        long wear = 0;
        foreach (ShopEntry entry in sequence)
        {
            Answer.Require(entry.Start >= freeFrom, "entries overlap");
            freeFrom = entry.End;
            if (entry.Job is null)
            {
                Answer.Require(WorkingTime(entry) == problem.Maintenance, "a maintenance has the wrong length");
                wear = 0;
                continue;
            }

            Job job = _jobs[entry.Job];
            wear++;
            Answer.Require(wear <= problem.MaintainEvery, "a maintenance is missing");
            Answer.Require(job.Machines.Contains(entry.Machine), "a job is on the wrong machine");
            Answer.Require(WorkingTime(entry) == job.Duration, "a job has the wrong length");
        }
    }

    private long WorkingTime(ShopEntry entry) =>
        problem.Calendar is null
            ? entry.End - entry.Start
            : DayShift.OpenMinutesUntil(entry.End) - DayShift.OpenMinutesUntil(entry.Start);
}
