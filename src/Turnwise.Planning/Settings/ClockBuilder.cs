using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Cells;
using Turnwise.Planning.Lists;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Settings;

/// <summary>Settles the unit and the calendar, from the settings and from what the list's cells look like.</summary>
internal static class ClockBuilder
{
    public static Clock Build(SettingValues settings, Layout layout, List<ColumnForm> forms, List<Message> notices)
    {
        TimeUnit? unit = TimeUnit.Find(settings.One(Setting.Unit))
            ?? layout.UnitOf(Field.Duration)
            ?? (forms.Exists(form => form.HasSpelled && form.Field == Field.Duration) ? TimeUnit.Minute : null);
        bool dated =
            forms.Exists(form => form.HasDates)
            || settings.Has(Setting.Start)
            || settings.Has(Setting.Shifts)
            || settings.Has(Setting.Closed)
            || settings.Has(Setting.TimeZone);
        if (unit is null && (dated || forms.Exists(form => form.HasSpelled || form.Unit is not null)))
        {
            throw new InputException(
                $"{layout.Table.Name}: the plan has {(dated ? "dates" : "times with units")}, but nothing says what the durations are in. Add --unit hours, or seconds, minutes or days."
            )
            {
                Setting = Setting.Unit.Name,
            };
        }

        return new Clock(
            unit,
            dated
                ? Calendar(settings, unit!, forms.Find(form => form.Orders.Verdict is not null)?.DayFirst, notices)
                : null
        );
    }

    private static ShopCalendar Calendar(SettingValues settings, TimeUnit unit, bool? dayFirst, List<Message> notices)
    {
        dayFirst = settings.One(Setting.DateOrder) is { } order ? order == "dmy" : dayFirst;
        var zoned = new ShopCalendar(DateTime.UnixEpoch, TimeSpan.FromSeconds(unit.Seconds))
        {
            TimeZone = settings.One(Setting.TimeZone),
        };
        DateTime start;
        if (settings.One(Setting.Start) is { } text && !text.Equals("now", StringComparison.OrdinalIgnoreCase))
        {
            start = Date(text, Setting.Start, endOfDay: false)
                ?? throw settings.Refuse(
                    Setting.Start,
                    $"Expected a date such as \"2026-03-02 08:00\", but found {Quote(text)}."
                );
        }
        else
        {
            start = zoned.FromUtc(DateTime.UtcNow) ?? DateTime.Now;
            start = start.AddTicks(-(start.Ticks % TimeSpan.TicksPerMinute));
            notices.Add($"The plan starts now, at {ShopCalendar.Write(start)}. Set another time with --start.");
        }

        return new ShopCalendar(start, zoned.Unit)
        {
            TimeZone = zoned.TimeZone,
            Shifts = settings.All(Setting.Shifts),
            Closed = [.. settings.All(Setting.Closed).Select(Closure)],
        };

        // A date may hold slashes itself, so each one is tried as the divide.
        (DateTime From, DateTime To) Closure(string text)
        {
            for (int slash = text.Length; slash > 0 && text.Length < 200; slash = text.LastIndexOf('/', slash - 1))
            {
                if (
                    Date(text[..slash], Setting.Closed, endOfDay: false) is { } from
                    && Date(slash == text.Length ? text : text[(slash + 1)..], Setting.Closed, endOfDay: true) is { } to
                    && to != from
                )
                {
                    return (from, to);
                }
            }

            throw settings.Refuse(
                Setting.Closed,
                $"Expected a day such as 2026-04-03, or a stretch such as 2026-04-03/2026-04-06 or \"2026-04-03 10:00/2026-04-03 14:00\", but found {Quote(text)}."
            );
        }

        DateTime? Date(string text, Setting setting, bool endOfDay)
        {
            (bool dmy, bool mdy) = (
                DateText.TryRead(text.Trim(), true, out WrittenDate first),
                DateText.TryRead(text.Trim(), false, out WrittenDate second)
            );
            if (!dmy && !mdy)
            {
                return null;
            }

            WrittenDate date =
                !mdy || (dmy && (first == second || (dayFirst ?? DateText.IsDotted(text)))) ? first
                : !dmy || dayFirst == false ? second
                : throw settings.Refuse(
                    setting,
                    $"{Quote(text)} could have the day first or the month first. Write it as {first.Value:yyyy'-'MM'-'dd} or {second.Value:yyyy'-'MM'-'dd}, or give --date-order."
                );
            return new Clock(unit, zoned).Local(date, endOfDay)
                ?? throw settings.Refuse(
                    setting,
                    $"{Quote(text)} states its offset from UTC. Give the shop's own zone with --time-zone."
                );
        }
    }
}
