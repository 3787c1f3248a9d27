using System.Text.Json.Nodes;

namespace Turnwise.Tests.Compatibility;

internal static class StoredJson
{
    /// <summary>Everything that was stored is there today. Objects may have gained keys.</summary>
    public static void RequireKept(JsonNode stored, JsonNode today)
    {
        Assert.NotNull(stored);
        RequireAlike(stored, today);
    }

    private static void RequireAlike(JsonNode stored, JsonNode today)
    {
        switch (stored)
        {
            case JsonObject entry:
                Assert.All(entry, pair => RequireAlike(pair.Value, today[pair.Key]));
                break;
            case JsonArray items:
                Assert.Equal(items.Count, today.AsArray().Count);
                Assert.All(items, (item, index) => RequireAlike(item, today[index]));
                break;
            default:
                Assert.Equal(stored?.ToJsonString(), today?.ToJsonString());
                break;
        }
    }
}
