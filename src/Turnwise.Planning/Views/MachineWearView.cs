using Turnwise.Formats.Output;
using Turnwise.Planning.Reading.Previous;
using Turnwise.Problems;

namespace Turnwise.Planning.Views;

/// <summary>What a result must say of one machine, for the next day's wear and family to follow from it.</summary>
internal sealed class MachineWearView(ResolvedProblem problem, int machine)
{
    private readonly ResolvedMachine _machine = problem.Machines[machine];

    /// <summary>Null where wear neither brings a stop nor has a limit.</summary>
    public WearCount? Counts { get; } =
        problem.Machines[machine].Maintenance is { Interval: null, WearLimit: null }
            ? null
            : problem.Machines[machine].Maintenance.Unit;

    public bool UsesFamilies { get; } = problem.Machines[machine].Settings.IsAboutFamilies;

    /// <summary>The jobs, pieces or running time since its last maintenance, at the start. Null for none.</summary>
    public Rational? InitialWear =>
        Counts is null || _machine.Maintenance.WearAtStart == 0
            ? null
            : _machine.Maintenance.WearAtStart * (Counts == WearCount.Time ? _machine.Maintenance.TimePerCount : 1);

    public string? InitialFamily => _machine.Settings.CurrentFamily;

    public static MachineWearView[] Of(ResolvedProblem problem) =>
        [.. problem.Machines.Select((_, machine) => new MachineWearView(problem, machine))];

    /// <summary>Null unless it is a job, and running time is counted.</summary>
    public Rational? CountedTimeOf(in EntryView entry) =>
        Counts == WearCount.Time && entry.JobIndex is int job ? problem.Modes.DurationOn(job, machine) : null;
}

/// <summary>A column that a schedule's table has only where the next day could not do without it.</summary>
internal sealed record WearColumn(string Header, Func<EntryView, OutputCell> CellOf)
{
    public static IEnumerable<WearColumn> Of(ResolvedProblem problem)
    {
        MachineWearView[] machines = MachineWearView.Of(problem);
        if (machines.Any(machine => machine.Counts == WearCount.Time))
        {
            yield return new WearColumn(PlanKeys.RunningTimeHeader, entry =>
                OutputCell.Of(machines[entry.MachineIndex].CountedTimeOf(entry))
            );
        }

        if (machines.Any(machine => machine.InitialWear is not null))
        {
            yield return new WearColumn(PlanKeys.SinceMaintenanceHeader, entry =>
                OutputCell.Of(machines[entry.MachineIndex].InitialWear)
            );
        }

        if (machines.Any(machine => machine.InitialFamily is not null))
        {
            yield return new WearColumn(PlanKeys.CurrentFamilyHeader, entry =>
                OutputCell.Of(machines[entry.MachineIndex].InitialFamily)
            );
        }
    }
}
