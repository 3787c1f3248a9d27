using System.Text.Json.Nodes;

namespace Turnwise.ReleaseComparison;

/// <summary>Tells the keys that a release's JSON result can have from those that were added since.</summary>
internal sealed class ResultKeys
{
    /// <summary>The objects whose keys are agents' names, and so are data.</summary>
    private static readonly string[] ByAgent = ["costs", "bounds", "criticalJobs"];

    private readonly HashSet<string> _released = [];

    private ResultKeys() { }

    public static ResultKeys OfSchema(string path)
    {
        var keys = new ResultKeys();
        keys.Collect(JsonNode.Parse(File.ReadAllText(path)));
        return keys;
    }

    public bool IsReleased(JsonObject owner, string key)
    {
        bool isAgentName = owner.Parent is JsonObject && ByAgent.Contains(owner.GetPropertyName());
        return isAgentName || _released.Contains(key);
    }

    private void Collect(JsonNode? node)
    {
        if (node is not JsonObject schema)
        {
            return;
        }

        if (schema["properties"] is JsonObject properties)
        {
            _released.UnionWith(properties.Select(property => property.Key));
        }

        foreach ((_, JsonNode? part) in schema)
        {
            Collect(part);
        }
    }
}
