using System.Globalization;
using System.Text.RegularExpressions;

namespace Turnwise.Formats.Cells;

/// <summary>Reads dates in the usual written forms, whatever the computer's culture.</summary>
internal static partial class DateText
{
    private const int MinLength = 6;
    private const int MaxLength = 60;
    private const int FirstYear = 1000;
    private const int MonthsInYear = 12;
    private const int CenturyOfShortYears = 2000;
    private const int HoursInHalfDay = 12;
    private const int DigitsOfTicks = 7;

    /// <summary>The last day of all is no date, but a placeholder. It also has no end that could be held.</summary>
    private static readonly DateTime PlaceholderDay = DateTime.MaxValue.Date;

    /// <summary>A cheap first test, which spares a column of numbers the pattern.</summary>
    public static bool MayBe(ReadOnlySpan<char> text) =>
        text.Length is >= MinLength and <= MaxLength
        && text[1..].ContainsAnyExceptInRange('0', '9')
        && !Rational.TryParse(text, out _);

    /// <summary>Whether it is written like 2026-03-04, which is the same in both orders.</summary>
    public static bool StartsWithYear(ReadOnlySpan<char> text) =>
        text is [>= '1' and <= '9', _, >= '0' and <= '9', _, '-', ..];

    /// <summary>Whether it is written like 03.04.2026, which nobody writes month first.</summary>
    public static bool IsDotted(ReadOnlySpan<char> text) => text is [_, '.', ..] or [_, _, '.', ..];

    /// <param name="text">The cell.</param>
    /// <param name="order">How to read 03/04/2026. Forms that say which is which ignore it.</param>
    /// <param name="date">The date.</param>
    public static bool TryRead(ReadOnlySpan<char> text, DateOrder order, out WrittenDate date)
    {
        if (TryReadPlainIso(text, out date))
        {
            return true;
        }

        Match match = MatchOf(text);
        if (!match.Success || Day(match, order) is not { } day || day == PlaceholderDay)
        {
            return false;
        }

        if (TimeOfDay(match) is not { } time)
        {
            return false;
        }

        if (match.Groups["weekday"] is { Success: true } weekday && !DateNames.IsWeekday(weekday.ValueSpan))
        {
            return false;
        }

        date = new WrittenDate(day + time, HasTime: match.Groups["hour"].Success, Offset(match));
        return true;
    }

    /// <summary>Whether it is 31 December 9999, in any form and at any time.</summary>
    public static bool IsLastDay(ReadOnlySpan<char> text) =>
        text.Contains("9999", StringComparison.Ordinal)
        && MatchOf(text) is { Success: true } match
        && (Day(match, DateOrder.DayFirst) ?? Day(match, DateOrder.MonthFirst)) == PlaceholderDay;

    /// <summary>Reads a time with no day, such as 14:30 or 2:30 PM.</summary>
    public static bool TryReadTimeOfDay(ReadOnlySpan<char> text, out TimeSpan time)
    {
        var anyDay = new DateTime(CenturyOfShortYears, 1, 1);
        time = default;
        if (
            !text.ContainsAny(':', '：')
            || !TryRead($"{CenturyOfShortYears}-01-01 {text}", default, out WrittenDate date)
        )
        {
            return false;
        }

        time = date.Value - anyDay;
        return date.Offset is null;
    }

    /// <summary>A distance from UTC, as in +01:00.</summary>
    public static string WriteOffset(TimeSpan offset)
    {
        string sign = offset < TimeSpan.Zero ? "-" : "+";
        return sign + offset.ToString(@"hh\:mm", CultureInfo.InvariantCulture);
    }

    /// <summary>
    /// The commonest forms, many times as fast as by the pattern. What fails here may still match that.
    /// </summary>
    private static bool TryReadPlainIso(ReadOnlySpan<char> text, out WrittenDate date)
    {
        date = default;
        string? format = text.Length switch
        {
            _ when !StartsWithYear(text) => null,
            10 => "yyyy-MM-dd",
            16 => "yyyy-MM-dd HH:mm",
            19 => text[10] == 'T' ? "s" : "yyyy-MM-dd HH:mm:ss",
            _ => null,
        };
        if (
            format is null
            || !DateTime.TryParseExact(text, format, CultureInfo.InvariantCulture, default, out DateTime value)
            || value >= PlaceholderDay
        )
        {
            return false;
        }

        date = new WrittenDate(value, HasTime: text.Contains(':'), Offset: null);
        return true;
    }

    private static Match MatchOf(ReadOnlySpan<char> text)
    {
        if (text.Length > MaxLength)
        {
            return Match.Empty;
        }

        Span<char> narrow = stackalloc char[text.Length];
        WideCharacters.Narrow(text, narrow);
        return Pattern().Match(narrow.ToString());
    }

    /// <summary>Null where there is no such day.</summary>
    private static DateTime? Day(Match match, DateOrder order)
    {
        int year = Number(match, "year");
        if (match.Groups["year"].Length == 2)
        {
            year += CenturyOfShortYears;
        }

        int month;
        int day;
        if (match.Groups["first"].Success)
        {
            day = Number(match, order == DateOrder.DayFirst ? "first" : "second");
            month = Number(match, order == DateOrder.DayFirst ? "second" : "first");
        }
        else
        {
            Group name = match.Groups["name"];
            day = Number(match, "day");
            month = name.Success ? DateNames.Month(name.ValueSpan) : Number(match, "month");
        }

        if (year < FirstYear || month < 1 || month > MonthsInYear)
        {
            return null;
        }

        return day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new DateTime(year, month, day) : null;
    }

