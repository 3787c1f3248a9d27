using System.Runtime.CompilerServices;
using Turnwise.Maintenance;
using Turnwise.Numbers;

namespace Turnwise.Scaled;

/// <summary>
/// One machine in whole numbers. Times are ticks of its own working time unless they are named clock.
/// </summary>
internal sealed class ScaledMachine<T>
    where T : struct, IInteger<T>
{
    private readonly MaintenancePolicy _policy;
    private readonly T _clockHorizon;

    public ScaledMachine(MaintenancePolicy policy, T stopLength, WorkingTime<T>? hours, T clockHorizon)
    {
        _policy = policy;
        _clockHorizon = clockHorizon;
        StopLength = stopLength;
        Hours = hours;
        Horizon = WorkBy(clockHorizon);
    }

    public ref readonly MaintenancePolicy Policy => ref _policy;

    public T StopLength { get; }

    /// <summary>Null where the machine never pauses.</summary>
    public WorkingTime<T>? Hours { get; }

    /// <summary>No job ends later.</summary>
    public T Horizon { get; }

    /// <summary>
    /// E(S): when a set of jobs is finished if it runs first. Under the exact method every order of the set ends just
    /// then, and in a hard problem none ends earlier.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T EndOf(Workload<T> load) => load.Duration + (StopLength * T.Of(_policy.LeastStops(load.Wear)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ClockAt(T work) => Hours is null ? work : Hours.ClockAt(work);

    /// <inheritdoc cref="WorkingTime{T}.StartClockAt"/>
    public T StartClockAt(T work) => Hours is null ? work : Hours.StartClockAt(work);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T WorkBy(T clock) => Hours is null ? clock : Hours.WorkBy(clock);

    /// <summary>
    /// The latest end at which a curve that is not flat keeps a bound, held between <paramref name="earliest"/> and
    /// <paramref name="latest"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Deadline(in CostCurve<T> curve, T bound, T earliest, T latest)
    {
        if (Hours is null)
        {
            return curve.LatestEnd(bound, earliest, latest);
        }

        T clock = curve.LatestEnd(bound, T.Zero, _clockHorizon);
        return T.Max(earliest, T.Min(latest, Hours.WorkBy(clock)));
    }
}
