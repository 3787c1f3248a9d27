using System.Runtime.CompilerServices;
using Turnwise.Numbers;

namespace Turnwise.Maintenance;

/// <summary>The stops that fall inside one job, and the machine's wear once the job is done.</summary>
internal readonly record struct WearStep(long StopsInside, long WearAfter);

/// <summary>
/// When one machine stops for maintenance, as the searches count it. Wear is a whole number, of jobs, pieces or time. A
/// stop is due once the wear has reached the interval and more work follows, so none follows the last job.
/// </summary>
/// <remarks>A struct, because <see cref="LeastStops"/> runs in the innermost loop of the exact method.</remarks>
internal readonly struct MaintenancePolicy
{
    /// <summary>An interval that no list can fill, which spares the inner loops a test for "no interval".</summary>
    private const long Unreachable = long.MaxValue / 2;

    private readonly Divisor _interval;
    private readonly long _mostWearForDivisor;

    /// <param name="interval">The most wear between two stops, or null where wear calls for none.</param>
    /// <param name="wearAtStart">The wear since the last stop, at time zero.</param>
    /// <param name="wearLimit">The machine fails past this wear.</param>
    public MaintenancePolicy(long? interval, long wearAtStart, long? wearLimit = null)
    {
        Interval = interval ?? Unreachable;
        _interval = new Divisor(Interval);
        _mostWearForDivisor = Divisor.LargestExactDividend(Interval);
        WearLimit = wearLimit < Interval ? wearLimit.Value : Unreachable;
        InitialWear = Math.Min(wearAtStart, Interval);
    }

    public long Interval { get; }

    public bool HasInterval => Interval != Unreachable;

    /// <summary>The wear past which the machine fails, where the interval does not keep it from that.</summary>
    public long WearLimit { get; }

    public bool HasWearLimit => WearLimit != Unreachable;

    /// <summary>An overdue machine counts as just due, so it is maintained first.</summary>
    public long InitialWear { get; }

    public bool StopsOnFamilyChange { get; init; }

    /// <summary>Whether a stop may come before it is due. That helps only on a machine that may have to wait.</summary>
    public bool MayStopEarly { get; init; }

    /// <summary>Whether a stop that would fall inside a job must come before it.</summary>
    public bool KeepsJobsWhole { get; init; }

    /// <summary>
    /// Whether the number of stops depends on the order of the jobs, and not only on their total wear.
    /// </summary>
    public bool DependsOnOrder => StopsOnFamilyChange || MayStopEarly || KeepsJobsWhole;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsDueBefore(long wear, long jobWear) =>
        wear + jobWear > Interval && (wear >= Interval || (KeepsJobsWhole && wear > 0));

    /// <summary>Whether a job breaks a rule if it starts with this wear on the machine.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Forbids(long wear, long jobWear) =>
        (wear + jobWear > WearLimit && jobWear > 0) || (KeepsJobsWhole && jobWear > Interval);

    /// <summary>Runs one job on a machine for which no stop is due.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WearStep Advance(long wearBefore, long jobWear)
    {
        long wear = wearBefore + jobWear;
        long stops = StopsWithin(wear);
        return new WearStep(stops, wear - (stops * Interval));
    }

    /// <summary>
    /// The fewest stops with which this much wear can be run from time zero. Every order has just so many, unless
    /// <see cref="DependsOnOrder"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long LeastStops(long wear) => StopsWithin(InitialWear + wear);

    /// <summary>No order of so many jobs with this much wear has more stops.</summary>
    public long MostStops(long wear, int jobCount) => LeastStops(wear) + (DependsOnOrder ? jobCount : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long StopsWithin(long wear)
    {
        if (wear <= Interval)
        {
            return 0;
        }

        return wear <= _mostWearForDivisor ? _interval.Divide(wear - 1) : (wear - 1) / Interval;
    }
}
