using Turnwise.Messages;
using Turnwise.Planning.Settings;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Views;

/// <summary>What is said of further measures, and of the changes since a previous plan.</summary>
internal static class NextDayMessages
{
    public static Message MeasureIsProven(Message amount) => Message.Of($"Then {amount}: proven best at these costs.");

    public static Message MeasureIsNotProven(Message amount) =>
        Message.Of($"Then {amount}: the best found at these costs, not proven.");

    public static Message SoManyLateOrders(long orders) => Message.Of($"{Count(orders, "late order")}");

    public static Message SoManyMovedOrders(long orders) => Message.Of($"{Count(orders, "moved order")}");

    public static Message SoMuchTotalDelay(string delay) => Message.Of($"a total delay of {delay}");

    public static Message SoMuchChangeoverTime(string time) => Message.Of($"a changeover time of {time}");

    public static Message SuchAnEnd(string end) => Message.Of($"the end at {end}");

    public static Message MeasuresNotUsed() =>
        Message.Of($"{Setting.Then.Reference} has no effect here, since no one best plan is searched for.");

    public static Message OrdersAreNew() => Message.Of($"new");

    public static Message OrdersAreGone() => Message.Of($"gone");

    public static Message JobsAreFrozen() => Message.Of($"frozen");

    public static Message OrdersAreNewlyLate() => Message.Of($"newly late");

    public static Message OrdersAreNoLongerLate() => Message.Of($"no longer late");

    public static Message OrdersHaveMoved() => Message.Of($"moved");
}
