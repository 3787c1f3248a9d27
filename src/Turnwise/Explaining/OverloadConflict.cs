using Turnwise.Messages;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Explaining;

/// <summary>Explains bounds that the exact method cannot meet, in the problem's own names and dates.</summary>
internal sealed class OverloadConflict<T>(ScaledProblem<T> problem, T[] bounds)
    where T : struct, IInteger<T>
{
    private readonly ResolvedProblem _resolved = problem.Resolved;

    /// <summary>Null where the bounds can be met, or where no one machine is to blame.</summary>
    public Conflict? Find(CancellationToken token) =>
        OfJobThatCostsTooMuch() ?? OfLimitOutOfReach() ?? OfOverload(token);

    private Conflict? OfJobThatCostsTooMuch()
    {
        for (int job = 0; job < problem.JobCount; job++)
        {
            int agent = problem.AgentOf[job];
            T leastCost = problem.Curves[job].At(problem.Modes[job].Duration);
            if (problem.HasCost[job] && !problem.IsSummed(agent) && leastCost > bounds[agent])
            {
                Job stated = _resolved.Jobs[job];
                Rational cost = problem.UnscaledCost(agent, leastCost);
                return new Conflict([stated], ConflictMessages.JobCostsTooMuch(stated.Name, cost, LimitOf(agent)))
                {
                    Machine = _resolved.NameOfOnlyMachine([job]),
                };
            }
        }

        return null;
    }

    private Conflict? OfLimitOutOfReach()
    {
        for (int agent = 0; agent < bounds.Length; agent++)
        {
            if (bounds[agent] < problem.LeastCosts[agent])
            {
                Rational leastCost = problem.UnscaledCost(agent, problem.LeastCosts[agent]);
                return new Conflict([], ConflictMessages.LimitOutOfReach(leastCost, LimitOf(agent)));
            }
        }

        return null;
    }

    private Conflict? OfOverload(CancellationToken token)
    {
        if (!_resolved.HasIndependentMachines)
        {
            return null;
        }

        var overloaded = new OverloadedSet<T>(problem, bounds, token);
        for (int machine = 0; machine < problem.Machines.Length; machine++)
        {
            if (overloaded.FindOn(machine) is { } jobs)
            {
                Message reason = Describe(overloaded, problem.Machines[machine], jobs);
                string? name = _resolved.Machines[machine].Name;
                return new Conflict(
                    jobs.ConvertAll(job => _resolved.Jobs[job]),
                    ConflictMessages.OnItsMachines(reason, name)
                )
                {
                    Machine = name,
                };
            }
        }

        return null;
    }

    private Message Describe(OverloadedSet<T> overloaded, ScaledMachine<T> machine, List<int> jobs)
    {
        Workload<T> load = overloaded.LoadOf(jobs);
        string end = _resolved.WriteTime(problem.Time(machine.ClockAt(machine.EndOf(load))));
        long stops = machine.StopLength.IsZero ? 0 : machine.Policy.LeastStops(load.Wear);
        List<JobNeed> latestNeeds =
        [
            .. jobs.TakeLast(ConflictMessages.MaxNamedJobs)
                .Select(job => new JobNeed(_resolved.Jobs[job].Name, WhyNeeded(overloaded, job))),
        ];
        return jobs.Count == 1
            ? ConflictMessages.JobCannotEndInTime(latestNeeds[0], end, stops)
            : ConflictMessages.JobsCannotEndInTime(jobs.Count, latestNeeds, end, stops);
    }

    private Message WhyNeeded(OverloadedSet<T> overloaded, int job)
    {
        int source = overloaded.DeadlineSources[job];
        if (source != job)
        {
            string successor = _resolved.Jobs[source].Name;
            return _resolved.Precedence.Pinned.Contains(job)
                ? ConflictMessages.NeededAsPinned(successor)
                : ConflictMessages.NeededAsPredecessor(successor);
        }

        if (
            _resolved.Jobs[job].Deadline is { } deadline
            && overloaded.OwnDeadlines[job] == problem.Modes[job].WorkDeadline
        )
        {
            return ConflictMessages.NeededByDeadline(_resolved.WriteTime(deadline));
        }

        Rational latest = LatestEndWithinLimit(job);
        string time = _resolved.WriteTime(_resolved.Stated.Calendar is null ? latest.RoundedDown() : latest);
        return ConflictMessages.NeededByLimit(time, LimitOf(problem.AgentOf[job]));
    }

    /// <summary>That moment may lie between two ticks. For a line it is known exactly.</summary>
    private Rational LatestEndWithinLimit(int job)
    {
        int agent = problem.AgentOf[job];
        CostCurve<T> curve = problem.Curves[job];
        if (!curve.IsLine)
        {
            return problem.Time(curve.LatestEnd(bounds[agent], T.Zero, problem.ClockHorizon));
        }

        Rational scaledLimit = LimitOf(agent).Value * problem.CostScales[agent];
        return (scaledLimit - curve.Offset.AsRational) / curve.Slope.AsRational / problem.TicksPerUnit;
    }

    private AgentLimit LimitOf(int agent) => new(_resolved.Agents.Names[agent], _resolved.Limits[agent] ?? 0);
}
