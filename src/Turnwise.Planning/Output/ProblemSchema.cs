using System.Text.Json.Nodes;
using Turnwise.Planning.Lists;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Output;

/// <summary>The JSON Schema of a problem, made from the lists of settings and fields. A test holds docs/schema to it.</summary>
internal static class ProblemSchema
{
    public static JsonObject Build()
    {
        var job = new JsonObject();
        foreach (Field field in Field.All)
        {
            job[field.JsonName] = Described(
                field.Meaning,
                field == Field.After ? List(Scalar())
                    : field.Kind == FieldKind.Number || field == Field.Duration
                        ? With(Scalar(), "minimum", field == Field.Quantity ? 1 : 0)
                    : Scalar()
            );
        }

        job[Field.CostFormula.Name] = Described($"The same as {Field.CostFormula.JsonName}.", Scalar());
        job[JsonProblem.Other] = Described(
            "Further columns, which are only carried into CSV and Excel schedules.",
            Map(Scalar())
        );
        var problem = new JsonObject
        {
            ["$schema"] = new JsonObject { ["type"] = "string" },
            ["version"] = new JsonObject { ["const"] = JsonProblem.Version },
            ["jobs"] = new JsonObject
            {
                ["type"] = "array",
                ["minItems"] = 1,
                ["maxItems"] = JobList.MaxJobs,
                ["items"] = Closed(job, Field.Duration.JsonName),
            },
            ["agents"] = Described(
                "Each agent's own cost and limit.",
                Map(Closed(new JsonObject { ["cost"] = Scalar(), ["limit"] = Described(Setting.Limit.Help, Scalar()) }))
            ),
        };
        foreach (Setting setting in Setting.All.Where(setting => setting != Setting.Limit))
        {
            problem[setting.Name] =
                setting == Setting.Order
                    ? Described("The ids in the order to check.", List(Scalar()))
                    : Described(
                        setting.Help,
                        setting.Kind switch
                        {
                            _ when setting == Setting.Changeovers => Map(Map(Scalar())),
                            _ when setting.Choices.Length > 0 => new JsonObject
                            {
                                ["enum"] = new JsonArray([.. setting.Choices.Select(choice => (JsonNode)choice)]),
                            },
                            SettingKind.Flag => new JsonObject { ["type"] = "boolean" },
                            SettingKind.Whole => new JsonObject
                            {
                                ["type"] = new JsonArray("integer", "string", "null"),
                                ["minimum"] = setting == Setting.SinceMaintenance ? 0 : 1,
                            },
                            SettingKind.Repeatable => List(Scalar()),
                            _ => Scalar(),
                        }
                    );
        }

        JsonObject schema = Closed(problem, "jobs");
        schema.Insert(0, "title", "Turnwise problem");
        schema.Insert(0, "$schema", "https://json-schema.org/draft/2020-12/schema");
        return schema;
    }

    private static JsonObject Scalar() => new() { ["type"] = new JsonArray("number", "string", "null") };

    private static JsonObject List(JsonObject items) =>
        new() { ["type"] = new JsonArray("array", "string", "null"), ["items"] = items };

    private static JsonObject Map(JsonObject values) =>
        new() { ["type"] = "object", ["additionalProperties"] = values };

    private static JsonObject Closed(JsonObject properties, string? required = null) =>
        new()
        {
            ["type"] = "object",
            ["required"] = required is null ? [] : new JsonArray(required),
            ["additionalProperties"] = false,
            ["properties"] = properties,
        };

    private static JsonObject Described(string text, JsonObject schema) => With(schema, "description", text);

    private static JsonObject With(JsonObject schema, string key, JsonNode value)
    {
        schema[key] = value;
        return schema;
    }
}
