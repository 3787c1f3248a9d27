using Turnwise.Messages;
using Turnwise.Planning.Settings;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Reading;

/// <summary>Why a typed order cannot be added to the list.</summary>
internal static class NewOrderMessages
{
    public static Message NoSuchNewField(string name, string[] known) =>
        Message.Of($"{Quote(name)} is neither a field nor one of the list's headers.{Suggest(name, known)}");

    public static Message NewFieldGivenTwice(string name) =>
        Message.Of($"{Quote(name)} is given twice. For an order with steps, begin each with step=N.");

    public static Message NewFieldIsJoined(string header) =>
        Message.Of($"{Quote(header)} comes from a joined table. Give the cells that it is matched on, or a duration.");

    public static Message NewFieldIsNotRead(string field) =>
        Message.Of($"With these settings, no {field} is read from the list. Give the cells that its rows have.");

    public static Message NewOrderHasSeveralIds(string[] ids) =>
        Message.Of($"Expected one order, but found the ids {List(ids.Select(Quote))}.");

    public static Message NewOrderIsListed(string id) =>
        Message.Of(
            $"The list has {Quote(id)} already. Give another id, or promise that order with "
                + $"{Setting.PromisedOrder.Reference}."
        );

    public static Message NewOrderChangesUnit() =>
        Message.Of(
            $"A time with its own unit needs that of the list's numbers. Give it with {Setting.Unit.Reference}."
        );

    public static Message NewOrderChangesList(string id) =>
        Message.Of(
            $"With this order, {Quote(id)} would be read in another way. Write it as the list's rows are written."
        );
}
