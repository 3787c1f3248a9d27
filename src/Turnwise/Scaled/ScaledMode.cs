using Turnwise.Numbers;

namespace Turnwise.Scaled;

/// <summary>One way to run a job, in whole numbers.</summary>
/// <param name="Job">The job.</param>
/// <param name="Machine">The machine that it runs on.</param>
/// <param name="Load">Its duration and wear there.</param>
/// <param name="WorkDeadline">Its hard deadline in that machine's working time, or else the machine's horizon.</param>
internal readonly record struct ScaledMode<T>(int Job, int Machine, Workload<T> Load, T WorkDeadline)
    where T : struct, IInteger<T>
{
    public T Duration => Load.Duration;
}
