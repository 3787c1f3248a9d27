using System.Text.Json.Nodes;

namespace Turnwise.Tests.NextDay;

/// <summary>Parts of a JSON result, as texts to compare.</summary>
internal static class Results
{
    public static string Joined(JsonNode array) => string.Join(' ', array?.AsArray() ?? []);

    public static string Changed(this Run run, string kind) => Joined(run.Json["changes"][kind]);

    public static string Doubts(this Run run) =>
        string.Join('\n', (run.Json["doubts"]?.AsArray() ?? []).Select(doubt => doubt["message"]));

    public static JsonNode[] Jobs(this Run run) =>
        [.. run.Json["schedule"].AsArray().Where(entry => (string)entry["type"] == "job")];

    public static JsonNode Job(this Run run, string id) => run.Jobs().Single(job => (string)job["id"] == id);

    public static string Offers(this Run run) =>
        string.Join(' ', run.Json["offers"].AsArray().Select(offer => $"{offer["kind"]}={offer["end"]}"));
}
