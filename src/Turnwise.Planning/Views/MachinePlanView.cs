namespace Turnwise.Planning.Views;

/// <summary>One machine's part of a schedule.</summary>
/// <param name="machine">The machine.</param>
/// <param name="entries">Its jobs, stops and changeovers, by start.</param>
/// <param name="load">What they add up to.</param>
internal sealed class MachinePlanView(MachineView machine, IReadOnlyList<EntryView> entries, MachineLoad load)
{
    private const int LoadSteps = 1000;
    private const int Percent = 100;

    public MachineView Machine => machine;

    public IReadOnlyList<EntryView> Entries => entries;

    public int Jobs => load.Jobs;

    public int Stops => load.Stops;

    public int Changeovers => load.Changeovers;

    public Rational RunningTime => load.RunningTime;

    public Rational MaintenanceTime => load.MaintenanceTime;

    public Rational ChangeoverTime => load.ChangeoverTime;

    /// <inheritdoc cref="MachineLoad.OpenTime"/>
    public Rational OpenTime => load.OpenTime;

    /// <summary>Null where it has nothing to do.</summary>
    public Rational? End => load.End;

    /// <summary>The running time as a share of the open time, to the nearest thousandth.</summary>
    public Rational Load => Round(load.Load * LoadSteps) / LoadSteps;

    /// <summary>"83%".</summary>
    public string LoadPercent => $"{Round(load.Load * Percent)}%";

    public IEnumerable<Job> Sequence => entries.Select(entry => entry.Job).OfType<Job>();

    private static Rational Round(Rational number) => (number + 0.5m).Floor();
}
