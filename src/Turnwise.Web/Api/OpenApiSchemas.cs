using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Turnwise.Web.Api;

/// <summary>
/// Makes components of standalone JSON Schemas. Generators of clients know no <c>$defs</c> inside a component, so each
/// definition becomes a component of its own: <c>#/$defs/costs</c> is <c>#/components/schemas/Costs</c>.
/// </summary>
internal static partial class OpenApiSchemas
{
    public static string PathOf(string name) => $"#/components/schemas/{name}";

    public static void Add(JsonObject components, string name, string standalone)
    {
        string moved = DefinitionPath().Replace(standalone, path => PathOf(ComponentName(path.Groups["name"].Value)));
        JsonObject schema = JsonNode.Parse(moved)!.AsObject();
        JsonObject definitions = schema["$defs"]?.AsObject() ?? [];
        schema.Remove("$defs");
        schema.Remove("$schema");

        components.Add(name, schema);
        foreach ((string key, JsonNode? definition) in definitions)
        {
            components.Add(ComponentName(key), definition?.DeepClone());
        }
    }

    private static string ComponentName(string definition) => char.ToUpperInvariant(definition[0]) + definition[1..];

    [GeneratedRegex(@"#/\$defs/(?<name>\w+)")]
    private static partial Regex DefinitionPath();
}
