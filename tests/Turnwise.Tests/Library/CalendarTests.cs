using System.Globalization;

namespace Turnwise.Tests.Library;

public class CalendarTests
{
    private const string Office = "Mon-Fri 08:00-12:00,13:00-17:00";

    [Theory]
    [InlineData("2026-03-02 08:00", Office, null, 14, "2026-03-03 15:00")]
    [InlineData("2026-03-02 08:00", Office, null, 8, "2026-03-02 17:00")]
    [InlineData("2026-03-06 16:00", Office, null, 2, "2026-03-09 09:00")]
    [InlineData("2026-03-07 02:00", "Mon-Fri 22:00-06:00", null, 5, "2026-03-09 23:00")]
    [InlineData("2026-03-02 08:00", "Mon 08:00-12:00,10:00-14:00", null, 7, "2026-03-09 09:00")]
    [InlineData("2026-03-28 22:00", "daily 22:00-06:00", null, 8, "2026-03-29 06:00")]
    [InlineData("2026-03-28 22:00", "daily 22:00-06:00", "Europe/Berlin", 8, "2026-03-29 23:00")]
    [InlineData("2026-10-24 22:00", "daily 22:00-06:00", "Europe/Berlin", 9, "2026-10-25 06:00")]
    public void Work_pauses_and_resumes(string start, string shifts, string? zone, int hours, string end)
    {
        var calendar = new ShopCalendar(Date(start), TimeSpan.FromHours(1)) { Shifts = [shifts], TimeZone = zone };
        Assert.Equal(
            Date(end),
            calendar.DateOf(
                Scheduler.Solve(new Problem([new("a", "A", hours)]) { Calendar = calendar }).Schedule.Single().End
            )
        );
    }

    [Fact]
    public void Lateness_is_clock_time_across_a_holiday()
    {
        var calendar = new ShopCalendar(Date("2026-04-02 16:00"), TimeSpan.FromHours(1))
        {
            Shifts = [Office],
            Closed = [(Date("2026-04-03"), Date("2026-04-07"))],
        };
        Assert.Equal(
            112,
            Scheduler
                .Solve(
                    new Problem([new("a", "A", 2, calendar.TimeOf(Date("2026-04-02 17:00")))]) { Calendar = calendar }
                )
                .Objective
        );
    }

    [Fact]
    public void The_unit_does_not_change_the_plan()
    {
        Assert.Equal(Ends(1), Ends(3600));

        static IEnumerable<DateTime> Ends(int perHour)
        {
            var calendar = new ShopCalendar(Date("2026-01-05 08:00"), TimeSpan.FromHours(1) / perHour)
            {
                Shifts = [Office],
            };
            var problem = new Problem(
                Oracle
                    .Lists.Busy(60)
                    .Jobs.Select(job => job with { Duration = job.Duration * perHour, Due = job.Due * 4 * perHour })
            )
            {
                Calendar = calendar,
            };
            return Scheduler.Solve(problem).Schedule.Select(entry => calendar.DateOf(entry.End));
        }
    }

    [Theory]
    [InlineData("Mon-Fry 08:00-17:00", "\"Fry\" is not a day")]
    [InlineData("Mon-Fri 08:00-25:00", "25:00 is not a time")]
    [InlineData("Mon-Fri", "hours are missing")]
    public void Malformed_shifts_are_refused(string shifts, string part) =>
        Assert.Contains(
            part,
            Assert
                .Throws<InvalidProblemException>(() =>
                    new ShopCalendar(Date("2026-01-05"), TimeSpan.FromHours(1)) { Shifts = [shifts] }
                )
                .Message
        );

    [Fact]
    public void A_plan_past_the_last_year_is_refused() =>
        Assert.Throws<InvalidProblemException>(() =>
            Scheduler.Solve(
                new Problem([new("a", "A", 1_000_000_000)])
                {
                    Calendar = new ShopCalendar(Date("2026-01-05"), TimeSpan.FromHours(1)) { Shifts = [Office] },
                }
            )
        );

    private static DateTime Date(string text) => DateTime.Parse(text, CultureInfo.InvariantCulture);
}
