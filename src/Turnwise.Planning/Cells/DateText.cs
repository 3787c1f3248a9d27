using System.Globalization;
using System.Text.RegularExpressions;

namespace Turnwise.Planning.Cells;

/// <summary>A date as it was written.</summary>
/// <param name="Value">Midnight where it has no time.</param>
/// <param name="HasTime">Whether a time of day was given.</param>
/// <param name="Offset">Its distance from UTC, if it states one.</param>
internal readonly record struct WrittenDate(DateTime Value, bool HasTime, TimeSpan? Offset);

/// <summary>Reads dates in the usual written forms, whatever the computer's culture.</summary>
internal static partial class DateText
{
    private static readonly string[][] Months =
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

    /// <summary>A cheap first test, so that a list of numbers never loads the pattern.</summary>
    public static bool MayBe(ReadOnlySpan<char> text) =>
        text.Length is >= 6 and <= 60
        && text[1..].ContainsAnyExceptInRange('0', '9')
        && !Rational.TryParse(text, out _);

    /// <param name="text">The cell.</param>
    /// <param name="dayFirst">How to read 03/04/2026. Forms that say which is which ignore it.</param>
    /// <param name="date">The date.</param>
    public static bool TryRead(ReadOnlySpan<char> text, bool dayFirst, out WrittenDate date)
    {
        date = default;
        Match match =
            text.Length > 60 ? Match.Empty : Pattern().Match(string.Concat(text.ToArray().Select(NumberText.Narrow)));
        if (!match.Success)
        {
            return false;
        }

        (int year, int month, int day) = (
            Part("year"),
            match.Groups["name"].Success ? Month(match.Groups["name"].Value) : Part("month"),
            Part("day")
        );
        if (match.Groups["first"].Success)
        {
            (day, month) = dayFirst ? (Part("first"), Part("second")) : (Part("second"), Part("first"));
        }

        year += match.Groups["year"].Length == 2 ? 2000 : 0;
        (int hour, int minute, int second) = (Part("hour"), Part("minute"), Part("sec"));
        if (match.Groups["half"].Success)
        {
            hour = hour is < 1 or > 12
                ? 99
                : (hour % 12) + (match.Groups["half"].Value[0] is 'p' or 'P' or '下' ? 12 : 0);
        }

        if (
            year is < 1000 or > 9998
            || month is < 1 or > 12
            || day < 1
            || day > DateTime.DaysInMonth(year, month)
            || minute > 59
            || second > 59
            || (hour * 3600) + (minute * 60) + second > 86_400
        )
        {
            return false;
        }

        long fraction = long.Parse(match.Groups["fraction"].Value.PadRight(7, '0')[..7], CultureInfo.InvariantCulture);
        TimeSpan? offset = match.Groups["zone"].Success
            ? new TimeSpan(Part("zoneHour"), Part("zoneMinute"), 0)
                * (match.Groups["zone"].Value.Contains('-', StringComparison.Ordinal) ? -1 : 1)
            : null;
        date = new(
            new DateTime(year, month, day) + new TimeSpan(hour, minute, second) + TimeSpan.FromTicks(fraction),
            match.Groups["hour"].Success,
            offset
        );
        return true;

        int Part(string name) =>
            match.Groups[name].Success ? int.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture) : 0;
    }

    /// <summary>Whether it is written like 03.04.2026, which nobody writes month first.</summary>
    public static bool IsDotted(ReadOnlySpan<char> text) => text is [_, '.', ..] or [_, _, '.', ..];

    private static int Month(string name) =>
        Array.FindIndex(Months, names =>
            Array.Exists(names, known => known.StartsWith(name, StringComparison.OrdinalIgnoreCase))
        ) + 1;

    [GeneratedRegex(
        """
            ^ (?: (?:mon|tue|wed|thu|fri|sat|sun)[a-z]* \.? ,? \s+ )?
            (?: (?<year>[0-9]{4}) \s* [-/.年] \s* (?: (?<month>[0-9]{1,2}) | (?<name>[a-zä]{3,9}) ) \s* [-/.月] \s* (?<day>[0-9]{1,2}) \s* [日号]?
              | (?<year>[0-9]{4}) (?<month>[0-9]{2}) (?<day>[0-9]{2})
              | (?<first>[0-9]{1,2}) [-/.] \s? (?<second>[0-9]{1,2}) [-/.] \s? (?<year>[0-9]{4}|[0-9]{2})
              | (?<day>[0-9]{1,2}) (?:st|nd|rd|th|\.)? [-/\s]* (?<name>[a-zä]{3,9}) \.? [-/,\s]* (?<year>[0-9]{4}|[0-9]{2})
              | (?<name>[a-zä]{3,9}) \.? [-/\s]* (?<day>[0-9]{1,2}) (?:st|nd|rd|th)? [-/,\s]+ (?<year>[0-9]{4}|[0-9]{2}) )
            (?: (?: T | ,? \s+ (?:at\s+)? | (?<=[日号]) ) (?<half>[上下]午)? \s* (?<hour>[0-9]{1,2})
                (?: [:.h时点] (?<minute>[0-9]{2}) 分? (?: : (?<sec>[0-9]{2}) (?: [.,] (?<fraction>[0-9]{1,9}) )? )? | [时点] | (?=\s*[ap]\.?m) )
                \s* (?: (?<half>[ap]) \.? m \.? | uhr )?
                \s* (?<zone> Z | (?:UTC|GMT)? [-+] (?<zoneHour>[01][0-9]) (?: :? (?<zoneMinute>[0-5][0-9]) )? | UTC | GMT )? )? $
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Pattern();
}
