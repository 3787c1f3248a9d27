using Turnwise.Messages;

namespace Turnwise.Formats;

/// <summary>Makes one message of several, which stay messages that a front end can reword.</summary>
internal static class MessageJoiner
{
    /// <summary>"a, b and c", or "a, b and 12 more".</summary>
    /// <param name="items">At least one. Only those that are shown are enumerated.</param>
    /// <param name="count">How many there are.</param>
    /// <param name="most">How many to show.</param>
    public static Message List(IEnumerable<Message> items, long count, int most)
    {
        List<Message> shown = [.. items.Take(most)];
        if (count > most)
        {
            shown.Add(FurtherItems(count - most));
        }

        if (shown.Count == 1)
        {
            return shown[0];
        }

        Message allButLast = shown[..^1].Aggregate(JoinedByComma);
        return JoinedByAnd(allButLast, shown[^1]);
    }

    /// <summary>Each on a line of its own, with all but the first indented.</summary>
    public static Message IndentedLines(IEnumerable<Message> lines) => lines.Aggregate(JoinedByIndentedLine);

    private static Message FurtherItems(long count) => Message.Of($"{Phrases.Number(count)} more");

    private static Message JoinedByComma(Message first, Message second) => Message.Of($"{first}, {second}");

    private static Message JoinedByAnd(Message first, Message second) => Message.Of($"{first} and {second}");

    private static Message JoinedByIndentedLine(Message first, Message second) => Message.Of($"{first}\n  {second}");
}
