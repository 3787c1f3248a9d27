using Turnwise.Formats.Cells;
using Turnwise.Problems.Calendars;

namespace Turnwise.Planning.Settings;

/// <summary>The moment that a date with no time stands for.</summary>
internal enum BareDate
{
    StartOfDay,
    EndOfDay,
}

/// <summary>Brings written dates to the shop's own wall clock.</summary>
internal static class ShopTime
{
    /// <summary>
    /// Null for a date that states its distance from UTC, where the calendar has no zone to bring it to.
    /// </summary>
    public static WallTime? Of(WrittenDate date, BareDate bareDate, ShopCalendar calendar)
    {
        if (date.Offset is { } offset)
        {
            return calendar.FromUtc(date.Value - offset);
        }

        return new WallTime(bareDate == BareDate.EndOfDay && !date.HasTime ? date.Value.AddDays(1) : date.Value);
    }
}
