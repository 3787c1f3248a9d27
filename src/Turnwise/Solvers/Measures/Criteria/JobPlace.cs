using Turnwise.Numbers;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.Solvers.Measures;

/// <summary>Where and when a plan runs a job. For a job that has no place yet, the times are lower bounds.</summary>
/// <param name="Job">The job.</param>
/// <param name="Machine">Its machine, or <see cref="None"/>.</param>
/// <param name="Previous">The job before it there, or <see cref="None"/>.</param>
/// <param name="Start">In clock ticks. It is worked out only where days count.</param>
/// <param name="End">In clock ticks.</param>
internal readonly record struct JobPlace<T>(int Job, int Machine, int Previous, T Start, T End)
    where T : struct, IInteger<T>
{
    public const int None = -1;

    public bool IsPlaced => Machine != None;

    public static JobPlace<T> Open(int job, T earliestStart, T earliestEnd) =>
        new(job, None, None, earliestStart, earliestEnd);
}

/// <summary>Reads places off the runs of a timed plan.</summary>
internal sealed class PlaceReader<T>(ScheduleDecoder<T> decoder)
    where T : struct, IInteger<T>
{
    /// <summary>Whether the previous plan has days, which a job may miss by being early.</summary>
    public bool CountsDays { get; } = decoder.Problem.Resolved.Previous?.Days is not null;

    public JobPlace<T> Read(int job, int machine, int previous, ReadOnlySpan<TimedJob<T>> runs)
    {
        T start = CountsDays ? StartOf(job, machine, previous, runs) : T.Zero;
        return new JobPlace<T>(job, machine, previous, start, runs[job].End);
    }

    private T StartOf(int job, int index, int previous, ReadOnlySpan<TimedJob<T>> runs)
    {
        ScaledMachine<T> machine = decoder.Timers[index].Machine;
        Workload<T> load = decoder.Loads.On(job, index);
        MachineState<T> after = runs[job].State;

        // The part of its wear that is no longer on the machine was cleared by stops inside it.
        long cleared = load.Wear - after.Wear;
        long stopsInside = cleared > 0 ? 1 + ((cleared - 1) / machine.Policy.Interval) : 0;
        T work = after.Work - load.Duration - (machine.StopLength * T.Of(stopsInside));
        if (!load.Duration.IsZero)
        {
            return machine.StartClockAt(work);
        }

        T free = previous == JobPlace<T>.None ? T.Zero : runs[previous].End;
        return T.Max(machine.ClockAt(work), T.Max(free, decoder.ReadyTime(job, runs)));
    }
}
