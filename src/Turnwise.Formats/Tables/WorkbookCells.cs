using System.Globalization;
using ExcelDataReader;

namespace Turnwise.Formats.Tables;

/// <summary>Reads the cells of a workbook's current row, each by its format.</summary>
internal sealed class WorkbookCells(IExcelDataReader reader, DateSystem dateSystem)
{
    private const string DayAndTimeFormat = "d h";
    private const int DaysFrom1900To1904 = 1462;
    private const int MaxDaysInDuration = 1000;

    private static readonly CellFormat DayFormat = new("d");

    private readonly Dictionary<string, CellFormat> _formats = [];

    public CellValue Read(int column) =>
        reader.GetValue(column) switch
        {
            null => CellValue.Blank,
            TimeSpan duration => CellFormat.Write(duration),
            DateTime date => FormatOf(column).Write(date),
            int whole => FromNumber(whole, column),
            double number => FromNumber(number, column),
            var other => new CellValue(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
        };

    // East Asian editions have built-in date and time formats that the reader does not know.
    private static bool IsEastAsianTimeFormat(int index) => index is (>= 32 and <= 35) or 55 or 56;

    private static bool IsEastAsianDateFormat(int index) => index is (>= 27 and <= 36) or (>= 50 and <= 58);

    private CellFormat FormatOf(int column)
    {
        string text = reader.GetNumberFormatString(column) ?? DayAndTimeFormat;
        if (!_formats.TryGetValue(text, out CellFormat? format))
        {
            format = new CellFormat(text);
            _formats[text] = format;
        }

        return format;
    }

    private CellValue FromNumber(double number, int column)
    {
        int formatIndex = reader.GetNumberFormatIndex(column);
        if (IsEastAsianTimeFormat(formatIndex) && number is >= 0 and < MaxDaysInDuration)
        {
            return CellFormat.Write(TimeSpan.FromDays(number));
        }

        if (IsEastAsianDateFormat(formatIndex))
        {
            double daysFrom1900 = dateSystem == DateSystem.From1904 ? number + DaysFrom1900To1904 : number;
            return DayFormat.Write(DateTime.FromOADate(daysFrom1900));
        }

        return FormatOf(column).Write(number);
    }
}
