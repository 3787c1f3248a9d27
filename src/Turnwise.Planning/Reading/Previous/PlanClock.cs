using Turnwise.Formats.Cells;
using Turnwise.Planning.Settings;
using Turnwise.Problems.Calendars;

namespace Turnwise.Planning.Reading.Previous;

/// <summary>
/// Brings an earlier plan's times to today's clock. Unless both have dates, the two plans are taken to count from the
/// same moment.
/// </summary>
internal sealed class PlanClock
{
    private readonly WrittenPlan _plan;
    private readonly Clock _today;

    /// <summary>Reads the plan's dates, in today's unit and from some moment. Null where they have no use.</summary>
    private readonly ShopCalendar? _calendar;

    /// <summary>That moment on today's clock.</summary>
    private readonly Rational _shift;

    public PlanClock(WrittenPlan plan, Clock today)
    {
        _plan = plan;
        _today = today;
        if (today.Calendar is not { } calendar)
        {
            _calendar = OwnCalendar();
        }
        else if (plan.TimeZone is { } zone && calendar.TimeZone is not null && zone != calendar.TimeZone)
        {
            _calendar = new ShopCalendar(DateTime.UnixEpoch, calendar.Unit) { TimeZone = zone };
            _shift = TimeOfEpoch(calendar) - TimeOfEpoch(_calendar);
        }
        else
        {
            _calendar = calendar;
        }
    }

    /// <summary>Whether the plan says from when its numbers count.</summary>
    public bool KnowsStart => _plan.Start is not null;

    /// <summary>Null for a date that today's list has no way to place.</summary>
    public Rational? TimeOf(WrittenTime? time)
    {
        if (time is not { } written)
        {
            return null;
        }

        if (written.Date is { } date)
        {
            return TimeOf(date);
        }

        Rational start = _plan.Start is { } first ? TimeOf(first) ?? 0 : 0;
        return start + LengthOf(written.Number);
    }

    public Rational LengthOf(Rational length) =>
        _plan.Unit is { } from && _today.Unit is { } to ? length * from.Seconds / to.Seconds : length;

    private static Rational TimeOfEpoch(ShopCalendar calendar) =>
        calendar.TimeOf(calendar.FromUtc(DateTime.UnixEpoch).GetValueOrDefault());

    /// <summary>Without a zone, a date that states its distance from UTC is read as the clock shows it.</summary>
    private Rational? TimeOf(WrittenDate date) =>
        _calendar?.TimeOf(ShopTime.Of(date, BareDate.StartOfDay, _calendar) ?? new WallTime(date.Value)) + _shift;

    private ShopCalendar? OwnCalendar() =>
        _plan.Start is { } start && (_today.Unit ?? _plan.Unit) is { } unit
            ? new ShopCalendar(new WallTime(start.Value, start.Offset), TimeSpan.FromSeconds(unit.Seconds))
            {
                TimeZone = _plan.TimeZone,
            }
            : null;
}
