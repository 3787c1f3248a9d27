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

    /// <summary>The last date that a plan may use.</summary>
    internal static readonly DateTime Latest = new(9999, 12, 31, 23, 59, 59);

    private const long MaxZoneOffsetTicks = TimeSpan.TicksPerDay;

    private readonly TimeZoneRules? _zone;
    private readonly long _startTicks;
    private readonly (DateTime From, DateTime To)[] _closed = [];

    /// <summary>Makes a calendar in which the machine always works.</summary>
    /// <param name="start">The date of time zero.</param>
    /// <param name="unit">The length of one unit of time. A day is 24 hours.</param>
    /// <exception cref="InvalidProblemException">The start is outside the years 1000 to 9999.</exception>
    public ShopCalendar(DateTime start, TimeSpan unit)
        : this(new WallTime(start), unit) { }

    internal ShopCalendar(WallTime start, TimeSpan unit)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(unit, TimeSpan.Zero);
        if (!IsInRange(start.Date))
        {
            throw new InvalidProblemException(CalendarMessages.CalendarStartOutOfRange(), field: nameof(Start));
        }

        WallStart = start;
        Unit = unit;
        _startTicks = start.Date.Ticks;
    }

    /// <summary>The date of time zero.</summary>
    public DateTime Start => WallStart.Date;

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
        get => _closed;
        init
        {
            ArgumentNullException.ThrowIfNull(value);
            ClosedPeriods = [.. value.Select(ClosedPeriod.Of)];
        }
    }

    /// <summary>
    /// A zone such as <c>Europe/Berlin</c>, <c>W. Europe Standard Time</c> or <c>UTC+8</c>, whose daylight-saving
    /// changes then count. With none, every day has 24 hours. A date that occurs twice is the first, and one that is
    /// skipped is the moment at which the clock jumps.
    /// </summary>
    /// <exception cref="InvalidProblemException">There is no such zone.</exception>
    public string? TimeZone
    {
        get;
        init
        {
            field = value;
            _zone = value is null ? null : new TimeZoneRules(value);
            _startTicks = ElapsedTicks(WallStart);
        }
    }

    internal WallTime WallStart { get; }

    /// <summary><see cref="Closed"/>, with the pass of each time in a repeated hour.</summary>
    internal IReadOnlyList<ClosedPeriod> ClosedPeriods
    {
        get;
        init
        {
            field = [.. value];
            foreach (ClosedPeriod period in field)
            {
                RequireInOrder(period);
            }

            _closed = [.. field.Select(period => period.Dates)];
        }
    } = [];

    /// <summary>The week's shifts, by the time of day at which they start.</summary>
    internal Shift[] Week { get; private init; } = [];

    /// <summary>The time of a date, for <see cref="Job.Due"/> and the like. It is negative before the start.</summary>
    public Rational TimeOf(DateTime date) => TimeOf(new WallTime(date));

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

    /// <summary>A calendar with the same dates and other hours. Null keeps this one's.</summary>
    internal ShopCalendar WithHours(IReadOnlyList<string>? shifts, IReadOnlyList<ClosedPeriod>? closedPeriods) =>
        new(WallStart, Unit)
        {
            TimeZone = TimeZone,
            Shifts = shifts ?? Shifts,
            ClosedPeriods = closedPeriods ?? ClosedPeriods,
        };

    internal Rational TimeOf(WallTime time) => (Rational)(ElapsedTicks(time) - _startTicks) / Unit.Ticks;

    internal bool TryDateOf(Rational time, out DateTime date)
    {
        WallTime? wallTime = WallTimeOf(time);
        date = wallTime?.Date ?? default;
        return wallTime is not null;
    }

    /// <summary>Null outside the calendar's years.</summary>
    internal WallTime? WallTimeOf(Rational time)
    {
        Rational elapsed = (time * Unit.Ticks).Ceiling() + _startTicks;
        if (!elapsed.IsLong(out long ticks) || !IsInRangeInSomeZone(ticks))
        {
            return null;
        }

        if (_zone is not null)
        {
            return _zone.Local(ticks);
        }

        return ticks <= Latest.Ticks ? new WallTime(new DateTime(ticks)) : null;
    }

    /// <summary>Those that begin within so long of the start, before it or after.</summary>
    internal IEnumerable<RepeatedHour> RepeatedHours(TimeSpan reach)
    {
        long from = Math.Max(_startTicks - reach.Ticks, Earliest.Ticks);
        long to = Math.Min(_startTicks + reach.Ticks, Latest.Ticks);
        return _zone?.RepeatedHours(from, to) ?? [];
    }

    /// <summary>The wall-clock time of a moment that is known in UTC, up to the last. Null without a zone.</summary>
    internal WallTime? FromUtc(DateTime utc) => _zone is null ? null : _zone.Local(utc.Ticks) ?? new WallTime(Latest);

    private static bool IsInRange(DateTime date) => date >= Earliest && date <= Latest;

    private static bool IsInRangeInSomeZone(long ticks) =>
        ticks >= Earliest.Ticks - MaxZoneOffsetTicks && ticks <= Latest.Ticks + MaxZoneOffsetTicks;

    private static void RequireInOrder(ClosedPeriod period)
    {
        if (period.From.IsAfter(period.To))
        {
            throw new InvalidProblemException(
                CalendarMessages.ClosureEndsBeforeItStarts(period.From.Date, period.To.Date),
                field: nameof(Closed)
            );
        }
    }

    /// <summary>A date on a scale without clock changes: UTC where there is a zone, else the wall clock.</summary>
    private long ElapsedTicks(WallTime time) =>
        _zone is not null && IsInRange(time.Date) ? _zone.UtcTicks(time) : time.Date.Ticks;
}
