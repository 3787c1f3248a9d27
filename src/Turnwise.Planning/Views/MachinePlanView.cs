namespace Turnwise.Planning.Views;

/// <summary>One machine's part of a schedule.</summary>
internal sealed record MachinePlanView
{
    private const int LoadSteps = 1000;
    private const int Percent = 100;

    public required MachineView Machine { get; init; }

    /// <summary>Its jobs, stops and changeovers, by start.</summary>
    public required IReadOnlyList<EntryView> Entries { get; init; }

    public required int Jobs { get; init; }

    public required int Stops { get; init; }

    public required int Changeovers { get; init; }

    /// <summary>The sum of its jobs' durations.</summary>
    public required Rational RunningTime { get; init; }

    /// <summary>How long it is open, from time zero to the end of the whole schedule.</summary>
    public required Rational OpenTime { get; init; }

    /// <summary>Null where it has nothing to do.</summary>
    public required Rational? End { get; init; }

    /// <summary>The running time as a share of the open time, to the nearest thousandth.</summary>
    public Rational Load => Round(ExactLoad * LoadSteps) / LoadSteps;

    /// <summary>"83%".</summary>
    public string LoadPercent => $"{Round(ExactLoad * Percent)}%";

    public IEnumerable<Job> Sequence => Entries.Select(entry => entry.Job).OfType<Job>();

    private Rational ExactLoad => OpenTime.IsZero ? 0 : RunningTime / OpenTime;

    private static Rational Round(Rational number) => (number + 0.5m).Floor();
}
