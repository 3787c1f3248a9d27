using System.Runtime.CompilerServices;
using Turnwise.Maintenance;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Timing;

/// <summary>Whether a plan has its machine maintained before a job although no stop is due.</summary>
internal enum StopChoice
{
    WhenDue,
    Early,
}

/// <summary>
/// The one timing step of all searches in which the order matters: run this job on this machine. The exact method needs
/// no order, and has <see cref="ScaledMachine{T}.EndOf"/> in its place.
/// </summary>
internal sealed class MachineTimer<T>
    where T : struct, IInteger<T>
{
    /// <summary>Null unless each job must run within one open interval.</summary>
    private readonly WorkingTime<T>? _stretches;

    public MachineTimer(ScaledMachine<T> machine, ResolvedMachine resolved, ChangeoverTable<T>? changeovers)
    {
        Machine = machine;
        Changeovers = changeovers;
        int family = resolved.CurrentFamily ?? ChangeoverTable<T>.NoFamily;
        Start = new MachineState<T>(T.Zero, T.Zero, machine.Policy.InitialWear, family, PinRank: 0);
        _stretches = resolved.NeedsWholeStretch ? machine.Hours : null;
    }

    public ScaledMachine<T> Machine { get; }

    /// <summary>Null where families make no difference.</summary>
    public ChangeoverTable<T>? Changeovers { get; }

    public MachineState<T> Start { get; }

    public bool NeedsWholeStretch => _stretches is not null;

    /// <summary>Runs a job, with the stop and the changeover that come before it.</summary>
    /// <param name="state">The machine before it.</param>
    /// <param name="job">The job's rules.</param>
    /// <param name="load">Its duration and wear here.</param>
    /// <param name="ready">The clock time from which it may start.</param>
    /// <param name="choice">Whether a stop comes early.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TimedJob<T> Run(in MachineState<T> state, in JobTiming<T> job, Workload<T> load, T ready, StopChoice choice)
    {
        ref readonly MaintenancePolicy policy = ref Machine.Policy;
        T free = state.Work;
        int family = state.Family;
        bool breaksRule = job.PinRank < state.PinRank;
        bool stops = choice == StopChoice.Early || policy.IsDueBefore(state.Wear, load.Wear);
        if (Changeovers is not null && job.Family != family)
        {
            stops |= policy.StopsOnFamilyChange && family != ChangeoverTable<T>.NoFamily;
            breaksRule |= Changeovers.Forbids(family, job.Family);
            free += Changeovers.Between(family, job.Family);
            family = job.Family;
        }

        T start = stops ? free + Machine.StopLength : free;
        if (ready > state.Clock)
        {
            start = T.Max(start, Machine.WorkBy(ready));
        }

        if (_stretches is not null && !load.Duration.IsZero)
        {
            start = _stretches.FirstFit(start, load.Duration);
        }

        // A stop that fits into the wait costs nothing.
        stops |= policy.MayStopEarly && free + Machine.StopLength <= start;
        long wear = stops ? 0 : state.Wear;
        breaksRule |= policy.Forbids(wear, load.Wear);
        WearStep step = policy.Advance(wear, load.Wear);
        T work = start + load.Duration + (Machine.StopLength * T.Of(step.StopsInside));

        // A job of no length may become ready, and so end, outside working hours.
        T end = Machine.Hours is null ? work : T.Max(Machine.Hours.ClockAt(work), T.Max(state.Clock, ready));
        T overrun = T.Max(T.Zero, end - job.Deadline);
        if (job.FixedStart is { } fixedStart)
        {
            T clockStart = load.Duration.IsZero ? Machine.ClockAt(start) : Machine.StartClockAt(start);
            overrun += T.Max(clockStart, T.Max(state.Clock, ready)) - fixedStart;
        }

        var after = new MachineState<T>(work, end, step.WearAfter, family, Math.Max(state.PinRank, job.PinRank));
        return new TimedJob<T>(after, overrun, breaksRule);
    }

    /// <summary>
    /// No plan that goes on from a state ends a job on this machine earlier, whatever runs before it. Null where the
    /// job can no longer run here at all.
    /// </summary>
    public T? EarliestEnd(in MachineState<T> state, in JobTiming<T> job, Workload<T> load, T ready)
    {
        ready = T.Max(ready, state.Clock);
        if (job.PinRank < state.PinRank || (job.FixedStart is { } fixedStart && ready > fixedStart))
        {
            return null;
        }

        T start = Machine.WorkBy(ready);
        if (_stretches is not null && !load.Duration.IsZero)
        {
            start = _stretches.FirstFit(start, load.Duration);
        }

        T stopTime = Machine.StopLength * T.Of(Machine.Policy.Advance(state.Wear, load.Wear).StopsInside);
        return T.Max(ready, Machine.ClockAt(T.Max(start, state.Work + stopTime) + load.Duration));
    }

    /// <summary>
    /// Whether a run after an early stop can lead to something that the plain run cannot. Otherwise the plain run is as
    /// good, at worst with the stop put off until after the job.
    /// </summary>
    public bool MayGainByEarlyStop(in MachineState<T> plain, in MachineState<T> early) =>
        early.Work < plain.Work || (early.Wear < plain.Wear && early.Work < plain.Work + Machine.StopLength);
}
