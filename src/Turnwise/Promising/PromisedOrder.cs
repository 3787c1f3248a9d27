using Turnwise.Problems;
using Turnwise.Replanning;

namespace Turnwise.Promising;

/// <summary>The order that an end is asked for, and the problem in which it counts in no agent's cost.</summary>
internal sealed class PromisedOrder
{
    /// <summary>The name by which a refusal is traced back to the id that was asked for.</summary>
    public const string Field = "Job";

    private PromisedOrder(ResolvedProblem problem, int[] steps)
    {
        Problem = problem;
        Steps = steps;
    }

    /// <summary>Every offer's schedule is one of this problem, and jobs are known by their numbers in it.</summary>
    public ResolvedProblem Problem { get; }

    /// <summary>The order's jobs, in the order in which they run.</summary>
    public int[] Steps { get; }

    public int LastStep => Steps[^1];

    /// <summary>The last step, which has the order's due date.</summary>
    public Job Job => Problem.Jobs[LastStep];

    public bool IsAlone => Steps.Length == Problem.Jobs.Length;

    /// <summary>The jobs of all other orders, rising.</summary>
    public int[] OtherJobs => field ??= [.. Enumerable.Range(0, Problem.Jobs.Length).Where(job => !Contains(job))];

    /// <param name="problem">The problem, with the order among its jobs.</param>
    /// <param name="name">The order's id, or the name of one of its steps.</param>
    /// <exception cref="InvalidProblemException">There is no such order, or the problem is invalid.</exception>
    public static PromisedOrder Find(Problem problem, string name)
    {
        JobList list = problem.List;
        if (list.Find(name) is not [int named, ..])
        {
            throw new InvalidProblemException(PromiseMessages.UnknownOrder(name, list.NearestName(name)), field: Field);
        }

        string id = list.All[named].Id;
        int[] steps = [.. list.Steps.Find(id) ?? [named]];

        // The order's own due date must not change what the others' costs mean.
        bool othersHaveDue = list.All.Any(job => job.Due is not null && job.Id != id);
        Cost cost = problem.Cost ?? ResolvedProblem.DefaultCost(othersHaveDue);
        ResolvedProblem resolved = Replanner.Resolve(problem with { Cost = cost, UncostedOrder = id });
        return new PromisedOrder(WithoutIdleLimit(resolved, resolved.Agents.OfJob[named]), steps);
    }

    public bool Contains(int job) => Steps.AsSpan().Contains(job);

    /// <summary>Whether a job ends another order, and that has a due date.</summary>
    public bool CanBeDelayed(int job) =>
        job != LastStep && Problem.Jobs[job].Due is not null && Problem.Stated.List.IsLastStep(job);

    /// <summary>An agent with no other order costs 0, which a negative limit would take for a breach.</summary>
    private static ResolvedProblem WithoutIdleLimit(ResolvedProblem problem, int agent)
    {
        IEnumerable<int> jobs = Enumerable.Range(0, problem.Jobs.Length);
        bool hasNegativeLimit = problem.Limits[agent] is { Sign: < 0 };
        if (!hasNegativeLimit || jobs.Any(job => problem.Agents.OfJob[job] == agent && problem.HasCost(job)))
        {
            return problem;
        }

        var limits = problem.Stated.Limits.Where(limit => problem.Agents.Find(limit.Key) != agent).ToDictionary();
        return new ResolvedProblem(problem.Stated with { Limits = limits });
    }
}
