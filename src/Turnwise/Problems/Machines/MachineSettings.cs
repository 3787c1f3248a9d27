namespace Turnwise.Problems;

/// <summary>The settings that hold for one machine: its own, and otherwise the problem's.</summary>
/// <param name="problem">The problem.</param>
/// <param name="name">Null for the one machine of a problem that names none.</param>
/// <param name="own">Null where the problem does not list the machine.</param>
internal sealed class MachineSettings(Problem problem, string? name, ShopMachine? own)
{
    private readonly MachineStart? _start = problem.MachineStarts.GetValueOrDefault(name ?? "");

    public string? Name => name;

    public ShopMachine? Own => own;

    public long? MaintainEvery => (own?.MaintainEvery ?? problem.MaintainEvery) * PartsPerCount;

    public Rational? Maintenance => own?.Maintenance ?? problem.Maintenance;

    public long? WearLimit => (own?.WearLimit ?? problem.WearLimit) * PartsPerCount;

    public WearCount Count => own?.Count ?? problem.Count;

    public Rational WearUnit => (own?.WearUnit ?? problem.WearUnit) / PartsPerCount;

    public long SinceMaintenance => _start?.Wear ?? own?.SinceMaintenance ?? problem.SinceMaintenance;

    public Rational Changeover => own?.Changeover ?? problem.Changeover;

    public IReadOnlyDictionary<(string From, string To), Rational> Changeovers =>
        own?.Changeovers ?? problem.Changeovers;

    public IReadOnlyList<(string From, string To)> ForbiddenChanges =>
        own?.ForbiddenChanges ?? problem.ForbiddenChanges;

    public bool MaintainOnChange => own?.MaintainOnChange ?? problem.MaintainOnChange;

    public string? CurrentFamily => _start?.Family ?? own?.CurrentFamily ?? problem.CurrentFamily;

    public bool NoPause => own?.NoPause ?? problem.NoPause;

    /// <summary>Whether wear brings a stop, or has a limit.</summary>
    public bool CountsWear => MaintainEvery is not null || WearLimit is not null;

    public bool CallsForStops => CountsWear || MaintainOnChange;

    public bool IsAboutFamilies =>
        !Changeover.IsZero || Changeovers.Count > 0 || ForbiddenChanges.Count > 0 || MaintainOnChange;

    /// <summary>Whether any setting is the machine's own, so that a refusal should name it.</summary>
    public bool HasOwnSettings => own is not null && own != new ShopMachine(own.Name) { Copies = own.Copies };

    private long PartsPerCount => _start?.PartsPerCount ?? 1;

    public ShopCalendar? BuildCalendar()
    {
        if (own is null || (own.Shifts is null && own.ClosedPeriods is null))
        {
            return problem.Calendar;
        }

        if (problem.Calendar is not { } common)
        {
            throw new InvalidProblemException(MachineMessages.OwnHoursWithoutCalendar());
        }

        return common.WithHours(own.Shifts, own.ClosedPeriods);
    }
}
