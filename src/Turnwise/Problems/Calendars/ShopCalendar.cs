using System.Globalization;
using Turnwise.Machine;

namespace Turnwise;

/// <summary>
/// Ties a problem's times to dates, and says when the machine works. Jobs, changeovers and maintenance pause outside
/// working hours and resume; lateness is clock time. Dates are wall-clock times, whatever their
/// <see cref="DateTime.Kind"/> and the computer's zone. Immutable.
/// </summary>
public sealed class ShopCalendar
{
    /// <summary>The dates that a plan may use, with room for any zone's offset.</summary>
    internal static readonly DateTime Earliest = new(1000, 1, 1),
        Latest = new(9999, 12, 1);

    private readonly TimeZoneRules? _zone;
    private readonly long _startTicks;

    /// <summary>Makes a calendar in which the machine always works.</summary>
    /// <param name="start">The date of time zero.</param>
    /// <param name="unit">The length of one unit of time. A day is 24 hours.</param>
    /// <exception cref="InvalidProblemException">The start is outside the years 1000 to 9999.</exception>
    public ShopCalendar(DateTime start, TimeSpan unit)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(unit, TimeSpan.Zero);
        (Start, Unit, _startTicks) = (start, unit, start.Ticks);
        if (start < Earliest || start > Latest)
        {
            throw new InvalidProblemException("The start must be in the years 1000 to 9999.", field: nameof(Start));
        }
    }

    /// <summary>The date of time zero.</summary>
    public DateTime Start { get; }

    /// <summary>The length of one unit of time.</summary>
    public TimeSpan Unit { get; }

    /// <summary>Weekly working hours, such as <c>Mon-Fri 08:00-12:00,13:00-17:00</c> or <c>Sun 22:00-06:00</c>. With none, all hours.</summary>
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
        init =>
            field = [
                .. value.Select(closure =>
                    closure.From <= closure.To
                        ? closure
                        : throw new InvalidProblemException(
                            $"The closure from {Write(closure.From)} to {Write(closure.To)} ends before it starts.",
                            field: nameof(Closed)
                        )
                ),
            ];
    } = [];

    /// <summary>An IANA zone such as <c>Europe/Berlin</c>, whose daylight-saving changes then count. With none, every day has 24 hours.</summary>
    /// <exception cref="InvalidProblemException">There is no such zone.</exception>
    public string? TimeZone
    {
        get;
        init
        {
            field = value;
            _zone = value is null ? null : new TimeZoneRules(value);
            _startTicks = Ticks(Start);
        }
    }

    internal Shift[] Week { get; private init; } = [];

    /// <summary>The time of a date, for <see cref="Job.Due"/> and the like. It is negative before the start.</summary>
    public Rational TimeOf(DateTime date) => (Rational)(Ticks(date) - _startTicks) / Unit.Ticks;

    /// <summary>The date of a time, rounded up to a tenth of a microsecond.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The date is outside the years 1000 to 9999.</exception>
    public DateTime DateOf(Rational time) =>
        TryDateOf(time, out DateTime date)
            ? date
            : throw new ArgumentOutOfRangeException(nameof(time), "The date is outside the years 1000 to 9999.");

    internal bool TryDateOf(Rational time, out DateTime date)
    {
        bool fits =
            ((time * Unit.Ticks).Ceiling() + _startTicks).IsLong(out long ticks)
            && ticks >= Earliest.Ticks - TimeSpan.TicksPerDay
            && ticks <= Latest.Ticks + TimeSpan.TicksPerDay;
        date = !fits ? default : _zone?.Local(ticks) ?? new DateTime(ticks);
        return fits;
    }

    /// <summary>The wall-clock time of a moment that is known in UTC, or null without a zone.</summary>
    internal DateTime? FromUtc(DateTime utc) => _zone?.Local(utc.Ticks);

    /// <summary>A date for people to read.</summary>
    internal static string Write(DateTime date) =>
        date.ToString(
            date.Ticks % TimeSpan.TicksPerMinute == 0 ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd HH:mm:ss",
            CultureInfo.InvariantCulture
        );

    private long Ticks(DateTime date) =>
        _zone is null || date < Earliest || date > Latest ? date.Ticks : _zone.UtcTicks(date);
}
