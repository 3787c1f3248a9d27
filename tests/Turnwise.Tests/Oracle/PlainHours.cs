using System.Globalization;

namespace Turnwise.Tests.Oracle;

/// <summary>
/// When one machine works, half an hour at a time. It reads only the calendars that the generators write: a unit of one
/// hour, no time zone, and shifts and closures on the hour or the half hour.
/// </summary>
internal sealed class PlainHours(
    DateTime start,
    IReadOnlyList<string> shifts,
    IReadOnlyList<(DateTime From, DateTime To)> closures
)
{
    private const int TicksPerHour = 2;
    private const int HoursPerWeek = 7 * 24;
    private static readonly string[] Days = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

    private readonly List<bool> _isOpen = [];

    public bool EverCloses => shifts.Count + closures.Count > 0;

    /// <summary>The first moment from this one on at which the machine works.</summary>
    public Rational NextOpen(Rational time)
    {
        if (!EverCloses)
        {
            return time;
        }

        int tick = TickOf(time);
        while (!IsOpen(tick))
        {
            tick++;
        }

        return Rational.Max(time, TimeOf(tick));
    }

    /// <summary>When work ends that may begin at a time, and that pauses while the machine is closed.</summary>
    public Rational EndOfWork(Rational time, Rational work)
    {
        while (EverCloses && work > 0)
        {
            time = NextOpen(time);
            Rational done = Rational.Min(work, TimeOf(TickOf(time) + 1) - time);
            time += done;
            work -= done;
        }

        return time + work;
    }

    /// <summary>The first start from a time on with room for the work in one stretch. Null if there is none.</summary>
    public Rational? FirstStretch(Rational time, Rational work)
    {
        // Past the last closure, every week is like the one before.
        double lastClosure = closures.Select(closure => (closure.To - start).TotalHours).DefaultIfEmpty().Max();
        Rational giveUp = Rational.Max(time, (decimal)lastClosure) + (2 * HoursPerWeek);
        while (time < giveUp)
        {
            time = NextOpen(time);
            if (EndOfWork(time, work) == time + work)
            {
                return time;
            }

            int tick = TickOf(time);
            while (IsOpen(tick))
            {
                tick++;
            }

            time = TimeOf(tick);
        }

        return null;
    }

    private static int TickOf(Rational time) => (int)(double)(time * TicksPerHour);

    private static Rational TimeOf(int tick) => (Rational)tick / TicksPerHour;

    private static bool Covers(string shift, DateTime moment)
    {
        string[] parts = shift.Split(' ');
        foreach (string hours in parts[1].Split(','))
        {
            string[] ends = hours.Split('-');
            TimeSpan from = TimeSpan.Parse(ends[0], CultureInfo.InvariantCulture);
            TimeSpan to = TimeSpan.Parse(ends[1], CultureInfo.InvariantCulture);
            TimeSpan length = to > from ? to - from : to - from + TimeSpan.FromDays(1);
            DateTime[] days = [moment.Date.AddDays(-1), moment.Date];
            if (days.Any(day => HasDay(parts[0], day) && day + from <= moment && moment < day + from + length))
            {
                return true;
            }
        }

        return false;
    }

    private static bool HasDay(string days, DateTime date)
    {
        if (days == "daily")
        {
            return true;
        }

        string[] range = days.Split('-');
        int day = Array.IndexOf(Days, date.ToString("ddd", CultureInfo.InvariantCulture));
        return Array.IndexOf(Days, range[0]) <= day && day <= Array.IndexOf(Days, range[^1]);
    }

    private bool IsOpen(int tick)
    {
        while (_isOpen.Count <= tick)
        {
            DateTime moment = start.AddMinutes(_isOpen.Count * 60 / TicksPerHour);
            bool isInShift = shifts.Count == 0 || shifts.Any(shift => Covers(shift, moment));
            bool isClosed = closures.Any(closure => closure.From <= moment && moment < closure.To);
            _isOpen.Add(isInShift && !isClosed);
        }

        return _isOpen[tick];
    }
}
