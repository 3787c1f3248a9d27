using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Settings;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.UseCases;

/// <summary>Why a use case cannot be run as it was asked for.</summary>
internal static class UseCaseMessages
{
    public static Message TooManyScheduleRows(int points, long rows, long limit) =>
        Message.Of(
            $"The schedules of {Count(points, "point")} would take {Number(rows)} rows; "
                + $"the limit is {Number(limit)}. For one point's schedule, solve with its costs as limits."
        );

    public static Message DoubtsAreErrors(IReadOnlyList<Doubt> doubts) =>
        Message.Of(
            $"Settle {Count(doubts.Count, "doubt")} about the input first:\n  "
                + $"{MessageJoiner.IndentedLines(doubts.Select(doubt => doubt.Message))}"
        );

    public static Message PromiseNeedsOneOrder() =>
        Message.Of(
            $"Name one order to promise: either one of the list's with {Setting.PromisedOrder.Reference}, "
                + $"or a new one's cells with {Setting.NewOrder.Reference}."
        );

    public static Message PromisedOrderIsFinished(string id) =>
        Message.Of($"The list marks {Quote(id)} as finished or cancelled, so there is nothing to promise.");

    public static Message RushOrderIsListed(string id) => Message.Of($"The list has an order {Quote(id)} already.");

    public static Message UploadIsMalformed() => Message.Of($"Expected a file's name and content, and settings.");
}
