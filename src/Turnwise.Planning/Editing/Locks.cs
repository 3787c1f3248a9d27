using Turnwise.Checking;
using Turnwise.Messages;
using Turnwise.Planning.Settings;
using Turnwise.Problems;
using Turnwise.Replanning;
using Turnwise.Results;

namespace Turnwise.Planning.Editing;

/// <summary>
/// A lock is a fixed start on one machine. One that the passing of time has made impossible keeps its machine and runs
/// as soon as it can, with a caution, so that yesterday's lock never leaves today without a plan.
/// </summary>
internal sealed class Locks(IReadOnlyDictionary<string, JobEdit> editOf, EditValues values, List<Message> cautions)
{
    /// <summary>By job.</summary>
    private readonly Dictionary<int, Rational> _starts = [];

    public Problem ApplyTo(Problem problem)
    {
        if (editOf.Values.All(edit => edit.LockStart is null))
        {
            return problem;
        }

        var unlocked = new ResolvedProblem(problem);
        Job[] jobs = [.. problem.Jobs.Select((_, job) => OnLockedMachine(unlocked, job))];
        problem = WithoutPastLocks(problem with { List = new JobList(jobs) }, unlocked);
        if (problem.Freeze is not null)
        {
            problem = YieldToFrozenWork(problem);
        }

        return WithStarts(problem);
    }

    private Problem WithStarts(Problem problem)
    {
        IEnumerable<Job> jobs = problem.Jobs.Select(
            (job, index) => _starts.TryGetValue(index, out Rational start) ? job with { FixedStart = start } : job
        );
        return problem with { List = new JobList(jobs) };
    }

    private Job OnLockedMachine(ResolvedProblem problem, int index)
    {
        Job job = problem.Jobs[index];
        if (editOf.GetValueOrDefault(job.Name) is not { LockStart: { } start } edit)
        {
            return job;
        }

        if (edit.LockMachine is { } name)
        {
            if (problem.MachineList.Find(name) is not [int machine] || !problem.Modes.CanRunOn(index, machine))
            {
                cautions.Add(EditMessages.LockedMachineIsGone(job.Name, name));
                return job;
            }

            var durations = new Dictionary<string, Rational> { [name] = problem.Modes.DurationOn(index, machine) };
            job = job with { Machines = [name], Durations = durations };
        }

        _starts[index] = values.Time(job.Name, start, BareDate.StartOfDay);
        return job;
    }

    /// <summary>A freeze puts such a job among the first by itself.</summary>
    private Problem WithoutPastLocks(Problem problem, ResolvedProblem unlocked)
    {
        List<string> first = [.. problem.First];
        int[] past =
        [
            .. _starts.Where(start => start.Value.Sign < 0).OrderBy(start => start.Value).Select(start => start.Key),
        ];
        foreach (int job in past)
        {
            string name = problem.Jobs[job].Name;
            bool runsFirst = problem.Freeze is null && unlocked.Precedence.Predecessors(job).IsEmpty;
            _starts.Remove(job);
            cautions.Add(runsFirst ? EditMessages.PastLockRunsFirst(name) : EditMessages.LockIsPast(name));
            if (runsFirst && !unlocked.Precedence.Pinned.Contains(job))
            {
                first.Add(name);
            }
        }

        return problem with
        {
            First = first,
        };
    }

    /// <summary>A job that then follows the frozen work may overrun the next lock in turn.</summary>
    private Problem YieldToFrozenWork(Problem problem)
    {
        ResolvedProblem frozen = Replanner.Resolve(WithStarts(problem));
        while (FindOverrunLock(frozen) is int job)
        {
            string name = problem.Jobs[job].Name;
            bool isPinned = frozen.Precedence.Pinned.Contains(job);
            bool runsNext = !isPinned && frozen.Precedence.Predecessors(job).IsEmpty;
            _starts.Remove(job);
            cautions.Add(
                isPinned || runsNext ? EditMessages.LockFollowsFrozenWork(name) : EditMessages.LockYieldsToFreeze(name)
            );
            if (runsNext)
            {
                Problem withPins = Replanner.Resolve(problem).Stated;
                problem = withPins with { First = [.. withPins.First, name] };
            }

            frozen = Replanner.Resolve(WithStarts(problem));
        }

        return problem;
    }

    private int? FindOverrunLock(ResolvedProblem frozen)
    {
        if (frozen.Previous is not { } previous)
        {
            return null;
        }

        Schedule carried = PlanTimer.Time(frozen, new CarriedPlan(frozen, previous, NewJobs.Last).ToPlan());
        HashSet<int> pinned = [.. frozen.Precedence.Pinned];
        var frozenUntil = new Rational[frozen.Machines.Length];
        foreach (ScheduleRow row in carried.Rows.Where(row => row.IsJob))
        {
            Rational earliest = pinned.Contains(row.Job) ? row.Start : frozenUntil[row.Machine];
            if (_starts.TryGetValue(row.Job, out Rational start) && earliest > start)
            {
                return row.Job;
            }

            if (pinned.Contains(row.Job))
            {
                frozenUntil[row.Machine] = row.End;
            }
        }

        return null;
    }
}
