using System.Globalization;
using System.Text.RegularExpressions;
using Turnwise.Formats.Cells;

namespace Turnwise.Formats.Tables;

/// <summary>A spreadsheet's number format. It writes a cell's value as text that cannot be misread.</summary>
internal sealed partial class CellFormat
{
    // A double holds every whole number up to a little more than this.
    private const double MaxExactWhole = 9e15;

    // A number may be a length as well as a time.
    private const string Metres = "m";

    private readonly TimeUnit? _unit;
    private readonly string? _codeFormat;

    public CellFormat(string format)
    {
        string forPositive = FirstSection().Match(format).Value;
        string placeholders = Literals().Replace(format, "");
        ShowsDay = placeholders.AsSpan().ContainsAny("dDyY");
        ShowsHour = placeholders.AsSpan().ContainsAny("hH");
        ShowsClock = placeholders.Contains(':');

        // A comma after the digits shows the number divided by a thousand.
        bool isScaled = placeholders.TrimEnd().EndsWith(',') || placeholders.Contains('%');
        _unit = isScaled ? null : UnitIn(forPositive);
        _codeFormat = _unit is null && IsCode(forPositive) ? forPositive : null;
    }

    public bool ShowsDay { get; }

    public bool ShowsClock { get; }

    private bool ShowsHour { get; }

    /// <summary>Writes h:mm:ss, to the millisecond.</summary>
    public static CellValue Write(TimeSpan duration)
    {
        string sign = duration < TimeSpan.Zero ? "-" : "";
        long milliseconds = (long)Math.Round(Math.Abs(duration.TotalMilliseconds));
        long hours = milliseconds / TimeSpan.MillisecondsPerHour;
        long minutes = milliseconds % TimeSpan.MillisecondsPerHour / TimeSpan.MillisecondsPerMinute;
        decimal seconds = (decimal)(milliseconds % TimeSpan.MillisecondsPerMinute) / TimeSpan.MillisecondsPerSecond;
        return new CellValue(
            string.Create(CultureInfo.InvariantCulture, $"{sign}{hours}:{minutes:00}:{seconds:00.###}")
        );
    }

    public CellValue Write(DateTime date)
    {
        // A time of day comes as a date just after the workbook's day zero.
        if (date.Year <= 1904 && !ShowsDay)
        {
            return Write(date - DayZero(date));
        }

        // A formula that looks up a blank date gives zero.
        if (date == DayZero(date))
        {
            return CellValue.Blank;
        }

        DateTime rounded = RoundToSecond(date);
        bool hasTime = rounded.TimeOfDay != TimeSpan.Zero || ShowsHour;
        string text = hasTime
            ? ShopCalendar.Write(rounded)
            : rounded.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        return new CellValue(text, CellKind.Date);
    }

    public CellValue Write(double number)
    {
        // An id shown as 007 or PO-0007 is stored as 7.
        bool isExactWhole = double.IsInteger(number) && Math.Abs(number) < MaxExactWhole;
        if (_codeFormat is not null && isExactWhole)
        {
            long whole = (long)number;
            return new CellValue(whole.ToString(_codeFormat, CultureInfo.InvariantCulture), StoredNumber: whole);
        }

        // Excel keeps 15 digits; the rest is the noise of binary fractions.
        string digits = number.ToString(isExactWhole ? "F0" : "G15", CultureInfo.InvariantCulture);
        bool hasUnit = _unit is not null && double.IsFinite(number);
        return new CellValue(hasUnit ? $"{Rational.Parse(digits)} {_unit?.Symbol}" : digits, CellKind.Number);
    }

    /// <summary>The unit of time that is all the text of a format such as <c>0.0" h"</c>.</summary>
    private static TimeUnit? UnitIn(string format)
    {
        string text = string.Concat(
            Literals().Matches(format).Select(literal => literal.Groups["text"].Value.Trim(' ', '.', '\u00a0'))
        );
        return text == Metres ? null : TimeUnit.Find(text);
    }

    /// <summary>Whether the format makes a code of a number, unlike one that adds a currency or a unit.</summary>
    private static bool IsCode(string format)
    {
        string shown = Literals().Replace(format, literal => literal.Groups["text"].Value);
        string placeholders = Literals().Replace(format, "");
        bool hasOnlyDigits = placeholders.Contains('0') && !placeholders.AsSpan().ContainsAnyExcept("0-/ ");
        return hasOnlyDigits && !format.Contains('[') && Code().IsMatch(shown);
    }

    private static DateTime DayZero(DateTime date)
    {
        if (date.Year == 1904)
        {
            return new DateTime(1904, 1, 1);
        }

        // Excel counts a 29 February 1900 that never was, so the reader moves the days before it by one.
        var movedDayZero = new DateTime(1899, 12, 31);
        bool isMoved = date >= movedDayZero && date < new DateTime(1900, 3, 1);
        return isMoved ? movedDayZero : movedDayZero.AddDays(-1);
    }

    private static DateTime RoundToSecond(DateTime date)
    {
        long seconds = (date.Ticks + (TimeSpan.TicksPerSecond / 2)) / TimeSpan.TicksPerSecond;
        long lastSecond = DateTime.MaxValue.Ticks / TimeSpan.TicksPerSecond;
        return new DateTime(Math.Min(seconds, lastSecond) * TimeSpan.TicksPerSecond);
    }

    /// <summary>Text in quotes, an escaped character, a letter outside ASCII, or a remark in brackets.</summary>
    [GeneratedRegex("""(?:"(?<text>[^"]*)"|\\(?<text>.)|(?<text>[\p{L}-[a-zA-Z]])|\[[^\]]*\])""")]
    private static partial Regex Literals();

    [GeneratedRegex("""^(?:"[^"]*"|\\.|[^;])*""")]
    private static partial Regex FirstSection();

    // Padded digits, with no word apart from them at the end; or letters and a dash before the digits.
    [GeneratedRegex(@"^(?:[^\p{Sc}]*00[^\s\p{Sc}\p{Lo}]*|\p{L}+[-_/#]0)$")]
    private static partial Regex Code();
}
