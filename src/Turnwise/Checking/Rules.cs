using Turnwise.Explaining;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Checking;

/// <summary>Holds a timed order to the problem's rules, as they were stated.</summary>
internal static class Rules
{
    public static List<Violation> BrokenBy(Schedule schedule)
    {
        ResolvedProblem model = schedule.Model;
        List<Violation> violations = [];
        if (Impasse.OfWear(model, schedule.Order) is { } worn)
        {
            violations.Add(new(Rule.WearLimit, worn.Jobs, worn.Message));
        }

        for (int place = 0; place < model.Problem.First.Count; place++)
        {
            if (model.Jobs[schedule.Order[place]].Id != model.Problem.First[place])
            {
                Job pinned = model.Jobs[model.Precedence.Pinned[place]];
                violations.Add(
                    new(
                        Rule.First,
                        [pinned],
                        $"Job {Quote(pinned.Id)} must run in place {place + 1}, where {Quote(model.Jobs[schedule.Order[place]].Id)} runs."
                    )
                );
            }
        }

        if (model.Problem.List.HasRules)
        {
            AddJobRules(schedule, violations);
        }

        for (int agent = 0; agent < model.Agents.Count; agent++)
        {
            if (schedule.Values[agent] > model.Limits[agent])
            {
                string name = model.Agents.Names[agent];
                violations.Add(
                    new(
                        Rule.Limit,
                        schedule.CriticalJobs[name],
                        $"The cost of {name} is {schedule.Values[agent]}, above its limit of {model.Limits[agent]}."
                    )
                );
            }
        }

        return violations;
    }

    /// <summary>Turns ids into places in the list, and refuses an order that is not each job once.</summary>
    public static int[] Order(JobList list, IEnumerable<string> ids)
    {
        List<int> order = [];
        var seen = new bool[list.All.Length];
        foreach (string id in ids)
        {
            int job = Find(list, id);
            order.Add(seen[job] ? throw Refuse($"The order has job {Quote(id)} twice.") : job);
            seen[job] = true;
        }

        return order.Count == seen.Length
            ? [.. order]
            : throw Refuse(
                $"The order leaves out {Count(seen.Length - order.Count, "job")}: {List(list.All.Where((_, job) => !seen[job]).Select(job => Quote(job.Id)))}."
            );
    }

    public static int Find(JobList list, string id) =>
        list.Places.TryGetValue(id, out int job)
            ? job
            : throw Refuse($"The order has job {Quote(id)}, which is not in the list.{list.SuggestId(id)}");

    private static InvalidProblemException Refuse(string message) => new(message, field: "Order");

    private static void AddJobRules(Schedule schedule, List<Violation> violations)
    {
        ResolvedProblem model = schedule.Model;
        var done = new bool[model.Jobs.Length];
        foreach (Schedule.Row row in schedule.Rows)
        {
            if (row.Job < 0)
            {
                continue;
            }

            Job job = model.Jobs[row.Job];
            if (job.Deadline is { } deadline && row.End > deadline)
            {
                violations.Add(
                    new(
                        Rule.Deadline,
                        [job],
                        $"Job {Quote(job.Id)} ends at {model.WriteTime(row.End)}, after its deadline of {model.WriteTime(deadline)}."
                    )
                );
            }

            for (int i = 0; i < job.After.Count; i++)
            {
                if (model.Problem.List.Places[job.After[i]] is int before && !done[before])
                {
                    violations.Add(
                        new(
                            Rule.After,
                            [job, model.Jobs[before]],
                            $"Job {Quote(job.Id)} runs before {Quote(job.After[i])}, which must be finished first."
                        )
                    );
                }
            }

            done[row.Job] = true;
        }
    }
}