    /// <summary>Zero where none is written, and null where there is no such time. 24:00 is one.</summary>
    private static TimeSpan? TimeOfDay(Match match)
    {
        int minute = Number(match, "minute");
        int second = Number(match, "sec");
        if (Hour(match) is not int hour || minute >= TimeSpan.MinutesPerHour || second >= TimeSpan.SecondsPerMinute)
        {
            return null;
        }

        var time = new TimeSpan(hour, minute, second);
        if (time.Ticks > TimeSpan.TicksPerDay)
        {
            return null;
        }

        string ticks = match.Groups["fraction"].Value.PadRight(DigitsOfTicks, '0')[..DigitsOfTicks];
        return time + TimeSpan.FromTicks(long.Parse(ticks, CultureInfo.InvariantCulture));
    }

    /// <summary>The hour on a 24-hour clock. Null for the likes of 13 pm.</summary>
    private static int? Hour(Match match)
    {
        int hour = Number(match, "hour");
        Group half = match.Groups["half"];
        if (!half.Success)
        {
            return hour;
        }

        if (hour is < 1 or > HoursInHalfDay)
        {
            return null;
        }

        int hourInHalf = hour % HoursInHalfDay;
        bool isAfternoon = half.Value[0] is 'p' or 'P' || half.Value is "下午" or "午後" or "오후";
        return isAfternoon ? hourInHalf + HoursInHalfDay : hourInHalf;
    }

    private static TimeSpan? Offset(Match match)
    {
        Group zone = match.Groups["zone"];
        if (!zone.Success)
        {
            return null;
        }

        var distance = new TimeSpan(Number(match, "zoneHour"), Number(match, "zoneMinute"), 0);
        return zone.ValueSpan.Contains('-') ? -distance : distance;
    }

    /// <summary>Zero for a part that is not written.</summary>
    private static int Number(Match match, string part)
    {
        Group group = match.Groups[part];
        return group.Success ? int.Parse(group.ValueSpan, CultureInfo.InvariantCulture) : 0;
    }

    // Perhaps a weekday; the day in one of six forms; then perhaps a time, and after it perhaps a zone.
    [GeneratedRegex(
        """
            ^ (?: (?<weekday>\p{L}{2,}(?:-feira)?) \.? ,? \s+ )??
            (?: (?<year>[0-9]{4}) \s* [-/.年년] \s* (?: (?<month>[0-9]{1,2}) | (?<name>\p{L}{3,10}) )
                  \s* [-/.月월] \s* (?<day>[0-9]{1,2}) (?: \s* [日号일] | \. )?
              | (?<year>[0-9]{4}) (?<month>[01][0-9]) (?<day>[0-9]{2})
                  (?: (?<hour>[0-9]{2}) (?<minute>[0-9]{2}) (?<sec>[0-9]{2})? $ )?
              | (?<first>[0-9]{1,2}) (?<second>[0-9]{2}) (?<year>20[0-9]{2})
              | (?<first>[0-9]{1,2}) [-/.] \s? (?<second>[0-9]{1,2}) [-/.] \s? (?<year>[0-9]{4}|[0-9]{2})
              | (?<day>[0-9]{1,2}) (?:st|nd|rd|th|er|[.º°])? [-/\s]* (?:de\s+)? (?<name>\p{L}{3,10}) \.?
                  [-/,\s]* (?:del?\s+)? (?<year>[0-9]{4}|[0-9]{2})
              | (?<name>\p{L}{3,10}) \.? [-/\s]* (?<day>[0-9]{1,2}) (?:st|nd|rd|th)?
                  [-/,\s]+ (?<year>[0-9]{4}|[0-9]{2}) )
            (?: \s* (?: г\.? | года | \( [月火水木金土日월화수목금토일] \) | (?:星期|周) [一二三四五六日天] ) )?
            (?: (?: T | ,? \s+ (?: (?:at|um|à|às|alle|ore|a\slas?|в) \s+ )? | (?<=[日号일]) )
                (?<half>[上下]午|午[前後]|오[전후])? \s* (?<hour>[0-9]{1,2})
                (?: (?: [:.h] | [时点時시] \s? ) (?<minute>[0-9]{2}) [分분]?
                    (?: : (?<sec>[0-9]{2}) (?: [.,] (?<fraction>[0-9]{1,9}) )? )?
                  | [时点時시]
                  | (?=\s*[ap]\.?m) )
                \s* (?: (?<half>[ap]) \.? \s? m \.? | uhr )?
                \s* (?: (?<open>\()? (?<zone> Z
                  | (?:UTC|GMT)? [-+] (?<zoneHour>[01][0-9]) (?: :? (?<zoneMinute>[0-5][0-9]) )?
                  | (?:UTC|GMT) [-+] (?<zoneHour>[0-9]) (?: : (?<zoneMinute>[0-5][0-9]) )?
                  | UTC | GMT ) (?(open)\)) )? )? $
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Pattern();
}
