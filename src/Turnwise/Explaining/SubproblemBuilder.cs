using Turnwise.Problems;

namespace Turnwise.Explaining;

/// <summary>
/// Makes the problem of some of a problem's jobs. Leaving a job out must never make the rest harder, or a part with no
/// schedule would prove nothing about the whole.
/// </summary>
internal sealed class SubproblemBuilder
{
    // The shortest paths take time cubic in the number of families.
    private const int MaxFamiliesForShortcuts = 100;

    private readonly ResolvedProblem _problem;
    private readonly Problem _template;

    /// <summary>The jobs whose cost can lower a sum that has a limit.</summary>
    private readonly int[] _indispensable;

    public SubproblemBuilder(ResolvedProblem problem)
    {
        _problem = problem;
        _indispensable = [.. Enumerable.Range(0, problem.Jobs.Length).Where(CanLowerLimitedSum)];
        _template = problem.Stated with { Focus = [], Objectives = [Objective.Parse("0")] };

        // A job that is left out may have bridged a long changeover.
        if (
            problem.Machines[0].Changeovers is
            { ListedTimes.Count: > 0, Families.Count: <= MaxFamiliesForShortcuts } times
        )
        {
            _template = _template with { Changeovers = times.ShortestPaths() };
        }
    }

    /// <summary>Null where the jobs lack one that the others cannot do without.</summary>
    public Problem? Build(List<int> jobs)
    {
        if (_indispensable.Except(jobs).Any())
        {
            return null;
        }

        HashSet<string> ids = [.. jobs.Select(job => _problem.Jobs[job].Id)];
        var costs = new Dictionary<string, Cost>();
        var limits = new Dictionary<string, Rational>();
        foreach (int job in jobs)
        {
            int agent = _problem.Agents.OfJob[job];
            costs[AgentNameOf(job)] = _problem.AgentCosts[agent];
            if (_problem.HasCost(job) && _problem.Limits[agent] is { } limit)
            {
                limits[AgentNameOf(job)] = limit;
            }
        }

        return _template with
        {
            List = new JobList(jobs.Select(job => Detach(job, ids))),
            AgentCosts = costs,
            Limits = limits,
            First = [.. _template.First.Where(ids.Contains)],
        };
    }

    private string AgentNameOf(int job) => _problem.Agents.Names[_problem.Agents.OfJob[job]];

    /// <summary>
    /// The job without its links to those left out, and with what the whole problem had settled about it.
    /// </summary>
    private Job Detach(int index, HashSet<string> keptIds)
    {
        Job job = _problem.Jobs[index];
        return job with
        {
            Agent = AgentNameOf(index),
            After = [.. job.After.Where(keptIds.Contains)],
            Family = job.Family ?? "",
        };
    }

    private bool CanLowerLimitedSum(int index)
    {
        Job job = _problem.Jobs[index];
        int agent = _problem.Agents.OfJob[index];
        bool isInLimitedSum = _problem.AgentCosts[agent].IsSummed && _problem.Limits[agent] is not null;
        return isInLimitedSum && job.Cost is { } cost && cost.AppliesTo(job) && cost.At(job, job.Duration).Sign < 0;
    }
}
