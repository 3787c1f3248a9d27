using System.Text.Json.Nodes;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Output;

/// <summary>The parts of a problem's schema that are not made from the lists of settings and fields.</summary>
internal static class NextDaySchemas
{
    // A result may have further keys anywhere, which are not read.
    private const string Entries = """
        {
          "type": "array",
          "minItems": 1,
          "items": {
            "type": ["string", "number", "object"],
            "properties": {
              "id": { "type": ["string", "number", "null"] },
              "machine": { "type": ["string", "number", "null"] },
              "start": { "type": ["string", "number", "null"] },
              "end": { "type": ["string", "number", "null"] },
              "due": { "type": ["string", "number", "null"] }
            }
          }
        }
        """;

    private const string Cells = """
        {
          "type": "object",
          "properties": {
            "durations": { "type": ["object", "null"], "additionalProperties": { "type": ["string", "number"] } }
          },
          "additionalProperties": {
            "type": ["string", "number", "array", "null"],
            "items": { "type": ["string", "number"] }
          }
        }
        """;

    /// <summary>Null for any other setting.</summary>
    public static JsonObject? Of(Setting setting)
    {
        if (setting == Setting.Previous)
        {
            return Previous();
        }

        return setting == Setting.NewOrder ? NewOrder() : null;
    }

    /// <summary>Null where the option's help will do.</summary>
    public static string? DescriptionOf(Setting setting)
    {
        if (setting == Setting.Previous)
        {
            return "An earlier plan: a whole result, its schedule, or an array of ids.";
        }

        return setting == Setting.NewOrder
            ? "A further order to promise: an object of its cells, or an array with one for each step."
            : null;
    }

    /// <summary>A result, its entries, or either as JSON text, which is how a form holds it.</summary>
    private static JsonObject Previous() =>
        Parse(
            $$"""
            {
              "anyOf": [
                { "type": "object", "properties": { "schedule": {{Entries}} } },
                {{Entries}},
                { "type": "string", "pattern": "^\\s*[\\[{]" }
              ]
            }
            """
        );

    private static JsonObject NewOrder() =>
        Parse(
            $$"""
            {
              "anyOf": [
                {{Cells}},
                { "type": "array", "items": {{Cells}} },
                { "type": ["array", "string", "number"], "items": { "type": ["string", "number"] } }
              ]
            }
            """
        );

    private static JsonObject Parse(string schema) => JsonNode.Parse(schema)?.AsObject() ?? [];
}
