namespace Turnwise.Problems;

/// <summary>One way to run a job: on this machine, for this long.</summary>
internal readonly record struct Mode(int Job, int Machine, Rational Duration);

/// <summary>
/// The modes of all jobs, numbered job by job. Where each job has just one, a mode has its job's number, and nothing is
/// stored for it.
/// </summary>
internal sealed class JobModes(Job[] jobs)
{
    private const int OnlyMachine = 0;

    public int Count => jobs.Length;

    public Mode this[int mode] => new(mode, OnlyMachine, jobs[mode].Duration);

    /// <summary>The mode in which a job runs on a machine. Null where it cannot run there.</summary>
    public int? Find(int job, int machine) => this[job].Machine == machine ? job : null;
}
