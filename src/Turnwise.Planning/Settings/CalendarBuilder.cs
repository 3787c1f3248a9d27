using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Problems.Calendars;

namespace Turnwise.Planning.Settings;

/// <summary>Makes the shop's calendar from the start, the shifts, the closures and the time zone.</summary>
internal sealed class CalendarBuilder
{
    /// <summary>The start of a plan that begins whenever it is made.</summary>
    public const string Now = "now";

    private const int MaxClosureLength = 200;

    private static readonly Setting[] CalendarSettings =
    [
        Setting.Start,
        Setting.Shifts,
        Setting.Closed,
        Setting.TimeZone,
    ];

    private readonly SettingValues _settings;
    private readonly DateOrder? _dateOrder;

    // Only the unit and the zone, which are needed to read the start itself.
    private readonly ShopCalendar _zone;

    /// <param name="settings">The settings.</param>
    /// <param name="unit">The problem's unit.</param>
    /// <param name="listDateOrder">The order that the job list's own dates are known to have, if any.</param>
    public CalendarBuilder(SettingValues settings, TimeUnit unit, DateOrder? listDateOrder)
    {
        _settings = settings;
        _dateOrder = settings.StatedDateOrder ?? listDateOrder;
        _zone = new ShopCalendar(DateTime.UnixEpoch, TimeSpan.FromSeconds(unit.Seconds))
        {
            TimeZone = settings.One(Setting.TimeZone),
        };
    }

    public static bool IsCalledFor(SettingValues settings) =>
        settings.ShopAndMachines.Any(own => CalendarSettings.Any(own.Has));

    public static bool StartsNow(SettingValues settings) =>
        settings.One(Setting.Start)?.Equals(Now, StringComparison.OrdinalIgnoreCase) ?? true;

    public ShopCalendar Build(NoticeList notices) => Build(Start(notices));

    public ShopCalendar Build(WallTime start) =>
        new(start, _zone.Unit)
        {
            TimeZone = _zone.TimeZone,
            Shifts = _settings.All(Setting.Shifts),
            ClosedPeriods = [.. _settings.All(Setting.Closed).Select(Closure)],
        };

    private WallTime Start(NoticeList notices)
    {
        if (StartsNow(_settings) || _settings.One(Setting.Start) is not { } text)
        {
            WallTime now = _zone.FromUtc(DateTime.UtcNow) ?? new WallTime(DateTime.Now);
            DateTime thisMinute = now.Date.AddTicks(-(now.Date.Ticks % TimeSpan.TicksPerMinute));
            notices.Add(SettingMessages.PlanStartsNow(thisMinute));
            return now with { Date = thisMinute };
        }

        return ReadDate(text, Setting.Start, BareDate.StartOfDay)
            ?? throw _settings.Refuse(Setting.Start, SettingMessages.NotAStartDate(text));
    }

    /// <summary>Reads one day, or FROM/TO.</summary>
    private ClosedPeriod Closure(string text)
    {
        if (text.Length < MaxClosureLength)
        {
            if (ReadStretch(text, text) is { } day)
            {
                return day;
            }

            // A date may hold slashes itself, so each one is tried as the divide.
            for (int slash = text.LastIndexOf('/'); slash > 0; slash = text.LastIndexOf('/', slash - 1))
            {
                if (ReadStretch(text[..slash], text[(slash + 1)..]) is { } stretch)
                {
                    return stretch;
                }
            }
        }

        throw _settings.Refuse(Setting.Closed, SettingMessages.NotAClosure(text));
    }

    private ClosedPeriod? ReadStretch(string fromText, string toText)
    {
        if (ReadDate(fromText, Setting.Closed, BareDate.StartOfDay) is not { } from)
        {
            return null;
        }

        if (ReadDate(toText, Setting.Closed, BareDate.EndOfDay) is not { } to || to == from)
        {
            return null;
        }

        // An end with no offset is in the first pass of a repeated hour, and the start may be in the second.
        bool endsInEarlierPass = !from.IsAfter(to) && _zone.TimeOf(to) < _zone.TimeOf(from);
        return endsInEarlierPass ? null : new ClosedPeriod(from, to);
    }

    /// <summary>Null for text that is no date.</summary>
    private WallTime? ReadDate(string text, Setting setting, BareDate bareDate)
    {
        if (ReadInEitherOrder(text, setting) is not { } date)
        {
            return null;
        }

        return ShopTime.Of(date, bareDate, _zone)
            ?? throw _settings.Refuse(setting, SettingMessages.OffsetNeedsTimeZone(text));
    }

    private WrittenDate? ReadInEitherOrder(string text, Setting setting)
    {
        bool fitsDayFirst = DateText.TryRead(text.Trim(), DateOrder.DayFirst, out WrittenDate dayFirst);
        bool fitsMonthFirst = DateText.TryRead(text.Trim(), DateOrder.MonthFirst, out WrittenDate monthFirst);
        if (!fitsDayFirst)
        {
            return fitsMonthFirst ? monthFirst : null;
        }

        if (!fitsMonthFirst || dayFirst == monthFirst)
        {
            return dayFirst;
        }

        if (_dateOrder is { } order)
        {
            return order == DateOrder.DayFirst ? dayFirst : monthFirst;
        }

        if (DateText.IsDotted(text))
        {
            return dayFirst;
        }

        throw _settings.Refuse(setting, SettingMessages.AmbiguousDateSetting(text, dayFirst.Value, monthFirst.Value));
    }
}
