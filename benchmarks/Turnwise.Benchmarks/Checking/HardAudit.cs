namespace Turnwise.Benchmarks.Checking;

/// <summary>Checks the answers to hard problems without the library's search.</summary>
internal static class HardAudit
{
    /// <summary>Walks the schedule once more, from its entries alone.</summary>
    public static void RequireValid(Problem problem, Solution solution)
    {
        Schedule schedule = solution.Schedule;
        for (int i = 1; i < schedule.Count; i++)
        {
            Answer.Require(schedule[i - 1].End <= schedule[i].Start, "entries overlap");
        }

        ScheduleEntry[] jobEntries = [.. schedule.Where(entry => entry.Kind == EntryKind.Job)];
        bool areAllPlaced = jobEntries.Length == problem.Jobs.Count && jobEntries.All(IsWellPlaced);
        Answer.Require(areAllPlaced, "a job is misplaced");

        Rational objective = SumOfAgentCosts(problem, schedule);
        bool isAsClaimed = objective == solution.Objective && Answer.BoundOf(solution) <= objective;
        Answer.Require(isAsClaimed, "the objective is not the schedule's");
    }

    /// <summary>The least total weighted tardiness over all orders, with releases and changeovers.</summary>
    public static Rational LeastTotalTardiness(Problem problem) =>
        LeastTotalTardiness(problem, [.. problem.Jobs], now: 0, previous: null);

    private static Rational LeastTotalTardiness(Problem problem, Job[] waiting, Rational now, Job? previous)
    {
        if (waiting.Length == 0)
        {
            return 0;
        }

        return waiting.Min(next =>
        {
            bool changesFamily = previous is not null && previous.Family != next.Family;
            Rational ready = changesFamily ? now + problem.Changeover : now;
            Rational end = Rational.Max(ready, next.Release.GetValueOrDefault()) + next.Duration;
            Job[] rest = Array.FindAll(waiting, job => !ReferenceEquals(job, next));
            return JobCosts.Weighted(problem, next, end) + LeastTotalTardiness(problem, rest, end, next);
        });
    }

    private static bool IsWellPlaced(ScheduleEntry entry) =>
        entry.Job is { } job
        && entry.End - entry.Start == job.Duration
        && entry.Start >= job.Release.GetValueOrDefault();

    private static Rational SumOfAgentCosts(Problem problem, Schedule schedule)
    {
        Dictionary<string, Rational> agentCosts = [];
        foreach (ScheduleEntry entry in schedule)
        {
            if (entry.Job is not { } job)
            {
                continue;
            }

            Rational cost = JobCosts.Weighted(problem, job, entry.End);
            if (agentCosts.TryGetValue(job.Agent, out Rational earlier))
            {
                cost = problem.Cost == Cost.TotalTardiness ? earlier + cost : Rational.Max(earlier, cost);
            }

            agentCosts[job.Agent] = cost;
        }

        return agentCosts.Values.Aggregate((sum, cost) => sum + cost);
    }
}
