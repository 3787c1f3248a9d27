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

/// <summary>When a job may start at the earliest, on the clock and in its machine's working time.</summary>
internal readonly record struct ReadyTime<T>(T Clock, T Work);

/// <summary>
/// The one timing step of all searches in which the order matters: run this job on this machine. The exact method needs
/// no order, and has <see cref="ScaledMachine{T}.EndOf"/> in its place.
/// </summary>
internal sealed class MachineTimer<T>
    where T : struct, IInteger<T>
{
    public MachineTimer(ScaledProblem<T> problem, int machine)
    {
        Machine = problem.Machines[machine];
        ResolvedMachine resolved = problem.Resolved.Machines[machine];
        if (resolved.FamilyMatters && resolved.Changeovers is { } times)
        {
            Changeovers = new ChangeoverTable<T>(times, problem.TicksPerUnit);
        }
    }

    public ScaledMachine<T> Machine { get; }

    /// <summary>Null where families make no difference.</summary>
    public ChangeoverTable<T>? Changeovers { get; }

    public MachineState<T> Start => new(T.Zero, T.Zero, Machine.Policy.InitialWear, ChangeoverTable<T>.NoFamily);

    /// <summary>The machine once it has run a job, with the stop and the changeover that come before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MachineState<T> Run(in MachineState<T> state, in ScaledMode<T> mode, ReadyTime<T> ready, StopChoice choice)
    {
        ref readonly MaintenancePolicy policy = ref Machine.Policy;
        T work = state.Work;
        long wear = state.Wear;
        int family = state.Family;
        bool stops = choice == StopChoice.Early || policy.IsDue(wear);
        if (Changeovers is not null && Changeovers.FamilyOf[mode.Job] != family)
        {
            stops |= policy.StopsOnFamilyChange && family != ChangeoverTable<T>.NoFamily;
            work += Changeovers.Between(family, Changeovers.FamilyOf[mode.Job]);
            family = Changeovers.FamilyOf[mode.Job];
        }

        // A stop that fits into the wait costs nothing.
        stops |= policy.MayStopEarly && work + Machine.StopLength <= ready.Work;
        if (stops)
        {
            work += Machine.StopLength;
            wear = 0;
        }

        WearStep step = policy.Advance(wear, mode.Load.Wear);
        work = T.Max(work, ready.Work) + mode.Duration + (Machine.StopLength * T.Of(step.StopsInside));

        // A job of no length may become ready, and so end, outside working hours.
        T clock = Machine.Hours is null ? work : T.Max(Machine.ClockAt(work), T.Max(state.Clock, ready.Clock));
        return new MachineState<T>(work, clock, step.WearAfter, family);
    }
}
