using System.Globalization;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace Turnwise.Formats.Tables;

/// <summary>A cell as a <see cref="Table"/> holds it.</summary>
internal readonly record struct CellValue(string Text, CellKind Kind = CellKind.Text);

/// <summary>Writes the cells of a workbook's current row as text that cannot be misread.</summary>
internal sealed partial class WorkbookCells(IExcelDataReader reader, DateSystem dateSystem)
{
    private const string DayFormat = "d";
    private const string DayAndTimeFormat = "d h";
    private const int DaysFrom1900To1904 = 1462;
    private const int MaxDaysInDuration = 1000;

    // A double holds every whole number up to a little more than this.
    private const double MaxExactWhole = 9e15;

    public CellValue Read(int column) =>
        reader.GetValue(column) switch
        {
            null => new CellValue(""),
            TimeSpan duration => FromDuration(duration),
            DateTime date => FromDate(date, DateFormat(column)),
            int whole => FromNumber(whole, column),
            double number => FromNumber(number, column),
            var other => new CellValue(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
        };

    // East Asian editions have built-in date and time formats that the reader does not know.
    private static bool IsEastAsianTimeFormat(int index) => index is (>= 32 and <= 35) or 55 or 56;

    private static bool IsEastAsianDateFormat(int index) => index is (>= 27 and <= 36) or (>= 50 and <= 58);

    private static bool PadsWithZeros(string? format) =>
        format is { Length: > 1 } && !format.AsSpan().ContainsAnyExcept('0');

    private static CellValue FromDate(DateTime date, string format)
    {
        // A time of day comes as a date just after the workbook's day zero.
        if (date.Year <= 1904 && !format.AsSpan().ContainsAny("dDyY"))
        {
            return FromDuration(date - DayZero(date));
        }

        DateTime rounded = RoundToSecond(date);
        bool hasTime = rounded.TimeOfDay != TimeSpan.Zero || format.AsSpan().ContainsAny("hH");
        string text = hasTime
            ? ShopCalendar.Write(rounded)
            : rounded.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        return new CellValue(text, CellKind.Date);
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
        return new DateTime(seconds * TimeSpan.TicksPerSecond);
    }

    /// <summary>Writes h:mm:ss, to the millisecond.</summary>
    private static CellValue FromDuration(TimeSpan duration)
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

    /// <summary>Text in quotes, a colour or locale in brackets, or an escaped character.</summary>
    [GeneratedRegex("""("[^"]*"|\[[^\]]*\]|\\.)""")]
    private static partial Regex FormatLiterals();

    /// <summary>The cell's format, with only the letters that stand for parts of a date.</summary>
    private string DateFormat(int column) =>
        FormatLiterals().Replace(reader.GetNumberFormatString(column) ?? DayAndTimeFormat, "");

    private CellValue FromNumber(double number, int column)
    {
        int formatIndex = reader.GetNumberFormatIndex(column);
        if (IsEastAsianTimeFormat(formatIndex) && number is >= 0 and < MaxDaysInDuration)
        {
            return FromDuration(TimeSpan.FromDays(number));
        }

        if (IsEastAsianDateFormat(formatIndex))
        {
            double daysFrom1900 = dateSystem == DateSystem.From1904 ? number + DaysFrom1900To1904 : number;
            return FromDate(DateTime.FromOADate(daysFrom1900), DayFormat);
        }

        // An id shown as 007 is stored as 7.
        string? format = reader.GetNumberFormatString(column);
        if (PadsWithZeros(format) && double.IsInteger(number))
        {
            return new CellValue(number.ToString(format, CultureInfo.InvariantCulture));
        }

        // Excel keeps 15 digits; the rest is the noise of binary fractions.
        bool isExactWhole = double.IsInteger(number) && Math.Abs(number) < MaxExactWhole;
        string digits = number.ToString(isExactWhole ? "F0" : "G15", CultureInfo.InvariantCulture);
        return new CellValue(digits, CellKind.Number);
    }
}
