using Turnwise.Messages;
using Turnwise.Problems.Calendars;

namespace Turnwise.Machine;

/// <summary>The stretches of clock time in which the machine works, in order, as far as a plan can reach.</summary>
internal sealed class OpenHours
{
    private const int MaxStretches = 5_000_000;

    private OpenHours() { }

    public List<Rational> Opens { get; } = [];

    public List<Rational> Closes { get; } = [];

    /// <summary>The hours from time zero until <paramref name="work"/> has been done after <paramref name="from"/>. Null where the machine never pauses.</summary>
    public static OpenHours? Of(ShopCalendar? calendar, Rational from, Rational work) =>
        calendar is null || (calendar.Week.Length == 0 && calendar.Closed.Count == 0)
            ? null
            : Collect(calendar, from, work);

    public static InvalidProblemException TooLong() =>
        new(
            "The plan would run past the year 9999. Check the unit of the durations.",
            field: nameof(ShopCalendar.Unit)
        );

    private static OpenHours Collect(ShopCalendar calendar, Rational from, Rational work)
    {
        var hours = new OpenHours();
        foreach ((Rational opens, Rational closes) in WithoutClosures(calendar))
        {
            hours.Opens.Add(opens);
            Rational start = Rational.Max(opens, from);
            if (start <= closes && closes - start >= work)
            {
                hours.Closes.Add(start + work);
                return hours;
            }

            hours.Closes.Add(closes);
            work -= Rational.Max(0, closes - start);
            if (hours.Opens.Count > MaxStretches)
            {
                throw new InvalidProblemException(
                    $"The plan spans more than {Phrases.Number(MaxStretches)} shifts, which is the limit.",
                    field: nameof(ShopCalendar.Shifts)
                );
            }
        }

        throw TooLong();
    }

    private static IEnumerable<(Rational Opens, Rational Closes)> WithoutClosures(ShopCalendar calendar)
    {
        var closures = calendar
            .Closed.Select(closure => (From: calendar.TimeOf(closure.From), To: calendar.TimeOf(closure.To)))
            .OrderBy(closure => closure.From)
            .ToList();
        int next = 0;
        Rational free = 0;
        foreach ((Rational from, Rational to) in Shifts(calendar))
        {
            for (free = Rational.Max(free, from); next < closures.Count && closures[next].From < to; next++)
            {
                if (closures[next].From > free)
                {
                    yield return (free, closures[next].From);
                }

                free = Rational.Max(free, closures[next].To);
            }

            if (free < to)
            {
                yield return (free, to);
                free = to;
            }
        }
    }

    // By start; they may overlap.
    private static IEnumerable<(Rational From, Rational To)> Shifts(ShopCalendar calendar)
    {
        if (calendar.Week.Length == 0)
        {
            yield return (0, calendar.TimeOf(ShopCalendar.Latest));
            yield break;
        }

        for (
            DateTime day = calendar.Start.Date.AddDays(-2);
            day < ShopCalendar.Latest.AddDays(-2);
            day = day.AddDays(1)
        )
        {
            foreach (Shift shift in calendar.Week)
            {
                if (shift.Day == day.DayOfWeek)
                {
                    yield return (calendar.TimeOf(day + shift.From), calendar.TimeOf(day + shift.To));
                }
            }
        }
    }
}
