using Turnwise.Messages;
using Turnwise.Problems;
using Turnwise.Results;

namespace Turnwise.Checking;

/// <summary>Holds a timed plan to the problem's rules, as they were stated.</summary>
internal sealed class RuleChecker
{
    private readonly Schedule _schedule;
    private readonly ResolvedProblem _problem;
    private readonly List<Violation> _violations = [];

    private RuleChecker(Schedule schedule)
    {
        _schedule = schedule;
        _problem = schedule.Problem;
    }

    public static List<Violation> FindViolations(Schedule schedule)
    {
        var checker = new RuleChecker(schedule);
        for (int machine = 0; machine < schedule.Problem.Machines.Length; machine++)
        {
            checker.CheckWearLimit(machine);
        }

        checker.CheckPins();
        checker.CheckDeadlinesAndPrecedence();
        checker.CheckLimits();
        return checker._violations;
    }

    /// <summary>
    /// Counts the wear between the schedule's stops, and reports the first run of jobs that has too much.
    /// </summary>
    private void CheckWearLimit(int machine)
    {
        MaintenanceRule rule = _problem.Machines[machine].Maintenance;
        if (rule.WearLimit is not long limit || rule.Interval <= limit)
        {
            return;
        }

        long wear = rule.WearAtStart;
        List<Job> sinceStop = [];
        foreach (ScheduleRow row in _schedule.Rows.Where(row => row.Machine == machine))
        {
            if (row.Kind == EntryKind.Maintenance)
            {
                wear = 0;
                sinceStop.Clear();
            }
            else if (row.IsJob)
            {
                // The interval is past the limit here, so a job with a stop inside it has failed before that stop.
                sinceStop.Add(_problem.Jobs[row.Job]);
                wear += MachineSimulation.WearOf(_problem.Jobs[row.Job], rule);
                if (wear > limit)
                {
                    long listWear = _problem.Machines[machine].TotalWear;
                    Add(Rule.WearLimit, sinceStop, MachineMessages.WearLimitPassed(rule, limit, listWear));
                    return;
                }
            }
        }
    }

    private void CheckPins()
    {
        int[] sequence = _schedule.Plan.Sequences[0];
        foreach ((int place, string id) in _problem.Stated.First.Index())
        {
            Job running = _problem.Jobs[sequence[place]];
            if (running.Id != id)
            {
                Job pinned = _problem.Jobs[_problem.Stated.List.Places[id]];
                Add(Rule.First, [pinned], CheckMessages.PinnedJobDisplaced(id, place + 1, running.Id));
            }
        }
    }

    private void CheckDeadlinesAndPrecedence()
    {
        if (!_problem.Stated.List.HasRules)
        {
            return;
        }

        var isDone = new bool[_problem.Jobs.Length];
        foreach (ScheduleRow row in _schedule.Rows.Where(row => row.IsJob))
        {
            Job job = _problem.Jobs[row.Job];
            if (job.Deadline is { } deadline && row.End > deadline)
            {
                string end = _problem.WriteTime(row.End);
                Add(Rule.Deadline, [job], CheckMessages.DeadlineMissed(job.Id, end, _problem.WriteTime(deadline)));
            }

            foreach (string id in job.After)
            {
                int predecessor = _problem.Stated.List.Places[id];
                if (!isDone[predecessor])
                {
                    Add(Rule.After, [job, _problem.Jobs[predecessor]], CheckMessages.RunsBeforePredecessor(job.Id, id));
                }
            }

            isDone[row.Job] = true;
        }
    }

    private void CheckLimits()
    {
        foreach ((int agent, string name) in _problem.Agents.Names.Index())
        {
            Rational cost = _schedule.Values[agent];
            if (_problem.Limits[agent] is { } limit && cost > limit)
            {
                Add(Rule.Limit, _schedule.CriticalJobs[name], CheckMessages.LimitPassed(name, cost, limit));
            }
        }
    }

    private void Add(Rule rule, IReadOnlyList<Job> jobs, Message reason) =>
        _violations.Add(new Violation(rule, jobs, reason));
}
