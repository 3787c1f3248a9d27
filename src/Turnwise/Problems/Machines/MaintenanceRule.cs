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

    public bool OnFamilyChange { get; private init; }

    public static MaintenanceRule Of(Problem problem)
    {
        RequireValidNumbers(problem);
        RequireComplete(problem);
        long? intervalByLimit = problem.Maintenance is null ? null : problem.WearLimit;
        return new MaintenanceRule
        {
            Length = problem.Maintenance,
            Interval = problem.MaintainEvery ?? intervalByLimit,
            WearLimit = problem.WearLimit,
            WearAtStart = problem.SinceMaintenance,
            Unit = problem.Count,
            OnFamilyChange = problem.MaintainOnChange,
        };
    }

    private static void RequireValidNumbers(Problem problem)
    {
        if (problem.MaintainEvery is < 1 or > MaxWear)
        {
            throw Refuse(
                nameof(Problem.MaintainEvery),
                MachineMessages.IntervalOutOfRange(problem.MaintainEvery.Value)
            );
        }

        if (problem.WearLimit is < 1 or > MaxWear)
        {
            throw Refuse(nameof(Problem.WearLimit), MachineMessages.WearLimitOutOfRange(problem.WearLimit.Value));
        }

        if (problem.SinceMaintenance is < 0 or > MaxWear)
        {
            throw Refuse(nameof(Problem.SinceMaintenance), MachineMessages.WearOutOfRange(problem.SinceMaintenance));
        }

        if (problem.Maintenance is { Sign: < 0 } length)
        {
            throw Refuse(nameof(Problem.Maintenance), MachineMessages.NegativeMaintenance(length));
        }
    }

    private static void RequireComplete(Problem problem)
    {
        bool callsForStops = problem.MaintainEvery is not null || problem.MaintainOnChange;
        if (callsForStops && problem.Maintenance is null)
        {
            throw Refuse(nameof(Problem.Maintenance), MachineMessages.MaintenanceWithoutLength());
        }

        if (!callsForStops && problem.Maintenance is not null && problem.WearLimit is null)
        {
            throw Refuse(nameof(Problem.MaintainEvery), MachineMessages.MaintenanceNeverDue());
        }
    }

    private static InvalidProblemException Refuse(string field, Message reason) => new(reason, field: field);
}
