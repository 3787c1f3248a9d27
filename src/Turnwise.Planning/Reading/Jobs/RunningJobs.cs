using Turnwise.Formats;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Rows;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>Pins the jobs that have been started, ahead of those that the user pins.</summary>
internal sealed class RunningJobs(Layout layout, RowSelection selection, Job[] jobs)
{
    private string Header => layout.Headers[layout[Field.Status]];

    public Problem PutFirst(Problem problem, NoticeList notices)
    {
        if (selection.Running.Count == 0)
        {
            return problem;
        }

        IEnumerable<int> pinned = problem.First.SelectMany(name => problem.List.Find(name)?.Take(1) ?? []);
        int[] started = [.. WithoutLaterSteps(problem).Except(pinned)];
        Job[] waiting = [.. started.Where(job => MustWait(job, problem)).Select(job => jobs[job])];
        Job[] first = [.. started.Where(job => !MustWait(job, problem)).Select(job => jobs[job])];
        if (waiting.Length > 0)
        {
            notices.AddDoubt(Header, StatusMessages.RunningJobsMustWait(Names(waiting)));
        }

        if (first.Length == 0)
        {
            return problem;
        }

        notices.Add(StatusMessages.RunningJobsGoFirst(Names(first)));
        DoubtCrowdedMachines(first, problem, notices);
        return problem with { First = [.. Names(first), .. problem.First], Running = [.. Names(first)] };
    }

    /// <summary>The names of the jobs that are on their machines now, also of those that the user has pinned.</summary>
    public IEnumerable<string> FindStarted(Problem problem) =>
        WithoutLaterSteps(problem).Where(job => !MustWait(job, problem)).Select(job => jobs[job].Name);

    private static IEnumerable<string> Names(IEnumerable<Job> jobs) => jobs.Select(job => job.Name);

    private static int MachineCount(Job job, Problem problem) =>
        job.Machines.Count == 0
            ? Math.Max(1, problem.Machines.Sum(machine => machine.Copies))
            : job.Machines.Sum(name => problem.Machines.FirstOrDefault(machine => machine.Name == name)?.Copies ?? 1);

    private int FirstStep(int job, Problem problem) => problem.List.Find(jobs[job].Id) is [int first, ..] ? first : job;

    // An export repeats an order's status in all of its steps, and only the first of those can be running.
    private IEnumerable<int> WithoutLaterSteps(Problem problem)
    {
        int[] running = [.. selection.Running.Select(row => selection.Rows.BinarySearch(row)).Where(job => job >= 0)];
        return running.Where(job =>
            FirstStep(job, problem) == job || Array.BinarySearch(running, FirstStep(job, problem)) < 0
        );
    }

    // Pinned, it would hold its machine idle.
    private bool MustWait(int job, Problem problem) =>
        jobs[job].After.Count > 0
        || jobs[job].Release > 0
        || jobs[job].FixedStart > 0
        || FirstStep(job, problem) != job;

    private void DoubtCrowdedMachines(Job[] first, Problem problem, NoticeList notices)
    {
        Job[] crowded =
        [
            .. first
                .GroupBy(job => string.Join('|', job.Machines))
                .Where(machine => machine.Count() > MachineCount(machine.First(), problem))
                .SelectMany(machine => machine),
        ];
        if (crowded.Length > 0)
        {
            notices.AddDoubt(Header, StatusMessages.TooManyRunningJobs(Names(crowded)));
        }
    }
}
