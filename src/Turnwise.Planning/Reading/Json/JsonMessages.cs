using Turnwise.Messages;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Reading.Json;

/// <summary>What is said of valid JSON that is not a problem as Turnwise knows it.</summary>
internal static class JsonMessages
{
    private const int MaxPathLength = 100;
    private const int MaxValueLength = 40;
    private const int MaxVersionLength = 20;

    public static Message FaultInJsonDocument(string document, Message complaint) =>
        Message.Of($"{document}: {complaint}");

    public static Message FaultAtJsonPath(string document, string path, Message complaint) =>
        Message.Of($"{document}, {Shorten(path, MaxPathLength)}: {complaint}");

    public static Message UnexpectedJsonValue(Message expected, string found) =>
        Message.Of($"Expected {expected}, but found {Shorten(found.ReplaceLineEndings(" "), MaxValueLength)}.");

    public static Message AJsonTable() => Message.Of($"an array with an object for each row");

    public static Message AJsonObject() => Message.Of($"an object");

    public static Message AJsonScalar() => Message.Of($"text or a number");

    public static Message AJsonBoolean() => Message.Of($"true or false");

    public static Message AJsonJobList() => Message.Of($"a list of jobs");

    public static Message UnknownJsonKey(string key, string[] known) =>
        Message.Of($"There is no key {Quote(key)}.{Suggest(key, known)}");

    public static Message JsonLacksJobs() => Message.Of($"Expected the key \"jobs\", with a list of jobs.");

    public static Message TooManyJsonJobs(int count, int limit) =>
        Message.Of($"There are {Number(count)} jobs; the limit is {Number(limit)}.");

    public static Message UnknownJsonVersion(string found, int known) =>
        Message.Of(
            $"This is version {Shorten(found, MaxVersionLength)}, and this Turnwise reads version {known}. "
                + $"A later Turnwise may read it."
        );
}
