using System.Text.Json.Nodes;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Json;
using Turnwise.Planning.Settings;
using Turnwise.Problems;

namespace Turnwise.Planning.Output;

/// <summary>
/// The JSON Schema of a problem, made from the lists of settings and fields. A test holds docs/schema to it.
/// </summary>
internal static class ProblemSchema
{
    public static JsonObject Build()
    {
        var properties = new JsonObject
        {
            [JsonProblem.SchemaKey] = new JsonObject { ["type"] = "string" },
            [JsonProblem.VersionKey] = new JsonObject { ["const"] = JsonProblem.Version },
            [JsonProblem.JobsKey] = new JsonObject
            {
                ["type"] = "array",
                ["minItems"] = 1,
                ["maxItems"] = JobList.MaxJobs,
                ["items"] = JobSchema(),
            },
            [JsonProblem.AgentsKey] = Described("Each agent's own cost and limit.", MapOf(AgentSchema())),
        };
        foreach (Setting setting in JsonProblem.TopLevelSettings)
        {
            properties[setting.Name] = Described(DescriptionOf(setting), SettingSchema(setting));
        }

        JsonObject schema = ObjectWithOnly(properties, required: [JsonProblem.JobsKey]);
        schema["anyOf"] = new JsonArray(
            Requiring(Setting.Duration.Name),
            Requiring(Setting.Join.Name),
            WithKey(JsonProblem.JobsKey, new JsonObject { ["items"] = JobWithDuration() })
        );
        schema.Insert(0, "$schema", "https://json-schema.org/draft/2020-12/schema");
        schema.Insert(1, "title", "Turnwise problem");
        return schema;
    }

    /// <summary>Where an option names a file, the key holds what would be in it.</summary>
    private static string DescriptionOf(Setting setting)
    {
        if (setting == Setting.Machines)
        {
            return "A number of like machines, or by machine the settings that differ. Null takes the shop's away.";
        }

        if (setting == Setting.Join)
        {
            return "Second tables, each an array of rows. They are matched to the jobs on the keys that both have.";
        }

        if (NextDaySchemas.DescriptionOf(setting) is { } description)
        {
            return description;
        }

        return setting == Setting.Order
            ? "The jobs in the order to check, each perhaps with its machine."
            : setting.Help;
    }

    private static JsonObject JobSchema()
    {
        var properties = new JsonObject();
        foreach (Field field in Field.All)
        {
            properties[field.JsonName] = Described(field.Meaning, FieldSchema(field));
        }

        foreach (Field field in Field.All.Where(field => field.HasTwoJsonNames))
        {
            properties[field.Name] = Described($"The same as {field.JsonName}.", FieldSchema(field));
        }

        properties[JsonProblem.OtherKey] = Described(
            "Further columns, which are only carried into CSV and Excel schedules.",
            MapOf(Scalar())
        );
        return ObjectWithOnly(properties, required: []);
    }

    /// <summary>A job that gives its duration in some way, or whose status may say that it needs none.</summary>
    private static JsonObject JobWithDuration()
    {
        var withSign = new JsonObject { ["type"] = "string", ["pattern"] = $"{MachineCell.DurationSign}" };
        return new JsonObject
        {
            ["anyOf"] = new JsonArray(
                Requiring(Field.Duration.JsonName),
                Requiring(Field.Durations.JsonName),
                WithKey(Field.Machine.JsonName, withSign),
                Requiring(Field.Quantity.JsonName, Field.Rate.JsonName),
                Requiring(Field.Quantity.JsonName, Field.PieceTime.JsonName),
                Requiring(Field.Quantity.JsonName, Field.PieceTime.Name),
                Requiring(Field.Remaining.JsonName),
                Requiring(Field.Status.JsonName)
            ),
        };
    }

    private static JsonObject Requiring(params string[] keys) => new() { ["required"] = Texts(keys) };

    private static JsonObject WithKey(string key, JsonObject value)
    {
        JsonObject schema = Requiring(key);
        schema["properties"] = new JsonObject { [key] = value };
        return schema;
    }

