using Turnwise.Problems;

namespace Turnwise.Planning.Settings;

/// <summary>Reads the maintenance of the shop, or of one machine, into a problem.</summary>
internal sealed class MaintenanceSettings(SettingValues settings, Clock clock)
{
    private readonly SettingParser _parser = new(settings, clock);

    public Problem ApplyTo(Problem problem)
    {
        problem = settings.WearCount == WearCount.Time ? WithRunningTimes(problem) : WithCounts(problem);
        return problem with
        {
            Maintenance = _parser.Duration(Setting.Maintenance),
            Count = settings.WearCount,
            MaintainOnChange = settings.IsOn(Setting.MaintainOnChange),
        };
    }

    /// <summary>The fewest parts of the problem's unit in which all these times are whole.</summary>
    private static Rational CommonDenominator(params Rational?[] times) =>
        times.OfType<Rational>().Aggregate((Rational)1, (parts, time) => time.ScaleToInteger(parts));

    private Problem WithCounts(Problem problem) =>
        problem with
        {
            MaintainEvery = _parser.Wear(Setting.MaintainEvery),
            WearLimit = _parser.Wear(Setting.WearLimit),
            SinceMaintenance = _parser.Wear(Setting.SinceMaintenance) ?? 0,
        };

    private Problem WithRunningTimes(Problem problem)
    {
        Rational? interval = RunningTime(Setting.MaintainEvery);
        Rational? limit = RunningTime(Setting.WearLimit);
        Rational? since = RunningTime(Setting.SinceMaintenance);
        Rational parts = CommonDenominator(interval, limit, since);
        return problem with
        {
            WearUnit = 1 / parts,
            MaintainEvery = Whole(Setting.MaintainEvery, interval * parts),
            WearLimit = Whole(Setting.WearLimit, limit * parts),
            SinceMaintenance = Whole(Setting.SinceMaintenance, since * parts) ?? 0,
        };
    }

    private Rational? RunningTime(Setting setting)
    {
        Rational? time = _parser.Duration(setting);
        if (time is { Sign: < 0 } && setting.Minimum == 0)
        {
            throw settings.Refuse(setting, SettingMessages.NegativeTimeSetting(settings.One(setting)));
        }

        if (time is { Sign: <= 0 } && setting.Minimum > 0)
        {
            throw settings.Refuse(setting, SettingMessages.NotAPositiveRunningTime(settings.One(setting)));
        }

        return time;
    }

    private long? Whole(Setting setting, Rational? parts)
    {
        if (parts is not { } value)
        {
            return null;
        }

        if (value.IsLong(out long whole) && whole <= MaintenanceRule.MaxWear)
        {
            return whole;
        }

        throw settings.Refuse(setting, SettingMessages.WearTimeOutOfRange(settings.One(setting)));
    }
}
