using System.Globalization;
using System.Text.RegularExpressions;
using Turnwise.Messages;

namespace Turnwise.Machine;

/// <summary>A weekly shift. One that crosses midnight belongs to the day on which it starts.</summary>
internal readonly record struct Shift(DayOfWeek Day, TimeSpan From, TimeSpan To);

/// <summary>Reads weekly shifts such as <c>Mon-Fri 08:00-12:00,13:00-17:00; Sat 22:00-06:00</c>.</summary>
internal static partial class ShiftPattern
{
    private const int MaxLength = 1000;

    public static List<Shift> Parse(string text)
    {
        List<Shift> shifts = [];
        List<DayOfWeek> days = [];
        bool timed = false;
        int at = 0;
        for (
            Match part;
            at < text.Length && text.Length <= MaxLength && (part = Part().Match(text, at)).Success;
            at += part.Length
        )
        {
            if (part.Groups["first"].Success)
            {
                days = timed ? [] : days;
                days.AddRange(Days(part.Groups["first"].Value, part.Groups["last"].Value, text));
                timed = false;
                continue;
            }

            (TimeSpan from, TimeSpan to) = (Time(part.Groups["from"].Value, text), Time(part.Groups["to"].Value, text));
            to += to <= from ? TimeSpan.FromDays(1) : TimeSpan.Zero;
            shifts.AddRange((days.Count > 0 ? days : Days("daily", "", text)).Select(day => new Shift(day, from, to)));
            timed = true;
        }

        return at == text.Length && timed
            ? shifts
            : throw Refuse(
                text,
                at < text.Length ? $"Cannot read {Phrases.Quote(text[at..])}" : "The hours are missing"
            );
    }

    [GeneratedRegex(
        @"\G\s*(?:(?<from>[0-9]{1,2}(?:[:.][0-9]{2})?)\s*[-–]\s*(?<to>[0-9]{1,2}(?:[:.][0-9]{2})?)(?![0-9:.])|(?<first>[A-Za-z]+)(?:\s*[-–]\s*(?<last>[A-Za-z]+))?)[\s,;]*"
    )]
    private static partial Regex Part();

    private static List<DayOfWeek> Days(string first, string last, string text)
    {
        if (first.Equals("daily", StringComparison.OrdinalIgnoreCase) && last == "")
        {
            return [.. Enum.GetValues<DayOfWeek>()];
        }

        int from = Day(first),
            count = ((Day(last == "" ? first : last) - from + 7) % 7) + 1;
        return [.. Enumerable.Range(from, count).Select(day => (DayOfWeek)(day % 7))];

        int Day(string name) =>
            Array.FindIndex(Enum.GetNames<DayOfWeek>(), day =>
                name.Length > 1 && day.StartsWith(name, StringComparison.OrdinalIgnoreCase)
            )
                is int day
                    and >= 0
                ? day
                : throw Refuse(text, $"{Phrases.Quote(name)} is not a day of the week");
    }

    private static TimeSpan Time(string time, string text)
    {
        int[] parts = [.. time.Split(':', '.').Select(part => int.Parse(part, CultureInfo.InvariantCulture)), 0];
        var value = new TimeSpan(parts[0], parts[1], 0);
        return parts[1] < 60 && value <= TimeSpan.FromDays(1)
            ? value
            : throw Refuse(text, $"{time} is not a time of day");
    }

    private static InvalidProblemException Refuse(string text, string complaint) =>
        new(
            $"{complaint} in the shifts {Phrases.Quote(text)}. Expected days and hours such as \"Mon-Fri 08:00-12:00,13:00-17:00\".",
            field: nameof(ShopCalendar.Shifts)
        );
}
