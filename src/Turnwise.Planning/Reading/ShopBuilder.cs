using Turnwise.Formats;
using Turnwise.Planning.Reading.Jobs;
using Turnwise.Planning.Settings;
using Turnwise.Problems;

namespace Turnwise.Planning.Reading;

/// <summary>Gives a problem its machines, each with its own settings laid over the shop's.</summary>
internal sealed class ShopBuilder(ListedJobs listed, SettingValues settings, Clock clock)
{
    /// <summary>The settings that say when a machine is maintained.</summary>
    private static readonly Setting[] StopSettings =
    [
        Setting.MaintainEvery,
        Setting.WearLimit,
        Setting.MaintainOnChange,
    ];

    private bool _hasIdleCounter;

    /// <summary>The families that a previous plan has left machines set up for.</summary>
    public IReadOnlyList<string> FamiliesLeft { get; init; } = [];

    private string[] CurrentFamilies =>
        field ??= [
            .. settings
                .ShopAndMachines.Select(own => own.One(Setting.CurrentFamily))
                .OfType<string>()
                .Select(listed.Families.Of),
            .. FamiliesLeft,
        ];

    public Problem ApplyTo(Problem jobsOnly, NoticeList notices)
    {
        IReadOnlyList<MachineEntry> entries = new MachineRoster(listed.Jobs, settings).Entries();
        Problem shop = new ChangeoverBuilder(listed, settings, clock).ApplyTo(jobsOnly, CurrentFamilies) with
        {
            NoPause = settings.IsOn(Setting.NoPause),
            Calendar = clock.Calendar,
        };

        // The library cannot take a setting away from one machine. So where machines differ in one that they may lack,
        // each states its own and the shop has none.
        List<ShopMachine> machines = [.. entries.Select(entry => Describe(entry, jobsOnly))];
        if (entries.Any(entry => Setting.OfMaintenance.Any(entry.Settings.Mentions)))
        {
            machines = [.. machines.Zip(entries, (machine, entry) => WithMaintenance(machine, entry, jobsOnly))];
        }
        else
        {
            shop = WithMaintenance(shop, settings);
        }

        if (entries.Any(entry => entry.Settings.Mentions(Setting.CurrentFamily)))
        {
            machines = [.. machines.Zip(entries, WithCurrentFamily)];
        }
        else
        {
            shop = shop with { CurrentFamily = CurrentFamily(settings) };
        }

        AddNotices(notices);
        return shop with { Machines = machines };
    }

    /// <summary>Runs the library's own check of a machine's settings, while it is known where each was given.</summary>
    private static T Traced<T>(SettingValues resolved, Func<T> check)
    {
        try
        {
            return check();
        }
        catch (InvalidProblemException refusal)
        {
            throw resolved.Refuse(Setting.OfProperty(refusal.Field) ?? Setting.Machines, refusal.Reason);
        }
    }

    private ShopMachine Describe(MachineEntry entry, Problem jobsOnly)
    {
        SettingValues own = entry.Settings;
        var machine = new ShopMachine(entry.Name)
        {
            Copies = entry.Copies,
            NoPause = own.Mentions(Setting.NoPause) ? own.IsOn(Setting.NoPause) : null,
        };
        if (own.Mentions(Setting.Changeover) || own.Mentions(Setting.Changeovers))
        {
            machine = WithChangeovers(machine, own.Over(settings), jobsOnly);
        }

        return WithHours(machine, own);
    }

    private ShopMachine WithChangeovers(ShopMachine machine, SettingValues resolved, Problem jobsOnly)
    {
        Problem rules = new ChangeoverBuilder(listed, resolved, clock).ApplyTo(jobsOnly, CurrentFamilies);
        return machine with
        {
            Changeover = rules.Changeover,
            Changeovers = rules.Changeovers,
            ForbiddenChanges = rules.ForbiddenChanges,
        };
    }

    private ShopMachine WithHours(ShopMachine machine, SettingValues own)
    {
        bool hasOwnShifts = own.Mentions(Setting.Shifts);
        bool hasOwnClosures = own.Mentions(Setting.Closed);
        if (clock is not { Calendar: { } calendar, Unit: { } unit } || !(hasOwnShifts || hasOwnClosures))
        {
            return machine;
        }

        SettingValues resolved = own.Over(settings);
        var builder = new CalendarBuilder(resolved, unit, clock.ListDateOrder);
        ShopCalendar hours = Traced(resolved, () => builder.Build(calendar.WallStart));
        return machine with
        {
            Shifts = hasOwnShifts ? hours.Shifts : null,
            ClosedPeriods = hasOwnClosures ? hours.ClosedPeriods : null,
        };
    }

    private ShopMachine WithMaintenance(ShopMachine machine, MachineEntry entry, Problem jobsOnly)
    {
        SettingValues resolved = ResolveMaintenance(entry.Settings);
        Problem rules = WithMaintenance(jobsOnly, resolved);
        Traced(resolved, () =>
            MaintenanceRule.Of(new MachineSettings(rules, name: null, own: null), mayStopEarly: false)
        );
        return machine with
        {
            MaintainEvery = rules.MaintainEvery,
            Maintenance = rules.Maintenance,
            WearLimit = rules.WearLimit,
            Count = rules.Count,
            WearUnit = rules.WearUnit,
            SinceMaintenance = rules.SinceMaintenance,
            MaintainOnChange = rules.MaintainOnChange,
        };
    }

    private Problem WithMaintenance(Problem problem, SettingValues resolved)
    {
        problem = new MaintenanceSettings(resolved, clock).ApplyTo(problem);
        _hasIdleCounter |= problem is { SinceMaintenance: > 0, MaintainEvery: null, WearLimit: null };
        return problem;
    }

    /// <summary>A machine does not take over what only makes sense with a setting that it lacks.</summary>
    private SettingValues ResolveMaintenance(SettingValues own)
    {
        SettingValues resolved = own.Over(settings);
        if (own.Mentions(Setting.Maintenance) && !own.Has(Setting.Maintenance))
        {
            DropInherited([.. StopSettings, Setting.SinceMaintenance]);
        }

        bool isEverDue =
            resolved.Has(Setting.MaintainEvery)
            || resolved.Has(Setting.WearLimit)
            || resolved.IsOn(Setting.MaintainOnChange);
        if (!isEverDue && settings.ShopAndMachines.Any(other => StopSettings.Any(other.Mentions)))
        {
            DropInherited([Setting.Maintenance, Setting.SinceMaintenance]);
        }

        return resolved;

        void DropInherited(Setting[] inherited)
        {
            foreach (Setting setting in inherited.Where(setting => !own.Mentions(setting)))
            {
                resolved.Set(setting);
            }
        }
    }

    private ShopMachine WithCurrentFamily(ShopMachine machine, MachineEntry entry) =>
        machine with
        {
            CurrentFamily = CurrentFamily(entry.Settings.Mentions(Setting.CurrentFamily) ? entry.Settings : settings),
        };

    private string? CurrentFamily(SettingValues values) =>
        values.One(Setting.CurrentFamily) is { } family ? listed.Families.Of(family.Trim()) : null;

    private void AddNotices(NoticeList notices)
    {
        if (_hasIdleCounter)
        {
            notices.Add(SettingMessages.SinceMaintenanceHasNoEffect());
        }

        if (CurrentFamilies.Length > 0 && !settings.UsesFamilies)
        {
            notices.Add(SettingMessages.CurrentFamilyHasNoEffect());
        }
    }
}
