namespace Turnwise.Benchmarks;

/// <summary>The calendar of the generated shops, in minutes from the opening on a Monday.</summary>
internal static class DayShift
{
    public const string Shifts = "Mon-Fri 08:00-16:00";

    private const long MinutesPerShift = 480;
    private const long DaysPerWeek = 7;
    private const long ShiftsPerWeek = 5;

    public static DateTime Start { get; } = new(2026, 3, 2, 8, 0, 0);

    public static ShopCalendar Calendar { get; } = new(Start, TimeSpan.FromMinutes(1)) { Shifts = [Shifts] };

    /// <summary>The open minutes up to a time, worked out apart from the library.</summary>
    public static long OpenMinutesUntil(long time)
    {
        long days = time / TimeSpan.MinutesPerDay;
        long weekday = days % DaysPerWeek;
        long earlierShifts = (days / DaysPerWeek * ShiftsPerWeek) + Math.Min(weekday, ShiftsPerWeek);
        long today = weekday < ShiftsPerWeek ? Math.Min(time % TimeSpan.MinutesPerDay, MinutesPerShift) : 0;
        return (earlierShifts * MinutesPerShift) + today;
    }
}
