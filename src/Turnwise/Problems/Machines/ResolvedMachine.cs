using Turnwise.Maintenance;
using Turnwise.Problems.Calendars;

namespace Turnwise.Problems;

/// <summary>One machine of a problem, with its maintenance, its changeovers and its working hours.</summary>
internal sealed class ResolvedMachine
{
    public const long MaxStops = 5_000_000;

    /// <param name="problem">Holds the machine's settings and its jobs.</param>
    /// <param name="mayWait">Whether the machine may have to stand idle between two jobs.</param>
    public ResolvedMachine(Problem problem, bool mayWait)
    {
        Maintenance = MaintenanceRule.Of(problem);
        TotalWear = problem.List.All.Sum(WearOf);
        var byWearAlone = new MaintenancePolicy(Maintenance.Interval, Maintenance.WearAtStart);
        long stops = byWearAlone.LeastStops(TotalWear);
        if (stops > MaxStops)
        {
            throw new InvalidProblemException(
                MachineMessages.TooManyStops(stops),
                field: nameof(Problem.MaintainEvery)
            );
        }

        Changeovers = ChangeoverTimes.Of(problem);
        Policy = byWearAlone with
        {
            StopsOnFamilyChange = Maintenance.OnFamilyChange && Changeovers is not null,
            MayStopEarly = mayWait && byWearAlone.HasInterval,
        };
        Hours = OpenHours.Of(problem.Calendar);
    }

    /// <summary>Null for the one machine of a problem that names none.</summary>
    public string? Name { get; init; }

    public MaintenanceRule Maintenance { get; }

    /// <summary>The searches' arithmetic for <see cref="Maintenance"/>.</summary>
    public MaintenancePolicy Policy { get; }

    /// <summary>Null where the machine never changes from a family to another.</summary>
    public ChangeoverTimes? Changeovers { get; }

    /// <summary>Null where the machine never pauses.</summary>
    public OpenHours? Hours { get; }

    /// <summary>The wear of all jobs that may run on the machine.</summary>
    public long TotalWear { get; }

    public Rational StopLength => Maintenance.Length ?? 0;

    public Rational LongestChangeover => Changeovers?.Longest ?? 0;

    /// <summary>Whether a change of family costs any time or brings a stop.</summary>
    public bool FamilyMatters => LongestChangeover.Sign > 0 || Policy.StopsOnFamilyChange;

    public long WearOf(Job job) => Maintenance.Unit == WearCount.Pieces ? job.Quantity : 1;
}