    private static JsonObject FieldSchema(Field field)
    {
        if (field == Field.Durations)
        {
            return OrNull(MapOf(FieldSchema(Field.Duration)));
        }

        JsonObject schema = field.IsList ? ListOf(Scalar()) : Scalar();
        if (field.Minimum is int minimum)
        {
            schema["minimum"] = minimum;
        }

        return schema;
    }

    private static JsonObject AgentSchema()
    {
        var properties = new JsonObject
        {
            [Setting.Cost.Name] = Scalar(),
            [Setting.Limit.Name] = Described(Setting.Limit.Help, Scalar()),
        };
        return ObjectWithOnly(properties, required: []);
    }

    private static JsonObject MachinesSchema()
    {
        var properties = new JsonObject();
        foreach (Setting setting in Setting.OfMachine)
        {
            properties[setting.Name] = Described(setting.Help, OrNull(SettingSchema(setting)));
        }

        return new JsonObject
        {
            ["type"] = Texts("integer", "string", "object", "null"),
            ["minimum"] = Setting.Machines.Minimum,
            ["maximum"] = MachineList.MaxMachines,
            ["additionalProperties"] = ObjectWithOnly(properties, required: []),
        };
    }

    private static JsonObject OrderEntrySchema()
    {
        var properties = new JsonObject { [Field.Id.JsonName] = Scalar(), [Field.Machine.JsonName] = Scalar() };
        JsonObject schema = ObjectWithOnly(properties, required: [Field.Id.JsonName]);
        schema["type"] = Texts("number", "string", "object", "null");
        return schema;
    }

    private static JsonObject SettingSchema(Setting setting)
    {
        if (setting == Setting.Machines)
        {
            return MachinesSchema();
        }

        if (setting == Setting.Order)
        {
            return ListOf(OrderEntrySchema());
        }

        if (setting == Setting.Join)
        {
            return ListOf(
                new JsonObject { ["type"] = Texts("array", "object", "string"), ["items"] = MapOf(Scalar()) }
            );
        }

        if (NextDaySchemas.Of(setting) is { } schema)
        {
            return schema;
        }

        if (setting == Setting.Changeovers)
        {
            return MapOf(MapOf(Scalar()));
        }

        if (setting.Choices.Length > 0)
        {
            return new JsonObject { ["enum"] = Texts(setting.Choices) };
        }

        return setting.Kind switch
        {
            SettingKind.Flag => new JsonObject { ["type"] = "boolean" },
            SettingKind.Whole => new JsonObject
            {
                ["type"] = Texts("integer", "string", "null"),
                ["minimum"] = setting.Minimum,
            },
            SettingKind.Wear => new JsonObject
            {
                ["type"] = Texts("number", "string", "null"),
                [setting.Minimum > 0 ? "exclusiveMinimum" : "minimum"] = 0,
            },
            SettingKind.Repeatable => ListOf(Scalar()),
            _ => Scalar(),
        };
    }

    private static JsonObject OrNull(JsonObject schema)
    {
        if (schema["type"] is JsonValue type)
        {
            schema["type"] = Texts(type.ToString(), "null");
        }

        schema["enum"]?.AsArray().Add(null);
        return schema;
    }

    private static JsonObject Scalar() => new() { ["type"] = Texts("number", "string", "null") };

    private static JsonObject ListOf(JsonObject items) =>
        new() { ["type"] = Texts("array", "string", "null"), ["items"] = items };

    private static JsonObject MapOf(JsonObject values) =>
        new() { ["type"] = "object", ["additionalProperties"] = values };

    private static JsonObject ObjectWithOnly(JsonObject properties, string[] required) =>
        new()
        {
            ["type"] = "object",
            ["required"] = Texts(required),
            ["additionalProperties"] = false,
            ["properties"] = properties,
        };

    private static JsonObject Described(string description, JsonObject schema)
    {
        schema["description"] = description;
        return schema;
    }

    private static JsonArray Texts(params string[] texts) => new([.. texts.Select(text => (JsonNode)text)]);
}
