using System.Globalization;
using Turnwise.Messages;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Views;

/// <summary>The parts of the sentence with which every output of a schedule begins.</summary>
internal static class OverviewMessages
{
    public static Message OrdersOnTime(int onTime, int orders) =>
        Message.Of($"{Number(onTime)} of {Count(orders, "order")} on time");

    public static Message OrdersWithoutDueDates(int orders) =>
        Message.Of($"{Count(orders, "order")} without a due date");

    public static Message MoreWithoutDueDates(int orders) => Message.Of($"{Number(orders)} more without a due date");

    public static Message WorstIsLate(string delay) => Message.Of($"the worst {delay} late");

    public static Message WorstIsLateBy(string delay) => Message.Of($"the worst late by {delay}");

    public static Message DoneAtTime(string time) => Message.Of($"done at time {time}");

    public static Message DoneAfter(string length) => Message.Of($"done after {length}");

    public static Message DoneOnDay(DateTime day) => Message.Of($"done on {Write(day, "d MMMM")}");

    public static Message DoneOnDayAt(DateTime end) => Message.Of($"{DoneOnDay(end)} at {Write(end, "HH:mm")}");

    public static Message DoneOnDayOfYear(DateTime day) => Message.Of($"{DoneOnDay(day)} {day.Year}");

    private static string Write(DateTime date, string format) => date.ToString(format, CultureInfo.InvariantCulture);
}
