using Turnwise.Numbers;

namespace Turnwise.Timing;

/// <summary>A machine between two jobs.</summary>
/// <param name="Work">Its working time so far.</param>
/// <param name="Clock">The clock time at which its last job ended.</param>
/// <param name="Wear">Its wear since the last stop.</param>
/// <param name="Family">The family that it is set up for, or <see cref="ChangeoverTable{T}.NoFamily"/>.</param>
internal readonly record struct MachineState<T>(T Work, T Clock, long Wear, int Family)
    where T : struct, IInteger<T>;
