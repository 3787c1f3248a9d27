using Turnwise.Messages;
using Turnwise.Problems;
using Turnwise.Results;

namespace Turnwise.Checking;

/// <summary>Holds a timed plan to the problem's rules, as they were stated.</summary>
internal sealed class RuleChecker
{
    private readonly Schedule _schedule;
    private readonly ResolvedProblem _problem;
    private readonly int[][] _sequences;
    private readonly List<Violation> _violations = [];

    private RuleChecker(Schedule schedule)
    {
        _schedule = schedule;
        _problem = schedule.Problem;
        _sequences = schedule.Plan.Sequences;
    }

    private int[] MachineOf => field ??= _schedule.Plan.FindMachines(_problem.Jobs.Length);

    public static List<Violation> FindViolations(Schedule schedule)
    {
        var checker = new RuleChecker(schedule);
        checker.CheckDeadlocks();
        for (int machine = 0; machine < schedule.Problem.Machines.Length; machine++)
        {
            checker.CheckWearLimit(machine);
            checker.CheckChanges(machine);
            checker.CheckPauses(machine);
        }

        checker.CheckPins();
        checker.CheckJobRules();
        checker.CheckLimits();
        return checker._violations;
    }

    private void CheckDeadlocks()
    {
        foreach (List<int> circle in new RunOrder(_problem, _schedule.Plan).Deadlocks)
        {
            IEnumerable<string> places = circle.Select(job =>
                CheckMessages.NameJobOnMachine(_problem.Jobs[job].Name, _problem.Machines[MachineOf[job]].Name)
            );
            Add(Rule.Deadlock, circle, CheckMessages.SequencesDeadlock([.. places]));
        }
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

        Rational wear = rule.WearAtStart;
        List<int> sinceStop = [];
        foreach (ScheduleRow row in _schedule.RowsOn(machine))
        {
            if (row.Kind == EntryKind.Maintenance)
            {
                wear = 0;
                sinceStop.Clear();
            }
            else if (row.IsJob)
            {
                // The interval is past the limit here, so a job with a stop inside it has failed before that stop.
                Rational jobWear = MachineSimulation.WearOf(_problem, row.Job, machine);
                sinceStop.Add(row.Job);
                wear += jobWear;
                if (wear > limit && !jobWear.IsZero)
                {
                    Add(Rule.WearLimit, sinceStop, WearLimitPassed(machine, limit));
                    return;
                }
            }
        }
    }

    private Message WearLimitPassed(int machine, long limit)
    {
        Rational listWear = 0;
        foreach (int job in _sequences[machine])
        {
            listWear += MachineSimulation.WearOf(_problem, job, machine);
        }

        return MachineMessages.WearLimitPassed(_problem, machine, limit, listWear);
    }

    private void CheckChanges(int index)
    {
        ResolvedMachine machine = _problem.Machines[index];
        if (machine.Changeovers is not { ForbidsAny: true } changeovers)
        {
            return;
        }

        Families families = changeovers.Families;
        int? from = machine.CurrentFamily;
        List<int> jobs = [];
        foreach (int job in _sequences[index])
        {
            int to = families.OfJob[job];
            jobs.Add(job);
            if (from is int family && changeovers.Forbids(family, to))
            {
                string name = _problem.Jobs[job].Name;
                Add(
                    Rule.ForbiddenChange,
                    jobs[Math.Max(0, jobs.Count - 2)..],
                    CheckMessages.ChangeForbidden(name, families.Names[family], families.Names[to])
                );
            }

            from = to;
        }
    }

    /// <summary>The simulation interrupts a job that may not pause only where it has no other way.</summary>
    private void CheckPauses(int machine)
    {
        if (!_problem.Machines[machine].Settings.NoPause)
        {
            return;
        }

        long? interval = _problem.Machines[machine].Maintenance.Interval;
        foreach (ScheduleRow row in _schedule.RowsOn(machine))
        {
            if (row.IsJob && IsInterrupted(row))
            {
                Add(Rule.NoPause, [row.Job], CheckMessages.JobInterrupted(_problem.Jobs[row.Job].Name));
            }
        }

        bool IsInterrupted(ScheduleRow row) =>
            row.End - row.Start > _problem.Modes.DurationOn(row.Job, machine)
            || MachineSimulation.WearOf(_problem, row.Job, machine) > interval;
    }

