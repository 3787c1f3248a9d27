using Turnwise.Formats.Cells;
using Turnwise.Messages;
using Turnwise.Planning.Settings;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>What is said of how a column's dates and times of day were taken.</summary>
internal static class DateMessages
{
    public static Message MidnightsReadAsDays(string header) =>
        Message.Of(
            $"Every time in column {Quote(header)} is 00:00, so each date was read as the end of its day. "
                + $"To mean the start of a day, write the day before."
        );

    public static Message ReadAsTimesOfDay(string header, DateTime start) =>
        Message.Of(
            $"Column {Quote(header)} has times with no day, which were read as times of day around the start, "
                + $"{ShopCalendar.Write(start)}. For other days, add the dates."
        );

    public static Message TimesOfDayReadFromStart(string header) =>
        Message.Of(
            $"Column {Quote(header)} was read as hours and minutes from the start, although they look like times of "
                + $"day. If they are, give {Setting.Start.Reference}. If not, write them as in \"10 h 30 min\"."
        );

    public static Message OffsetTakenAsShopTime(TimeSpan offset) =>
        Message.Of(
            $"The list's dates are in UTC{DateText.WriteOffset(offset)}, which was taken as the shop's own time. "
                + $"If it is not, give {Setting.TimeZone.Reference}."
        );
}
