using NodaTime;
using NodaTime.TimeZones;

namespace Turnwise.Problems.Calendars;

/// <summary>A time zone, from Noda Time's own database so that every computer gives the same answer.</summary>
/// <param name="id">One of the <see cref="TimeZoneNames"/>.</param>
internal sealed class TimeZoneRules(string id)
{
    private readonly DateTimeZone _zone = TimeZoneNames.Find(id);

    /// <summary>A skipped time is the moment at which the clock jumps, so that later is never earlier.</summary>
    public long UtcTicks(WallTime time)
    {
        if (time.Offset is { } offset)
        {
            return time.Date.Ticks - offset.Ticks;
        }

        ZoneLocalMapping mapping = _zone.MapLocal(LocalDateTime.FromDateTime(time.Date));
        return mapping.Count == 0
            ? TicksOf(mapping.LateInterval.Start)
            : time.Date.Ticks - mapping.EarlyInterval.WallOffset.Ticks;
    }

    /// <summary>Null past the year 9999. That ends at another moment than in UTC, so the sums are in ticks.</summary>
    public WallTime? Local(long utcTicks)
    {
        Offset offset = _zone.GetUtcOffset(InstantOf(Math.Min(utcTicks, DateTime.MaxValue.Ticks)));
        long ticks = utcTicks + offset.Ticks;
        if (ticks > DateTime.MaxValue.Ticks)
        {
            return null;
        }

        var date = new DateTime(ticks);
        bool isRepeated = _zone.MapLocal(LocalDateTime.FromDateTime(date)).Count > 1;
        return new WallTime(date, isRepeated ? offset.ToTimeSpan() : null);
    }

    public IEnumerable<RepeatedHour> RepeatedHours(long fromUtcTicks, long toUtcTicks)
    {
        ZoneInterval? before = null;
        foreach (ZoneInterval after in _zone.GetZoneIntervals(InstantOf(fromUtcTicks), InstantOf(toUtcTicks)))
        {
            if (before is not null && before.WallOffset > after.WallOffset)
            {
                DateTime from = after.IsoLocalStart.ToDateTimeUnspecified();
                yield return new RepeatedHour(from, before.WallOffset.ToTimeSpan(), after.WallOffset.ToTimeSpan());
            }

            before = after;
        }
    }

    private static long TicksOf(Instant instant) => instant.ToUnixTimeTicks() + DateTime.UnixEpoch.Ticks;

    private static Instant InstantOf(long ticks) => Instant.FromUnixTimeTicks(ticks - DateTime.UnixEpoch.Ticks);
}
