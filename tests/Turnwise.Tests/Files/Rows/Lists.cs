using Turnwise.Planning.Reading;

namespace Turnwise.Tests.Files.Rows;

/// <summary>What was read of a list, as texts to compare.</summary>
internal static class Lists
{
    public const string Start = "--start \"2026-03-02 08:00\"";

    public static string Names(this Request request) => string.Join(' ', request.Problem.Jobs.Select(job => job.Name));

    public static string Agents(this Request request) =>
        string.Join('|', request.Problem.Jobs.Select(job => job.Agent));

    public static string Doubts(this Request request) =>
        string.Join('\n', request.Notices.Doubts.Select(doubt => doubt.Message));

    /// <summary>Each job's duration, or those by machine, and then the unit.</summary>
    public static string Durations(this Request request) =>
        $"{string.Join(' ', request.Problem.Jobs.Select(Duration))} {request.Clock.Unit?.Symbol}".Trim();

    private static string Duration(Job job) =>
        job.Durations.Count == 0
            ? $"{job.Duration}"
            : string.Join('|', job.Durations.Select(own => $"{own.Key}={own.Value}"));
}
