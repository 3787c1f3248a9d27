using System.Globalization;
using System.Text.RegularExpressions;
using Turnwise.Messages;

namespace Turnwise.Problems.Calendars;

/// <summary>
/// Reads weekly shifts such as <c>Mon-Fri 08:00-12:00,13:00-17:00; Sat 22:00-06:00</c>. Hours apply to the days that
/// were listed last, or to every day where none were.
/// </summary>
internal sealed partial class ShiftPattern
{
    private const int MaxLength = 1000;
    private const int DaysPerWeek = 7;
    private const int MinDayNameLength = 2;

    private const string TimePattern = "[0-9]{1,2}(?:[:.][0-9]{2})?";
    private const string DashPattern = @"\s*[-–]\s*";
    private const string HoursPattern = $"(?<from>{TimePattern}){DashPattern}(?<to>{TimePattern})(?![0-9:.])";
    private const string DaysPattern = $"(?<first>[A-Za-z]+)(?:{DashPattern}(?<last>[A-Za-z]+))?";

    private static readonly DayOfWeek[] EveryDay = Enum.GetValues<DayOfWeek>();
    private static readonly TimeSpan OneDay = TimeSpan.FromDays(1);

    private readonly string _text;
    private readonly List<Shift> _shifts = [];
    private readonly List<DayOfWeek> _days = [];
    private bool _daysHaveHours;

    private ShiftPattern(string text) => _text = text;

    /// <exception cref="InvalidProblemException">The text is malformed.</exception>
    public static List<Shift> Parse(string text) => new ShiftPattern(text).ReadShifts();

    [GeneratedRegex($@"\G\s*(?:{HoursPattern}|{DaysPattern})[\s,;]*")]
    private static partial Regex HoursOrDays();

    private List<Shift> ReadShifts()
    {
        if (_text.Length > MaxLength)
        {
            throw Refusal(CalendarMessages.ShiftTextUnreadable(_text));
        }

        int position = 0;
        while (position < _text.Length)
        {
            position += ReadPart(position);
        }

        if (!_daysHaveHours)
        {
            throw Refusal(CalendarMessages.ShiftHoursMissing());
        }

        return _shifts;
    }

    /// <summary>Reads one range of days or of hours, and returns its length in the text.</summary>
    private int ReadPart(int position)
    {
        Match part = HoursOrDays().Match(_text, position);
        if (!part.Success)
        {
            throw Refusal(CalendarMessages.ShiftTextUnreadable(_text[position..]));
        }

        if (part.Groups["first"].Success)
        {
            AddDays(part.Groups["first"].Value, part.Groups["last"].Value);
        }
        else
        {
            AddHours(part.Groups["from"].Value, part.Groups["to"].Value);
        }

        return part.Length;
    }

    private void AddDays(string firstName, string lastName)
    {
        if (_daysHaveHours)
        {
            _days.Clear();
            _daysHaveHours = false;
        }

        bool isRange = lastName.Length > 0;
        if (!isRange && firstName.Equals("daily", StringComparison.OrdinalIgnoreCase))
        {
            _days.AddRange(EveryDay);
            return;
        }

        DayOfWeek day = ParseDay(firstName);
        DayOfWeek last = isRange ? ParseDay(lastName) : day;
        _days.Add(day);
        while (day != last)
        {
            day = (DayOfWeek)(((int)day + 1) % DaysPerWeek);
            _days.Add(day);
        }
    }

    private void AddHours(string fromText, string toText)
    {
        TimeSpan from = ParseTime(fromText);
        TimeSpan to = ParseTime(toText);
        if (to <= from)
        {
            to += OneDay;
        }

        if (_days.Count == 0)
        {
            _days.AddRange(EveryDay);
        }

        foreach (DayOfWeek day in _days)
        {
            _shifts.Add(new Shift(day, from, to));
        }

        _daysHaveHours = true;
    }

    private DayOfWeek ParseDay(string name)
    {
        foreach (DayOfWeek day in EveryDay)
        {
            if (name.Length >= MinDayNameLength && day.ToString().StartsWith(name, StringComparison.OrdinalIgnoreCase))
            {
                return day;
            }
        }

        throw Refusal(CalendarMessages.ShiftDayUnknown(name));
    }

    private TimeSpan ParseTime(string text)
    {
        string[] parts = text.Split(':', '.');
        int hours = int.Parse(parts[0], CultureInfo.InvariantCulture);
        int minutes = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        var time = new TimeSpan(hours, minutes, seconds: 0);
        if (minutes >= TimeSpan.MinutesPerHour || time > OneDay)
        {
            throw Refusal(CalendarMessages.ShiftTimeInvalid(text));
        }

        return time;
    }

    private InvalidProblemException Refusal(Message complaint) =>
        new(CalendarMessages.ShiftsMalformed(complaint, _text), field: nameof(ShopCalendar.Shifts));
}
