using Turnwise.Formats.Cells;
using Turnwise.Formats.Output;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Views;

/// <summary>What the times of a view mean. A list of plain numbers has neither a unit nor dates.</summary>
internal sealed class TimeScale(TimeUnit? unit, ShopCalendar? calendar)
{
    private static readonly TimeSpan ReachOfRepeatedHours = TimeSpan.FromDays(10 * 366);

    public TimeUnit? Unit => unit;

    public bool HasDates => calendar is not null;

    public string? TimeZone => calendar?.TimeZone;

    /// <summary>The date of time zero.</summary>
    public DateTime? Start => calendar?.Start;

    /// <summary>Those of the ten years before and after the start.</summary>
    public IReadOnlyList<RepeatedHourView> RepeatedHours =>
        field ??= [
            .. (calendar?.RepeatedHours(ReachOfRepeatedHours) ?? []).Select(hour => new RepeatedHourView(
                hour.From,
                hour.FirstOffset,
                hour.SecondOffset
            )),
        ];

    /// <summary>The distance from UTC of a time that the shop's clock shows twice. Null for any other.</summary>
    public TimeSpan? OffsetIfRepeated(Rational time) =>
        calendar?.TimeZone is null ? null : calendar.WallTimeOf(time)?.Offset;

    /// <summary>The date of a time for programs, where <see cref="DateOf"/> gives one.</summary>
    public string? IsoDateOf(Rational time) => calendar?.WallTimeOf(time) is { } date ? Clock.Iso(date) : null;

    /// <summary>Null where the plan has no dates, or the time lies beyond the calendar's years.</summary>
    public DateTime? DateOf(Rational time) =>
        calendar is not null && calendar.TryDateOf(time, out DateTime date) ? date : null;

    /// <summary>
    /// Null unless the time is a midnight. A job that is due on Tuesday is due at its end, which is not Wednesday to a
    /// planner.
    /// </summary>
    public DateTime? DayEndingAt(Rational time) =>
        DateOf(time) is { TimeOfDay.Ticks: 0 } midnight ? midnight.AddDays(-1) : null;

    /// <summary>A moment for a sentence: its date where it has one, and otherwise its number.</summary>
    public string Moment(Rational time) =>
        DateOf(time) is { } date ? ShopCalendar.Write(date) : DisplayText.Brief(time);

    /// <summary>A length of time in the list's unit, as "7.5 h", or as a bare number where there is none.</summary>
    public string Length(Rational length) =>
        unit is null ? DisplayText.Brief(length) : $"{DisplayText.Brief(length)} {unit.Symbol}";

    /// <summary>A delay of zero or more, in days and hours where the plan has dates.</summary>
    public string Delay(Rational delay) =>
        HasDates && unit is not null && (delay * unit.Seconds).Ceiling().IsLong(out long seconds)
            ? DelayText.Of(seconds)
            : Length(delay);
}
