using Turnwise.Messages;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Formats.Cells;

/// <summary>What is said of how durations were read.</summary>
internal static class DurationMessages
{
    public static Message RestoredRoundedTimes(int count, Message example) =>
        Message.Of($"Took {Count(count, "time")} that a program had rounded at the exact value: {example}.");

    public static Message PrintTakenAs(string print, string original) => Message.Of($"{Quote(print)} as {original}");
}
