using Turnwise.Maintenance;
using Turnwise.Problems.Calendars;

namespace Turnwise.Problems;

/// <summary>One machine of a problem, with its maintenance, its changeovers and its working hours.</summary>
internal sealed class ResolvedMachine
{
    public const long MaxStops = 5_000_000;

    // Leaves room for the sum of two amounts of wear.
    private const long MaxWholeWear = 1L << 60;

    /// <param name="settings">The machine's settings.</param>
    /// <param name="rule">Its maintenance.</param>
    /// <param name="demand">The jobs that may run on it.</param>
    /// <param name="wearPerTime">Where running time is counted, what makes all amounts of it whole.</param>
    /// <param name="changeovers">Its changeovers.</param>
    /// <param name="mayWait">Whether it may have to stand idle between two jobs.</param>
    public ResolvedMachine(
        MachineSettings settings,
        MaintenanceRule rule,
        MachineDemand demand,
        Rational wearPerTime,
        ChangeoverTimes? changeovers,
        bool mayWait
    )
    {
        Settings = settings;
        Maintenance = rule;
        Demand = demand;
        WearPerTime = wearPerTime;
        Changeovers = changeovers;
        TotalWear = rule.Unit == WearCount.Jobs ? demand.Jobs : WearOf(demand.Pieces, demand.Time);
        CurrentFamily = settings.CurrentFamily is { } family ? changeovers?.Families.Find(family) : null;
        long? interval = Whole(rule.Interval);
        Policy = new MaintenancePolicy(interval, Whole(rule.WearAtStart) ?? 0, Whole(rule.WearLimit))
        {
            StopsOnFamilyChange = rule.OnFamilyChange && changeovers is not null,
            MayStopEarly = mayWait && interval is not null,
            KeepsJobsWhole = settings.NoPause && interval is not null && rule.Unit != WearCount.Jobs,
        };
        RequireFewStops(StopsByWear);
    }

    public MachineSettings Settings { get; }

    /// <summary>Null for the one machine of a problem that names none.</summary>
    public string? Name => Settings.Name;

    public MaintenanceRule Maintenance { get; }

    /// <summary>The searches' arithmetic for <see cref="Maintenance"/>.</summary>
    public MaintenancePolicy Policy { get; }

    /// <summary>Null where the machine never changes from a family to another.</summary>
    public ChangeoverTimes? Changeovers { get; }

    /// <summary>The number of the family that it is set up for at the start, where that can matter.</summary>
    public int? CurrentFamily { get; }

    /// <summary>Null where the machine never pauses.</summary>
    public OpenHours? Hours { get; init; }

    public MachineDemand Demand { get; }

    /// <summary>The whole-numbered wear of one unit of running time. Zero unless time is counted.</summary>
    public Rational WearPerTime { get; }

    /// <summary>The whole-numbered wear of all jobs that may run on the machine.</summary>
    public long TotalWear { get; }

    /// <summary>The stops that so much wear calls for.</summary>
    public long StopsByWear => Policy.LeastStops(TotalWear);

    public Rational StopLength => Maintenance.Length ?? 0;

    public Rational LongestChangeover => Changeovers?.Longest ?? 0;

    /// <summary>Whether a change of family costs any time, brings a stop or is forbidden.</summary>
    public bool FamilyMatters =>
        LongestChangeover.Sign > 0 || Policy.StopsOnFamilyChange || Changeovers is { ForbidsAny: true };

    /// <summary>Whether each job must find a stretch of open time that is long enough.</summary>
    public bool NeedsWholeStretch => Settings.NoPause && Hours is not null;

    /// <summary>Whether it is always open, and neither stops nor fails for wear.</summary>
    public bool RunsWithoutBreak => Hours is null && !Policy.HasWearLimit && (StopLength.IsZero || StopsByWear == 0);

    public static void RequireFewStops(long stops)
    {
        if (stops > MaxStops)
        {
            throw new InvalidProblemException(
                MachineMessages.TooManyStops(stops),
                field: nameof(Problem.MaintainEvery)
            );
        }
    }

    /// <inheritdoc cref="OpenHours.EndOfWork"/>
    public Rational EndOfWork(Rational from, Rational work) => Hours?.EndOfWork(from, work) ?? from + work;

    public bool CountsWearLike(ResolvedMachine other) =>
        Maintenance.Unit == other.Maintenance.Unit && WearPerTime == other.WearPerTime;

    /// <summary>The whole-numbered wear of one job.</summary>
    public long WearOf(long pieces, Rational duration) =>
        Maintenance.Unit switch
        {
            WearCount.Pieces => pieces,
            WearCount.Time => RequireWhole(duration * WearPerTime),
            _ => 1,
        };

    private static long RequireWhole(Rational wear)
    {
        if (!wear.IsLong(out long whole) || whole > MaxWholeWear)
        {
            throw new InvalidProblemException(MachineMessages.DurationsTooFineToCount(), field: nameof(Problem.Count));
        }

        return whole;
    }

    private long? Whole(long? count) =>
        count is long stated && Maintenance.Unit == WearCount.Time
            ? RequireWhole(stated * Maintenance.TimePerCount * WearPerTime)
            : count;
}
