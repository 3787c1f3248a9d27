using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;
using NodaTime.TimeZones;
using Turnwise.Messages;

namespace Turnwise.Problems.Calendars;

/// <summary>Finds a zone by its IANA name, its Windows name or an offset such as UTC+8, in any letter case.</summary>
internal static partial class TimeZoneNames
{
    /// <exception cref="InvalidProblemException">There is no such zone.</exception>
    public static DateTimeZone Find(string name)
    {
        IDateTimeZoneProvider zones = DateTimeZoneProviders.Tzdb;
        if ((Matching(name, zones.Ids) ?? IanaNameOfWindowsZone(name)) is { } id)
        {
            return zones[id];
        }

        return FixedZone(name)
            ?? throw new InvalidProblemException(NoSuchZone(name, zones.Ids), field: nameof(ShopCalendar.TimeZone));
    }

    private static string? Matching(string name, IEnumerable<string> known) =>
        known.FirstOrDefault(other => other.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static string? IanaNameOfWindowsZone(string name)
    {
        IReadOnlyDictionary<string, string> ianaNames = TzdbDateTimeZoneSource.Default.WindowsToTzdbIds;
        return Matching(name, ianaNames.Keys) is { } windowsName ? ianaNames[windowsName] : null;
    }

    private static DateTimeZone? FixedZone(string name)
    {
        Match match = OffsetPattern().Match(name);
        if (!match.Success)
        {
            return null;
        }

        int hours = int.Parse(match.Groups["hours"].ValueSpan, CultureInfo.InvariantCulture);
        Group minutesText = match.Groups["minutes"];
        int minutes = minutesText.Success ? int.Parse(minutesText.ValueSpan, CultureInfo.InvariantCulture) : 0;
        Offset distance = Offset.FromHoursAndMinutes(hours, minutes);
        return DateTimeZone.ForOffset(match.Groups["sign"].Value == "+" ? distance : -distance);
    }

    private static Message NoSuchZone(string name, IReadOnlyCollection<string> ids)
    {
        string? nearest = Phrases.Nearest(name, ids)
            ?? ids.FirstOrDefault(id => id.EndsWith($"/{name}", StringComparison.OrdinalIgnoreCase))
            ?? Phrases.Nearest(name, TzdbDateTimeZoneSource.Default.WindowsToTzdbIds.Keys);
        return nearest is null || StartsLikeOffset().IsMatch(name)
            ? CalendarMessages.TimeZoneUnknown(name)
            : CalendarMessages.TimeZoneMisspelled(name, nearest);
    }

    [GeneratedRegex(
        @"^(?:UTC|GMT)? ?(?<sign>[-+−]) ?(?<hours>0?[0-9]|1[0-4])(?::?(?<minutes>[0-5][0-9]))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OffsetPattern();

    // The nearest name to a bad offset would be another offset.
    [GeneratedRegex("^(?:UTC|GMT)? ?[-+]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex StartsLikeOffset();
}
