using Turnwise.Messages;

namespace Turnwise.Problems;

/// <summary>
/// One machine's maintenance as the user stated it, checked. It holds no arithmetic: the searches have theirs in
/// <see cref="Maintenance.MaintenancePolicy"/>, and the checker has its own.
/// </summary>
internal sealed record MaintenanceRule
{
    public const long MaxWear = 1_000_000_000_000;

    /// <summary>The time that one stop takes. Null where the machine is never maintained.</summary>
    public Rational? Length { get; private init; }

    /// <summary>The most wear between two stops. Null where wear calls for none.</summary>
    public long? Interval { get; private init; }

    /// <summary>The machine fails past this wear.</summary>
    public long? WearLimit { get; private init; }

    public long WearAtStart { get; private init; }

    public WearCount Unit { get; private init; }

    /// <summary>Where time is counted, the running time that counts as 1.</summary>
    public Rational TimePerCount { get; private init; }

    public bool OnFamilyChange { get; private init; }

    /// <param name="settings">The machine's settings.</param>
    /// <param name="mayStopEarly">If so, early stops keep a wear limit that is below the stated interval.</param>
    public static MaintenanceRule Of(MachineSettings settings, bool mayStopEarly)
    {
        RequireValidNumbers(settings);
        RequireComplete(settings);
        long? intervalByLimit = settings.Maintenance is null ? null : settings.WearLimit;
        bool stopsAtLimit = mayStopEarly && intervalByLimit < settings.MaintainEvery;
        return new MaintenanceRule
        {
            Length = settings.CallsForStops ? settings.Maintenance : null,
            Interval = stopsAtLimit ? intervalByLimit : settings.MaintainEvery ?? intervalByLimit,
            WearLimit = settings.WearLimit,
            WearAtStart = settings.SinceMaintenance,
            Unit = settings.Count,
            TimePerCount = settings.WearUnit,
            OnFamilyChange = settings.MaintainOnChange,
        };
    }

    private static void RequireValidNumbers(MachineSettings settings)
    {
        if (settings.MaintainEvery is < 1 or > MaxWear)
        {
            throw Refuse(
                nameof(Problem.MaintainEvery),
                MachineMessages.IntervalOutOfRange(settings.MaintainEvery.Value)
            );
        }

        if (settings.WearLimit is < 1 or > MaxWear)
        {
            throw Refuse(nameof(Problem.WearLimit), MachineMessages.WearLimitOutOfRange(settings.WearLimit.Value));
        }

        if (settings.SinceMaintenance is < 0 or > MaxWear)
        {
            throw Refuse(nameof(Problem.SinceMaintenance), MachineMessages.WearOutOfRange(settings.SinceMaintenance));
        }

        if (settings.WearUnit.Sign <= 0)
        {
            throw Refuse(nameof(Problem.WearUnit), MachineMessages.WearUnitNotPositive(settings.WearUnit));
        }

        if (settings.Maintenance is { Sign: < 0 } length)
        {
            throw Refuse(nameof(Problem.Maintenance), MachineMessages.NegativeMaintenance(length));
        }
    }

    private static void RequireComplete(MachineSettings settings)
    {
        if (settings.Maintenance is null && (settings.MaintainEvery is not null || settings.MaintainOnChange))
        {
            throw Refuse(nameof(Problem.Maintenance), MachineMessages.MaintenanceWithoutLength());
        }
    }

    private static InvalidProblemException Refuse(string field, Message reason) => new(reason, field: field);
}
