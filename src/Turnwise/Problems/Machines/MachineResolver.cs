using Turnwise.Messages;
using Turnwise.Problems.Calendars;

namespace Turnwise.Problems;

/// <summary>
/// Checks each machine's settings and makes its <see cref="ResolvedMachine"/>. Machines with the same hours, or the
/// same changeovers, share one object for them, by which the searches know that they are alike.
/// </summary>
internal sealed class MachineResolver(Problem problem, MachineList machines, JobModes modes)
{
    private readonly Dictionary<string, OpenHours?> _hours = [];
    private readonly Dictionary<ChangeoverKey, ChangeoverTimes?> _changeovers = [];
    private Rational? _durationScale;

    public bool HasNoPauseWithHours =>
        machines.Settings.Any(settings => settings.NoPause && Blaming(settings, HoursOf) is not null);

    private Families Families =>
        field ??= new Families(problem.List.All, machines.Settings.Select(settings => settings.CurrentFamily));

    /// <param name="mayWait">Whether a machine may have to stand idle between two jobs.</param>
    public ResolvedMachine[] Resolve(bool mayWait)
    {
        MachineDemand[] demands = MachineDemand.Of(problem.List.All, modes, machines.Count);
        var resolved = new ResolvedMachine[machines.Count];
        for (int machine = 0; machine < resolved.Length; machine++)
        {
            MachineDemand demand = demands[machine];
            resolved[machine] = Blaming(machines.Settings[machine], settings => Resolve(settings, demand, mayWait));
        }

        RequireUseOfMaintenance();
        if (!modes.HasChoice)
        {
            ResolvedMachine.RequireFewStops(resolved.Sum(machine => machine.StopsByWear));
        }

        return resolved;
    }

    /// <summary>Makes a refusal name the machine, where that has settings of its own.</summary>
    private static TResult Blaming<TResult>(MachineSettings settings, Func<MachineSettings, TResult> work)
    {
        try
        {
            return work(settings);
        }
        catch (InvalidProblemException refusal) when (settings is { HasOwnSettings: true, Own: { } own })
        {
            Message reason = MachineMessages.OnMachine(own.Name, refusal.Reason);
            throw new InvalidProblemException(reason, field: nameof(Problem.Machines));
        }
    }

    /// <summary>A length that only some machines use is harmless. One that none uses lacks a setting.</summary>
    private void RequireUseOfMaintenance()
    {
        bool hasLength = machines.Settings.Any(settings => settings.Maintenance is not null);
        if (hasLength && !problem.MaintainOnChange && !machines.Settings.Any(settings => settings.CallsForStops))
        {
            throw new InvalidProblemException(
                MachineMessages.MaintenanceNeverDue(),
                field: nameof(Problem.MaintainEvery)
            );
        }
    }

    private ResolvedMachine Resolve(MachineSettings settings, MachineDemand demand, bool mayWait)
    {
        MaintenanceRule rule = MaintenanceRule.Of(settings, mayWait);
        Rational wearPerTime = 0;
        if (rule.Unit == WearCount.Time)
        {
            _durationScale ??= modes.FindDurationScale();
            wearPerTime = rule.TimePerCount.ScaleToInteger(_durationScale.Value);
        }

        return new ResolvedMachine(settings, rule, demand, wearPerTime, ChangeoversOf(settings), mayWait)
        {
            Hours = HoursOf(settings),
        };
    }

    private OpenHours? HoursOf(MachineSettings settings)
    {
        ShopCalendar? calendar = settings.BuildCalendar();
        if (calendar is null)
        {
            return null;
        }

        IEnumerable<string> closures = calendar.ClosedPeriods.Select(closed =>
            $"{closed.From.Date.Ticks} {closed.From.Offset} {closed.To.Date.Ticks} {closed.To.Offset}"
        );
        string key = string.Join(';', calendar.Shifts.Concat(closures));
        if (!_hours.TryGetValue(key, out OpenHours? hours))
        {
            hours = OpenHours.Of(calendar);
            _hours[key] = hours;
        }

        return hours;
    }

    private ChangeoverTimes? ChangeoversOf(MachineSettings settings)
    {
        if (!settings.IsAboutFamilies)
        {
            return null;
        }

        var key = new ChangeoverKey(settings.Changeover, settings.Changeovers, settings.ForbiddenChanges);
        if (!_changeovers.TryGetValue(key, out ChangeoverTimes? times))
        {
            times = ChangeoverTimes.Of(settings, Families);
            _changeovers[key] = times;
        }

        return times;
    }

    private sealed record ChangeoverKey(Rational Default, object Listed, object Forbidden);
}
