namespace Turnwise.Benchmarks;

/// <summary>A way to run a job.</summary>
/// <param name="Machine">Empty where the problem names no machines.</param>
/// <param name="Duration">On that machine.</param>
internal sealed record Mode(string Machine, long Duration)
{
    public static Mode[] AllOf(Problem problem, Job job)
    {
        IEnumerable<string> machines =
            job.Machines.Count > 0 ? job.Machines : problem.Machines.Select(machine => machine.Name).DefaultIfEmpty("");
        return
        [
            .. machines.Select(machine => new Mode(
                machine,
                WholeNumbers.Whole(job.Durations.GetValueOrDefault(machine, job.Duration))
            )),
        ];
    }
}
