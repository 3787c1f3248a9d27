using Turnwise.Formats.Cells;
using Turnwise.Messages;

namespace Turnwise.Planning.Settings;

/// <summary>Reads the numbers and durations in settings, and refuses what is neither.</summary>
internal sealed class SettingParser(SettingValues settings, Clock clock)
{
    /// <summary>Null where the setting is not given.</summary>
    public long? Whole(Setting setting)
    {
        if (settings.One(setting) is not { } text)
        {
            return null;
        }

        if (Rational.TryParse(text, out Rational number) && number.IsLong(out long whole))
        {
            return whole;
        }

        throw settings.Refuse(setting, SettingMessages.NotAWholeSetting(text));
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
}
