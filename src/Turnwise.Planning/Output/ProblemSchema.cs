using System.Text.Json.Nodes;
using Turnwise.Formats.Cells;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Json;
using Turnwise.Planning.Settings;
using Turnwise.Problems;
using static Turnwise.Planning.Output.SchemaParts;

namespace Turnwise.Planning.Output;

/// <summary>
/// The JSON Schema of a problem, made from the lists of settings and fields. Tests hold docs/schema to it, and it to
/// the reader: it allows all that the tool takes, and no type of value that the tool refuses.
/// </summary>
internal static class ProblemSchema
{
    public static JsonObject Build()
    {
        var properties = new JsonObject
        {
            [JsonProblem.SchemaKey] = Described("For editors. It is not read.", []),
            [JsonProblem.VersionKey] = VersionSchema(),
            [JsonProblem.JobsKey] = JobSchemas.List(),
            [JsonProblem.AgentsKey] = Described("Each agent's own cost and limit.", OrNull(MapOf(AgentSchema()))),
        };
        foreach (Setting setting in JsonProblem.TopLevelSettings)
        {
            properties[setting.Name] = Described(DescriptionOf(setting), OrNull(SettingSchema(setting)));
        }

        // The keywords for an object say nothing of an array, nor those for an array of an object.
        JsonObject schema = Merged(ObjectWithOnly(properties, required: [JsonProblem.JobsKey]), JobSchemas.List());
        schema["type"] = Texts("object", "array");
        schema.Insert(0, "$schema", "https://json-schema.org/draft/2020-12/schema");
        schema.Insert(1, "title", "Turnwise problem");
        schema.Insert(2, "description", "Jobs with settings, or a bare array of jobs.");
        return Merged(schema, JobSchemas.RulesAndDefinitions());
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

    private static JsonObject VersionSchema() =>
        new()
        {
            ["type"] = Texts("integer", "string"),
            ["minimum"] = JsonProblem.Version,
            ["maximum"] = JsonProblem.Version,
        };

    private static JsonObject AgentSchema()
    {
        var properties = new JsonObject
        {
            [Setting.Cost.Name] = OrNull(Scalar()),
            [Setting.Limit.Name] = Described(Setting.Limit.Help, OrNull(Scalar())),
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
            ["type"] = Texts("integer", "string", "object"),
            ["minimum"] = Setting.Machines.Minimum,
            ["maximum"] = MachineList.MaxMachines,
            ["additionalProperties"] = ObjectWithOnly(properties, required: []),
        };
    }

    private static JsonObject OrderEntrySchema()
    {
        var properties = new JsonObject
        {
            [Field.Id.JsonName] = OrNull(Scalar()),
            [Field.Machine.JsonName] = OrNull(Scalar()),
        };
        return AnyOf(Scalar(), ObjectWithOnly(properties, required: []));
    }

    /// <summary>One table, or several. A table may also be JSON text, which is how a form holds it.</summary>
    private static JsonObject JoinSchema()
    {
        static JsonObject Rows() => ArrayOf(MapOf(OrNull(Scalar())));
        return AnyOf(OfType("string"), Rows(), ArrayOf(AnyOf(Rows(), OfType("string"))));
    }

    /// <summary>The standard spellings, for editors and generators to offer, and then all that are taken.</summary>
    private static JsonObject ChoiceSchema(Setting setting)
    {
        IEnumerable<string> otherWords = setting == Setting.Unit ? TimeUnit.All.SelectMany(unit => unit.Words) : [];
        return AnyOf(
            new JsonObject { ["enum"] = Texts(setting.Choices) },
            WordInAnyCase(setting.Choices.Union(otherWords))
        );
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
            return JoinSchema();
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
            JsonObject choice = ChoiceSchema(setting);
            return setting.Kind == SettingKind.Repeatable ? AnyOf(choice, ArrayOf(ChoiceSchema(setting))) : choice;
        }

        // JSON has no header row, so the setting is not looked at.
        if (setting == Setting.HeaderRow)
        {
            return Scalar();
        }

        return setting.Kind switch
        {
            SettingKind.Flag => OfType("boolean"),
            SettingKind.Whole => new JsonObject
            {
                ["type"] = Texts("integer", "string"),
                ["minimum"] = setting.Minimum,
            },
            SettingKind.Wear => new JsonObject
            {
                ["type"] = Texts("number", "string"),
                [setting.Minimum > 0 ? "exclusiveMinimum" : "minimum"] = 0,
            },
            SettingKind.Repeatable => ListOf(Scalar()),
            _ => Scalar(),
        };
    }
}
