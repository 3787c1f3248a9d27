using Turnwise.Jobs;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Explaining;

/// <summary>Explains a hard problem that has no schedule, by leaving out jobs for as long as the rest still has none.</summary>
internal sealed class Culprits(ResolvedProblem model, SolveOptions options, SearchBudget budget)
{
    private const int MaxNamed = 6;

    // However late the proof came, the explanation gets this long.
    private readonly SearchBudget _budget = budget.Afresh(Math.Max(1, budget.Remaining));

    // Leaving a job out must never make the rest harder. It would if its cost lowered a sum, or if it bridged a changeover.
    private readonly int[] _credits =
    [
        .. Enumerable
            .Range(0, model.Jobs.Length)
            .Where(job =>
                model.AgentCosts[model.Agents.Of[job]].IsSummed
                && model.Limits[model.Agents.Of[job]] is not null
                && model.Jobs[job] is { Cost: { } own } costed
                && own.Counts(costed)
                && own.At(costed, costed.Duration).Sign < 0
            ),
    ];

    private readonly Problem _quickest = model.Families is { Listed.Count: > 0, Names.Length: <= 100 } families
        ? model.Problem with
        {
            Changeovers = families.Quickest(),
        }
        : model.Problem;
    private bool _sure = true;

    /// <param name="relaxed">The exact method's conflict, where the problem has one even without its hard features.</param>
    /// <param name="notices">Told if some job may be to spare.</param>
    public Conflict Find(Conflict? relaxed, List<string> notices)
    {
        List<int> jobs =
        [
            .. relaxed?.Jobs.Select(job => model.Problem.List.Places[job.Id]) ?? Enumerable.Range(0, model.Jobs.Length),
        ];
        List<int> pressed = jobs.FindAll(job =>
            model.Jobs[job].Deadline is not null || model.Limits[model.Agents.Of[job]] is not null
        );
        jobs =
            pressed.Count > 0 && pressed.Count < jobs.Count && HasNoSchedule(pressed, run: jobs.Count) ? pressed : jobs;

        // Whole runs of jobs first, and single ones until none will go.
        for (
            int run = Math.Max(1, jobs.Count / 2), before = 0;
            run > 1 || before != jobs.Count;
            run = Math.Max(1, run / 2)
        )
        {
            before = run == 1 ? jobs.Count : 0;
            for (int first = 0; first < jobs.Count && jobs.Count > 1 && !_budget.IsSpent; )
            {
                List<int> rest = [.. jobs.Take(first), .. jobs.Skip(first + run)];
                (jobs, first) = rest.Count > 0 && HasNoSchedule(rest, run) ? (rest, first) : (jobs, first + run);
            }
        }

        if (!_sure || _budget.IsSpent)
        {
            notices.Add("Time ran out while narrowing down the conflict, so some of its jobs may have no part in it.");
        }

        return relaxed?.Jobs.Count == jobs.Count
            ? relaxed
            : new([.. jobs.Select(job => model.Jobs[job])], Describe(jobs));
    }

    private bool HasNoSchedule(List<int> places, int run)
    {
        (Problem whole, Agents agents) = (_quickest, model.Agents);
        if (_credits.Except(places).Any())
        {
            return false;
        }

        HashSet<string> ids = [.. places.Select(job => model.Jobs[job].Id)];
        int[] present = [.. places.Select(job => agents.Of[job]).Distinct()],
            costed =

            [
                .. places
                    .Where(job => model.CostOf(job).Counts(model.Jobs[job]))
                    .Select(job => agents.Of[job])
                    .Distinct(),
            ];
        Problem part = whole with
        {
            List = new JobList(
                places.Select(job =>
                    model.Jobs[job] with
                    {
                        Agent = agents.Names[agents.Of[job]],
                        After = [.. model.Jobs[job].After.Where(ids.Contains)],
                        Family = model.Jobs[job].Family ?? "",
                    }
                )
            ),
            AgentCosts = present.ToDictionary(agent => agents.Names[agent], agent => model.AgentCosts[agent]),
            Limits = costed
                .Where(agent => model.Limits[agent] is not null)
                .ToDictionary(agent => agents.Names[agent], agent => model.Limits[agent] ?? 0),
            First = [.. whole.First.Where(ids.Contains)],
            Focus = [],
            Objectives = [Objective.Parse("0")],
        };
        Status status = Solver
            .For(new ResolvedProblem(part) { Purpose = Purpose.Existence }, options, _budget.Share(0.1))
            .Solve()
            .Status;
        _sure &= status != Status.Unknown || run > 1;
        return status == Status.Infeasible;
    }

    private string Describe(List<int> jobs)
    {
        IEnumerable<string> limits = jobs.Select(job => model.Agents.Of[job])
            .Distinct()
            .Where(agent => model.Limits[agent] is not null)
            .Select(agent => $"the limit of {model.Limits[agent]} for {model.Agents.Names[agent]}");
        string wishes = List(
            jobs.Exists(job => model.Jobs[job].Deadline is not null)
                ? limits.Prepend(jobs.Count == 1 ? "its deadline" : "their deadlines")
                : limits,
            4
        );
        return $"{(jobs.Count == 1 ? "This job cannot keep" : $"No order of these {Number(jobs.Count)} jobs keeps")} {wishes}, given the {List(model.HardFeatures)}: "
            + string.Join("; ", jobs.Take(MaxNamed).Select(job => Describe(model.Jobs[job])))
            + (jobs.Count > MaxNamed ? $"; and {Number(jobs.Count - MaxNamed)} more." : ".");
    }

    private string Describe(Job job) =>
        $"{Quote(job.Id)} takes {job.Duration}"
        + (job.Release > 0 ? $", from {model.WriteTime(job.Release.Value)}" : "")
        + (
            job.Deadline is { } deadline ? $", by {model.WriteTime(deadline)}"
            : job.Due is { } due ? $", due {model.WriteTime(due)}"
            : ""
        )
        + (model.Families is not null && job.Family is not null ? $" ({Shorten(job.Family, 30)})" : "");
}
