using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>Finds the machines that no job can tell apart.</summary>
internal static class MachineSymmetry<T>
    where T : struct, IInteger<T>
{
    /// <summary>Groups of like machines. Each is cut to the number of jobs, since no plan can use more.</summary>
    /// <param name="decoder">The machines and the jobs.</param>
    /// <param name="previous">A plan whose jobs can tell their own machines from others.</param>
    public static List<int[]> FindGroups(ScheduleDecoder<T> decoder, PreviousPlan? previous = null)
    {
        IEnumerable<IGrouping<Traits, int>> groups = Enumerable
            .Range(0, decoder.Timers.Length)
            .GroupBy(machine => TraitsOf(decoder, previous, machine));
        return [.. groups.Select(group => group.Take(decoder.Jobs.Length).ToArray())];
    }

    private static Traits TraitsOf(ScheduleDecoder<T> decoder, PreviousPlan? previous, int index)
    {
        ResolvedMachine machine = decoder.Problem.Resolved.Machines[index];
        IEnumerable<Rational?> durations = Enumerable
            .Range(0, decoder.Jobs.Length)
            .Select(job => decoder.Modes.CanRunOn(job, index) ? decoder.Modes.DurationOn(job, index) : (Rational?)null);
        return new Traits(
            machine.Maintenance,
            machine.Hours,
            machine.Changeovers,
            machine.CurrentFamily,
            machine.Settings.NoPause,
            string.Join(',', durations.Select(duration => $"{duration?.Numerator}/{duration?.Denominator}")),
            string.Join(',', previous?.Jobs.Where(job => previous.ChangesMachine(job, index)) ?? [])
        );
    }

    private sealed record Traits(
        MaintenanceRule Maintenance,
        object? Hours,
        object? Changeovers,
        int? CurrentFamily,
        bool NoPause,
        string Durations,
        string JobsFromElsewhere
    );
}
