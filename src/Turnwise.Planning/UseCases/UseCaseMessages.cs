using Turnwise.Formats;
using Turnwise.Messages;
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

    public static Message UploadIsMalformed() => Message.Of($"Expected a file's name and content, and settings.");
}
