using System.Globalization;
using Turnwise.Problems.Calendars;

namespace Turnwise;

/// <summary>
/// Ties a problem's times to dates, and says when the machine works. Jobs, changeovers and maintenance pause outside
/// working hours and resume; lateness is clock time. Dates are wall-clock times, whatever their
/// <see cref="DateTime.Kind"/> and the computer's zone. Immutable.
/// </summary>
public sealed class ShopCalendar
{
    /// <summary>The first date that a plan may use.</summary>
    internal static readonly DateTime Earliest = new(1000, 1, 1);

    /// <summary>The last date that a plan may use, with room for any zone's offset.</summary>
    internal static readonly DateTime Latest = new(9999, 12, 1);

    private const long MaxZoneOffsetTicks = TimeSpan.TicksPerDay;

    private readonly TimeZoneRules? _zone;
    private readonly long _startTicks;

    /// <summary>Makes a calendar in which the machine always works.</summary>
    /// <param name="start">The date of time zero.</param>
    /// <param name="unit">The length of one unit of time. A day is 24 hours.</param>
    /// <exception cref="InvalidProblemException">The start is outside the years 1000 to 9999.</exception>
    public ShopCalendar(DateTime start, TimeSpan unit)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(unit, TimeSpan.Zero);
        if (!IsInRange(start))
        {
            throw new InvalidProblemException(CalendarMessages.CalendarStartOutOfRange(), field: nameof(Start));
        }

        Start = start;
        Unit = unit;
        _startTicks = start.Ticks;
    }

    /// <summary>The date of time zero.</summary>
    public DateTime Start { get; }

    /// <summary>The length of one unit of time.</summary>
    public TimeSpan Unit { get; }

    /// <summary>
    /// Weekly working hours, such as <c>Mon-Fri 08:00-12:00,13:00-17:00</c> or <c>Sun 22:00-06:00</c>. With none, all
    /// hours.
    /// </summary>
    /// <exception cref="InvalidProblemException">A text is malformed.</exception>
    public IReadOnlyList<string> Shifts
    {
        get;
        init
        {
            field = [.. value];
            Week = [.. field.SelectMany(ShiftPattern.Parse).Distinct().OrderBy(shift => shift.From)];
        }
    } = [];

    /// <summary>Holidays and planned downtime, each from its first moment until the machine works again.</summary>
    /// <exception cref="InvalidProblemException">A closure ends before it starts.</exception>
    public IReadOnlyList<(DateTime From, DateTime To)> Closed
    {
        get;
        init
        {
            ArgumentNullException.ThrowIfNull(value);
            field = [.. value];
            foreach ((DateTime from, DateTime to) in field)
            {
                RequireInOrder(from, to);
            }
        }
    } = [];

    /// <summary>
    /// An IANA zone such as <c>Europe/Berlin</c>, whose daylight-saving changes then count. With none, every day has
    /// 24 hours.
    /// </summary>
    /// <exception cref="InvalidProblemException">There is no such zone.</exception>
    public string? TimeZone
    {
        get;
        init
        {
            field = value;
            _zone = value is null ? null : new TimeZoneRules(value);
            _startTicks = ElapsedTicks(Start);
        }
    }

    /// <summary>The week's shifts, by the time of day at which they start.</summary>
    internal Shift[] Week { get; private init; } = [];

    /// <summary>The time of a date, for <see cref="Job.Due"/> and the like. It is negative before the start.</summary>
    public Rational TimeOf(DateTime date) => (Rational)(ElapsedTicks(date) - _startTicks) / Unit.Ticks;

    /// <summary>The date of a time, rounded up to a tenth of a microsecond.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The date is outside the years 1000 to 9999.</exception>
    public DateTime DateOf(Rational time)
    {
        if (!TryDateOf(time, out DateTime date))
        {
            throw new ArgumentOutOfRangeException(nameof(time), "The date is outside the years 1000 to 9999.");
        }

        return date;
    }

    /// <summary>A date for people to read, with seconds only where it has any.</summary>
    internal static string Write(DateTime date)
    {
        bool isWholeMinute = date.Ticks % TimeSpan.TicksPerMinute == 0;
        string format = isWholeMinute ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd HH:mm:ss";
        return date.ToString(format, CultureInfo.InvariantCulture);
    }

    internal bool TryDateOf(Rational time, out DateTime date)
    {
        Rational elapsed = (time * Unit.Ticks).Ceiling() + _startTicks;
        if (!elapsed.IsLong(out long ticks) || !IsInRangeInSomeZone(ticks))
        {
            date = default;
            return false;
        }

        date = _zone is null ? new DateTime(ticks) : _zone.Local(ticks);
        return true;
    }

    /// <summary>The wall-clock time of a moment that is known in UTC, or null without a zone.</summary>
    internal DateTime? FromUtc(DateTime utc) => _zone?.Local(utc.Ticks);

    private static bool IsInRange(DateTime date) => date >= Earliest && date <= Latest;

    private static bool IsInRangeInSomeZone(long ticks) =>
        ticks >= Earliest.Ticks - MaxZoneOffsetTicks && ticks <= Latest.Ticks + MaxZoneOffsetTicks;

    private static void RequireInOrder(DateTime from, DateTime to)
    {
        if (from > to)
        {
            throw new InvalidProblemException(
                CalendarMessages.ClosureEndsBeforeItStarts(from, to),
                field: nameof(Closed)
            );
        }
    }

    /// <summary>A date on a scale without clock changes: UTC where there is a zone, else the wall clock.</summary>
    private long ElapsedTicks(DateTime date) =>
        _zone is not null && IsInRange(date) ? _zone.UtcTicks(date) : date.Ticks;
}
