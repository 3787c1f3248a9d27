using NodaTime;
using Turnwise.Messages;

namespace Turnwise.Problems.Calendars;

/// <summary>A time zone, from Noda Time's own database so that every computer gives the same answer.</summary>
internal sealed class TimeZoneRules
{
    private readonly DateTimeZone _zone;

    /// <param name="id">An IANA name, in any letter case.</param>
    /// <exception cref="InvalidProblemException">There is no such zone.</exception>
    public TimeZoneRules(string id)
    {
        IDateTimeZoneProvider zones = DateTimeZoneProviders.Tzdb;
        string? knownId = zones.Ids.FirstOrDefault(known => known.Equals(id, StringComparison.OrdinalIgnoreCase));
        if (knownId is null)
        {
            throw new InvalidProblemException(NoSuchZone(id, zones.Ids), field: nameof(ShopCalendar.TimeZone));
        }

        _zone = zones[knownId];
    }

    /// <summary>A time that occurs twice is the first; one that is skipped moves forward by the gap.</summary>
    public long UtcTicks(DateTime local)
    {
        Instant instant = LocalDateTime.FromDateTime(local).InZoneLeniently(_zone).ToInstant();
        return instant.ToUnixTimeTicks() + DateTime.UnixEpoch.Ticks;
    }

    public DateTime Local(long utcTicks)
    {
        Instant instant = Instant.FromUnixTimeTicks(utcTicks - DateTime.UnixEpoch.Ticks);
        return instant.InZone(_zone).ToDateTimeUnspecified();
    }

    private static Message NoSuchZone(string id, IReadOnlyCollection<string> knownIds)
    {
        string? nearest = Phrases.Nearest(id, knownIds) ?? ZoneOfCity(id, knownIds);
        return nearest is null
            ? CalendarMessages.TimeZoneUnknown(id)
            : CalendarMessages.TimeZoneMisspelled(id, nearest);
    }

    private static string? ZoneOfCity(string city, IReadOnlyCollection<string> knownIds) =>
        knownIds.FirstOrDefault(known => known.EndsWith($"/{city}", StringComparison.OrdinalIgnoreCase));
}