    private void CheckPins()
    {
        var nextPlaces = new int[_problem.Machines.Length];
        foreach (int pinned in _problem.Precedence.Pinned)
        {
            int machine = MachineOf[pinned];
            int running = _sequences[machine][nextPlaces[machine]];
            nextPlaces[machine]++;
            if (running != pinned)
            {
                string name = _problem.Jobs[pinned].Name;
                Message reason = CheckMessages.PinnedJobDisplaced(
                    name,
                    nextPlaces[machine],
                    _problem.Jobs[running].Name
                );
                Add(Rule.First, [pinned], reason);
            }
        }
    }

    private void CheckJobRules()
    {
        if (!_problem.Stated.List.HasRules)
        {
            return;
        }

        var isDone = new bool[_problem.Jobs.Length];
        foreach (ScheduleRow row in _schedule.Rows)
        {
            if (row.IsJob)
            {
                CheckMachine(row);
                CheckTimes(row);
                CheckPredecessors(row, isDone);
                isDone[row.Job] = true;
            }
        }
    }

    private void CheckMachine(ScheduleRow row)
    {
        if (!_problem.Modes.CanRunOn(row.Job, row.Machine))
        {
            Job job = _problem.Jobs[row.Job];
            string? machine = _problem.Machines[row.Machine].Name;
            Add(Rule.Machine, [row.Job], CheckMessages.JobOnWrongMachine(job.Name, machine, job.Machines));
        }
    }

    private void CheckTimes(ScheduleRow row)
    {
        if (!_problem.Stated.List.HasTimeRules)
        {
            return;
        }

        Job job = _problem.Jobs[row.Job];
        if (job.FixedStart is { } fixedStart && row.Start != fixedStart)
        {
            string start = _problem.WriteTime(row.Start);
            Message reason = CheckMessages.FixedStartMissed(job.Name, start, _problem.WriteTime(fixedStart));
            Add(Rule.FixedStart, [row.Job], reason);
        }

        if (job.Deadline is { } deadline && row.End > deadline)
        {
            string end = _problem.WriteTime(row.End);
            Add(Rule.Deadline, [row.Job], CheckMessages.DeadlineMissed(job.Name, end, _problem.WriteTime(deadline)));
        }
    }

    /// <summary>A predecessor on another machine has been waited for, unless there is a deadlock.</summary>
    private void CheckPredecessors(ScheduleRow row, bool[] isDone)
    {
        ReadOnlySpan<int> predecessors = _problem.Precedence.Predecessors(row.Job);

        // They are stored in the reverse of their stated order.
        for (int index = predecessors.Length - 1; index >= 0; index--)
        {
            int predecessor = predecessors[index];
            if (!isDone[predecessor] && MachineOf[predecessor] == row.Machine)
            {
                string name = _problem.Jobs[row.Job].Name;
                Message reason = CheckMessages.RunsBeforePredecessor(name, _problem.Jobs[predecessor].Name);
                Add(Rule.After, [row.Job, predecessor], reason);
            }
        }
    }

    private void CheckLimits()
    {
        foreach ((int agent, string name) in _problem.Agents.Names.Index())
        {
            Rational cost = _schedule.Values[agent];
            if (_problem.Limits[agent] is { } limit && cost > limit)
            {
                Message reason = CheckMessages.LimitPassed(name, cost, limit);
                _violations.Add(new Violation(Rule.Limit, _schedule.CriticalJobs[name], reason));
            }
        }
    }

    private void Add(Rule rule, List<int> jobs, Message reason) =>
        _violations.Add(new Violation(rule, jobs.ConvertAll(job => _problem.Jobs[job]), reason));
}
