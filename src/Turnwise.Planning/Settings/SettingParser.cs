using Turnwise.Formats.Cells;
using Turnwise.Messages;
using Turnwise.Problems;

namespace Turnwise.Planning.Settings;

/// <summary>Reads the numbers and durations in settings, and refuses what is neither.</summary>
internal sealed class SettingParser(SettingValues settings, Clock clock)
{
    /// <summary>A number of machines. Null where the setting is not given.</summary>
    public static int? MachineCount(SettingValues settings, Setting setting)
    {
        if (settings.One(setting) is not { } text)
        {
            return null;
        }

        if (AsWhole(text) is { } count and >= 1 and <= MachineList.MaxMachines)
        {
            return (int)count;
        }

        throw settings.Refuse(setting, SettingMessages.NotAMachineCount(text, MachineList.MaxMachines));
    }

    /// <summary>A number of jobs or pieces. Null where the setting is not given.</summary>
    public long? Wear(Setting setting)
    {
        if (settings.One(setting) is not { } text)
        {
            return null;
        }

        if (AsWhole(text) is long whole)
        {
            return whole;
        }

        Message complaint = DurationText.TryRead(text, DecimalMark.Point, out _)
            ? SettingMessages.WearIsATime(text)
            : SettingMessages.NotAWholeSetting(text);
        throw settings.Refuse(setting, complaint);
    }

    /// <summary>Null where the setting is not given.</summary>
    public Rational? Duration(Setting setting) => settings.One(setting) is { } text ? Duration(setting, text) : null;

    /// <summary>One of the durations in a setting that has several.</summary>
    public Rational Duration(Setting setting, string text)
    {
        if (clock.TryReadSetting(text.Trim(), out Rational duration))
        {
            return duration;
        }

        Message complaint =
            clock.Unit is null && DurationText.TryRead(text, DecimalMark.Point, out _)
                ? SettingMessages.SettingHasUnitButListHasNone(text)
                : SettingMessages.NotADurationSetting(text);
        throw settings.Refuse(setting, complaint);
    }

    /// <summary>An agent's limit: a number, or a duration with the name of its unit.</summary>
    public Rational Limit(string agent, string text)
    {
        if (Rational.TryParse(text, out Rational number))
        {
            return number;
        }

        if (text.Any(char.IsLetter) && clock.TryReadSetting(text.Trim(), out Rational duration))
        {
            return duration;
        }

        throw settings.Refuse(Setting.Limit, SettingMessages.NotAnAgentLimit(agent, text));
    }

    private static long? AsWhole(string text) =>
        Rational.TryParse(text, out Rational number) && number.IsLong(out long whole) ? whole : null;
}
