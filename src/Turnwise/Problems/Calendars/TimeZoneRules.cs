using NodaTime;
using Turnwise.Messages;

namespace Turnwise.Machine;

/// <summary>A time zone, from Noda Time's own database so that every computer gives the same answer.</summary>
internal sealed class TimeZoneRules
{
    private readonly DateTimeZone _zone;

    public TimeZoneRules(string id)
    {
        IDateTimeZoneProvider zones = DateTimeZoneProviders.Tzdb;
        _zone = zones.Ids.FirstOrDefault(known => known.Equals(id, StringComparison.OrdinalIgnoreCase)) is { } found
            ? zones[found]
            : throw new InvalidProblemException(
                $"There is no time zone {Phrases.Quote(id)}. "
                    + (
                        Phrases.Nearest(id, zones.Ids)
                        ?? zones.Ids.FirstOrDefault(known =>
                            known.EndsWith($"/{id}", StringComparison.OrdinalIgnoreCase)
                        )
                    ) switch
                    {
                        { } nearest => $"Did you mean {Phrases.Quote(nearest)}?",
                        _ => "Expected a name such as \"Europe/Berlin\".",
                    },
                field: nameof(ShopCalendar.TimeZone)
            );
    }

    /// <summary>A time that occurs twice is the first; one that is skipped moves forward by the gap.</summary>
    public long UtcTicks(DateTime local) =>
        LocalDateTime.FromDateTime(local).InZoneLeniently(_zone).ToInstant().ToUnixTimeTicks()
        + DateTime.UnixEpoch.Ticks;

    public DateTime Local(long utcTicks) =>
        Instant.FromUnixTimeTicks(utcTicks - DateTime.UnixEpoch.Ticks).InZone(_zone).ToDateTimeUnspecified();
}
