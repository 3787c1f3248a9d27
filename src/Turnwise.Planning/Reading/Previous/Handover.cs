using Turnwise.Planning.Reading.SecondFiles;
using Turnwise.Problems;

namespace Turnwise.Planning.Reading.Previous;

/// <summary>What today's problem takes over from a previous plan.</summary>
/// <param name="Jobs">The plan, on today's clock.</param>
/// <param name="States">
/// By machine, the wear and the family that follow from its finished jobs and are not given.
/// </param>
internal sealed record Handover(IReadOnlyList<PlannedJob> Jobs, IReadOnlyDictionary<string, MachineState> States)
{
    public Problem ApplyTo(Problem problem)
    {
        Dictionary<string, MachineStart> starts = [];
        foreach (MachineSettings machine in new MachineList(problem).Settings)
        {
            string name = machine.Name ?? OrderMachines.Open;
            if (States.TryGetValue(name, out MachineState? state))
            {
                starts[name] = StartOf(machine, state.Wear) with { Family = state.Family };
            }
        }

        return problem with
        {
            Previous = Jobs,
            MachineStarts = starts,
        };
    }

    /// <summary>Running time is counted in parts as fine as it needs. Only past the range is it rounded up.</summary>
    private static MachineStart StartOf(MachineSettings machine, Rational? wear)
    {
        if (wear is not { } amount)
        {
            return new MachineStart();
        }

        bool isTime = machine.Count == WearCount.Time;
        Rational counts = isTime ? amount / machine.WearUnit : amount;
        Rational parts = isTime ? counts.ScaleToInteger(1) : 1;
        Rational largest = Rational.Max(counts, Math.Max(machine.MaintainEvery ?? 1, machine.WearLimit ?? 1));
        parts = Rational.Min(parts, Rational.Max(1, (MaintenanceRule.MaxWear / largest).Floor()));
        return new MachineStart
        {
            Wear = Whole(Rational.Min((counts * parts).Ceiling(), MaintenanceRule.MaxWear)),
            PartsPerCount = Whole(parts),
        };
    }

    private static long Whole(Rational value) => (long)value.Numerator;
}
