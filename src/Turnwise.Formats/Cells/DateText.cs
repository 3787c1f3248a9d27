using System.Globalization;
using System.Text.RegularExpressions;

namespace Turnwise.Formats.Cells;

/// <summary>Reads dates in the usual written forms, whatever the computer's culture.</summary>
internal static partial class DateText
{
    private const int MinLength = 6;
    private const int MaxLength = 60;
    private const int FirstYear = 1000;
    private const int LastYear = 9998;
    private const int CenturyOfShortYears = 2000;
    private const int HoursInHalfDay = 12;
    private const int DigitsOfTicks = 7;

    private static readonly string[][] MonthNames =
    [
        ["january", "januar"],
        ["february", "februar"],
        ["march", "märz", "mrz"],
        ["april"],
        ["may", "mai"],
        ["june", "juni"],
        ["july", "juli"],
        ["august"],
        ["september"],
        ["october", "oktober"],
        ["november"],
        ["december", "dezember"],
    ];

    /// <summary>A cheap first test, which spares a column of numbers the pattern.</summary>
    public static bool MayBe(ReadOnlySpan<char> text) =>
        text.Length is >= MinLength and <= MaxLength
        && text[1..].ContainsAnyExceptInRange('0', '9')
        && !Rational.TryParse(text, out _);

    /// <summary>Whether it is written like 03.04.2026, which nobody writes month first.</summary>
    public static bool IsDotted(ReadOnlySpan<char> text) => text is [_, '.', ..] or [_, _, '.', ..];

    /// <param name="text">The cell.</param>
    /// <param name="order">How to read 03/04/2026. Forms that say which is which ignore it.</param>
    /// <param name="date">The date.</param>
    public static bool TryRead(ReadOnlySpan<char> text, DateOrder order, out WrittenDate date)
    {
        date = default;
        if (text.Length > MaxLength)
        {
            return false;
        }

        Span<char> narrow = stackalloc char[text.Length];
        WideCharacters.Narrow(text, narrow);
        Match match = Pattern().Match(narrow.ToString());
        if (!match.Success || Day(match, order) is not { } day || TimeOfDay(match) is not { } time)
        {
            return false;
        }

        date = new WrittenDate(day + time, HasTime: match.Groups["hour"].Success, Offset(match));
        return true;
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
            month = name.Success ? MonthStartingWith(name.Value) : Number(match, "month");
        }

        if (year is < FirstYear or > LastYear || month < 1 || month > MonthNames.Length)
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
        bool isAfternoon = half.Value[0] is 'p' or 'P' or '下';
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

    /// <summary>From 1 to 12, or 0 if no month's name starts so.</summary>
    private static int MonthStartingWith(string start)
    {
        int index = Array.FindIndex(MonthNames, names => names.Any(StartsSo));
        return index + 1;

        bool StartsSo(string name) => name.StartsWith(start, StringComparison.OrdinalIgnoreCase);
    }

    // A weekday, which is ignored; the day in one of five forms; then perhaps a time, and after it perhaps a zone.
    [GeneratedRegex(
        """
            ^ (?: (?:mon|tue|wed|thu|fri|sat|sun)[a-z]* \.? ,? \s+ )?
            (?: (?<year>[0-9]{4}) \s* [-/.年] \s* (?: (?<month>[0-9]{1,2}) | (?<name>[a-zä]{3,9}) )
                  \s* [-/.月] \s* (?<day>[0-9]{1,2}) \s* [日号]?
              | (?<year>[0-9]{4}) (?<month>[0-9]{2}) (?<day>[0-9]{2})
              | (?<first>[0-9]{1,2}) [-/.] \s? (?<second>[0-9]{1,2}) [-/.] \s? (?<year>[0-9]{4}|[0-9]{2})
              | (?<day>[0-9]{1,2}) (?:st|nd|rd|th|\.)? [-/\s]* (?<name>[a-zä]{3,9}) \.?
                  [-/,\s]* (?<year>[0-9]{4}|[0-9]{2})
              | (?<name>[a-zä]{3,9}) \.? [-/\s]* (?<day>[0-9]{1,2}) (?:st|nd|rd|th)?
                  [-/,\s]+ (?<year>[0-9]{4}|[0-9]{2}) )
            (?: (?: T | ,? \s+ (?:at\s+)? | (?<=[日号]) ) (?<half>[上下]午)? \s* (?<hour>[0-9]{1,2})
                (?: [:.h时点] (?<minute>[0-9]{2}) 分? (?: : (?<sec>[0-9]{2}) (?: [.,] (?<fraction>[0-9]{1,9}) )? )?
                  | [时点]
                  | (?=\s*[ap]\.?m) )
                \s* (?: (?<half>[ap]) \.? m \.? | uhr )?
                \s* (?<zone> Z
                  | (?:UTC|GMT)? [-+] (?<zoneHour>[01][0-9]) (?: :? (?<zoneMinute>[0-5][0-9]) )?
                  | UTC | GMT )? )? $
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Pattern();
}
