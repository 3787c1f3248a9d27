using Turnwise.Messages;

namespace Turnwise.Problems.Calendars;

/// <summary>Why a <see cref="ShopCalendar"/> cannot be made.</summary>
internal static class CalendarMessages
{
    public static Message CalendarStartOutOfRange() => Message.Of($"The start must be in the years 1000 to 9999.");

    public static Message ClosureEndsBeforeItStarts(DateTime from, DateTime to) =>
        Message.Of($"The closure from {ShopCalendar.Write(from)} to {ShopCalendar.Write(to)} ends before it starts.");

    public static Message TimeZoneUnknown(string id) =>
        Message.Of($"There is no time zone {Phrases.Quote(id)}. Expected one such as \"Europe/Berlin\" or \"UTC+8\".");

    public static Message TimeZoneMisspelled(string id, string nearest) =>
        Message.Of($"There is no time zone {Phrases.Quote(id)}. Did you mean {Phrases.Quote(nearest)}?");

    public static Message ShiftsMalformed(Message complaint, string shifts) =>
        Message.Of(
            $"{complaint} in the shifts {Phrases.Quote(shifts)}. "
                + $"Expected days and hours such as \"Mon-Fri 08:00-12:00,13:00-17:00\"."
        );

    public static Message ShiftTextUnreadable(string rest) => Message.Of($"Cannot read {Phrases.Quote(rest)}");

    public static Message ShiftHoursMissing() => Message.Of($"The hours are missing");

    public static Message ShiftDayUnknown(string name) => Message.Of($"{Phrases.Quote(name)} is not a day of the week");

    public static Message ShiftTimeInvalid(string time) => Message.Of($"{time} is not a time of day");
}
