using Turnwise.Problems;

namespace Turnwise.Planning.Views;

/// <summary>What outputs show of a machine, whatever the schedule.</summary>
/// <param name="Name">Null for the one machine of a problem that names none.</param>
/// <param name="Hours">Machines with one calendar may share them.</param>
internal sealed record MachineView(string? Name, HoursView Hours)
{
    public static MachineView Of(ResolvedMachine machine) => new(machine.Name, new HoursView(machine.Hours));
}
