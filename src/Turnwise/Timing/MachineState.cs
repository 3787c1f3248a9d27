using Turnwise.Numbers;

namespace Turnwise.Timing;

/// <summary>A machine between two jobs.</summary>
/// <param name="Work">Its working time so far.</param>
/// <param name="Clock">The clock time at which its last job ended.</param>
/// <param name="Wear">Its wear since the last stop.</param>
/// <param name="Family">The family that it is set up for, or <see cref="ChangeoverTable{T}.NoFamily"/>.</param>
/// <param name="PinRank">The highest <see cref="JobTiming{T}.PinRank"/> among the jobs that it has run.</param>
internal readonly record struct MachineState<T>(T Work, T Clock, long Wear, int Family, int PinRank)
    where T : struct, IInteger<T>;

/// <summary>What came of running one job.</summary>
/// <param name="State">Its machine afterwards.</param>
/// <param name="Overrun">The ticks by which it missed its deadline and its fixed start.</param>
/// <param name="BreaksRule">Whether it broke a rule that is not about time, as by a forbidden change.</param>
internal readonly record struct TimedJob<T>(MachineState<T> State, T Overrun, bool BreaksRule)
    where T : struct, IInteger<T>
{
    public T End => State.Clock;

    public bool IsAllowed => !BreaksRule && Overrun.IsZero;
}
