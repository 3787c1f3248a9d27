namespace Turnwise.Problems.Calendars;

/// <summary>Lays a calendar's weekly shifts along the time axis, and takes its closures out of them.</summary>
internal static class CalendarIntervals
{
    // A shift that is open at the start may have begun the day before, in any time zone.
    private const int MarginDays = 2;

    /// <summary>The open intervals from time zero to the last year, in order and without overlap.</summary>
    public static IEnumerable<OpenInterval> Of(ShopCalendar calendar)
    {
        var closures = new Queue<Closure>(
            calendar
                .ClosedPeriods.Select(closed => new Closure(calendar.TimeOf(closed.From), calendar.TimeOf(closed.To)))
                .Where(closure => closure.From < closure.To)
                .OrderBy(closure => closure.From)
        );

        // All time before this has been given out, or is closed.
        Rational cursor = 0;
        foreach (OpenInterval shift in Shifts(calendar))
        {
            cursor = Rational.Max(cursor, shift.Opens);
            while (closures.Count > 0 && closures.Peek().From < shift.Closes)
            {
                Closure closure = closures.Dequeue();
                if (closure.From > cursor)
                {
                    yield return new OpenInterval(cursor, closure.From);
                }

                cursor = Rational.Max(cursor, closure.To);
            }

            if (cursor < shift.Closes)
            {
                yield return new OpenInterval(cursor, shift.Closes);
                cursor = shift.Closes;
            }
        }
    }

    /// <summary>The shifts by their starts. They may overlap.</summary>
    private static IEnumerable<OpenInterval> Shifts(ShopCalendar calendar)
    {
        if (calendar.Week.Length == 0)
        {
            yield return new OpenInterval(0, calendar.TimeOf(ShopCalendar.Latest));
            yield break;
        }

        DateTime firstDay = calendar.Start.Date.AddDays(-MarginDays);
        DateTime lastDay = ShopCalendar.Latest.AddDays(-MarginDays);
        for (DateTime day = firstDay; day < lastDay; day = day.AddDays(1))
        {
            foreach (Shift shift in calendar.Week)
            {
                if (shift.Day == day.DayOfWeek)
                {
                    yield return new OpenInterval(calendar.TimeOf(day + shift.From), calendar.TimeOf(day + shift.To));
                }
            }
        }
    }

    private readonly record struct Closure(Rational From, Rational To);
}
