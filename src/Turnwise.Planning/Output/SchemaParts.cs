using System.Text.Json.Nodes;

namespace Turnwise.Planning.Output;

/// <summary>The pieces that a JSON Schema is put together from. None allows null unless it says so.</summary>
internal static class SchemaParts
{
    public static JsonObject OfType(string type) => new() { ["type"] = type };

    public static JsonObject Scalar() => new() { ["type"] = Texts("number", "string") };

    public static JsonObject ArrayOf(JsonObject items) => new() { ["type"] = "array", ["items"] = items };

    /// <summary>An array, or one text or number in its place.</summary>
    public static JsonObject ListOf(JsonObject items) =>
        new() { ["type"] = Texts("array", "number", "string"), ["items"] = items };

    public static JsonObject MapOf(JsonObject values) =>
        new() { ["type"] = "object", ["additionalProperties"] = values };

    public static JsonObject ObjectWithOnly(JsonObject properties, string[] required) =>
        new()
        {
            ["type"] = "object",
            ["required"] = Texts(required),
            ["additionalProperties"] = false,
            ["properties"] = properties,
        };

    public static JsonObject AnyOf(params JsonObject[] schemas) => new() { ["anyOf"] = new JsonArray(schemas) };

    public static JsonObject Defined(string name) => new() { ["$ref"] = $"#/$defs/{name}" };

    /// <summary>An object whose value under a key, if it has one, fits a schema.</summary>
    public static JsonObject Under(string key, JsonObject value) =>
        new() { ["properties"] = new JsonObject { [key] = value } };

    /// <summary>An object that has a key, with a value that fits a schema.</summary>
    public static JsonObject WithKey(string key, JsonObject value) =>
        Merged(new JsonObject { ["required"] = Texts(key) }, Under(key, value));

    /// <summary>An object that has a key, with a value other than null.</summary>
    public static JsonObject Giving(string key) => WithKey(key, new JsonObject { ["not"] = OfType("null") });

    /// <summary>One of some words, none of which holds a sign of patterns. Patterns have no switch for case.</summary>
    public static JsonObject WordInAnyCase(IEnumerable<string> words)
    {
        IEnumerable<string> patterns = words.Select(word => string.Concat(word.Select(InAnyCase)));
        return new JsonObject { ["type"] = "string", ["pattern"] = $"^({string.Join('|', patterns)})$" };
    }

    public static JsonObject OrNull(JsonObject schema)
    {
        if (schema["anyOf"] is JsonArray alternatives)
        {
            alternatives.Add(OfType("null"));
        }
        else if (schema["type"] is JsonArray types)
        {
            types.Add("null");
        }
        else
        {
            schema["type"] = Texts($"{schema["type"]}", "null");
        }

        return schema;
    }

    public static JsonObject Described(string description, JsonObject schema)
    {
        schema["description"] = description;
        return schema;
    }

    /// <summary>The first schema, with the keywords of the second.</summary>
    public static JsonObject Merged(JsonObject schema, JsonObject other)
    {
        foreach ((string keyword, JsonNode? value) in other)
        {
            schema[keyword] = value?.DeepClone();
        }

        return schema;
    }

    public static JsonArray Texts(params string[] texts) => new([.. texts.Select(text => (JsonNode)text)]);

    private static string InAnyCase(char letter)
    {
        char capital = char.ToUpperInvariant(letter);
        return capital == letter ? $"{letter}" : $"[{letter}{capital}]";
    }
}
