using Turnwise.Formats.Cells;

namespace Turnwise.Planning.Views;

/// <summary>What the times of a view mean. A list of plain numbers has neither a unit nor dates.</summary>
internal sealed class TimeScale(TimeUnit? unit, ShopCalendar? calendar)
{
    public TimeUnit? Unit => unit;

    public bool HasDates => calendar is not null;

    /// <summary>The date of time zero.</summary>
    public DateTime? Start => calendar?.Start;

    /// <summary>Null where the plan has no dates, or the time lies beyond the calendar's years.</summary>
    public DateTime? DateOf(Rational time) =>
        calendar is not null && calendar.TryDateOf(time, out DateTime date) ? date : null;
}
