using System.Text.Json.Nodes;
using Turnwise.Planning.Reading.Json;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Output;

/// <summary>The JSON Schema of a file of settings: that of a problem, without its jobs.</summary>
internal static class SettingsSchema
{
    public static JsonObject Build()
    {
        JsonObject problem = ProblemSchema.Build();
        JsonObject properties = problem["properties"]?.DeepClone().AsObject() ?? [];
        properties.Remove(JsonProblem.JobsKey);
        properties[Setting.Join.Name]?["description"] =
            "Second tables, each a path from this file's folder, a #SHEET beside the jobs, or an array of rows.";
        return new JsonObject
        {
            ["$schema"] = problem["$schema"]?.DeepClone(),
            ["title"] = "Turnwise settings",
            ["type"] = "object",
            ["additionalProperties"] = false,
            ["properties"] = properties,
        };
    }
}
