using System.Text.Json.Nodes;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Json;
using Turnwise.Planning.Settings;
using Turnwise.Problems;
using static Turnwise.Planning.Output.SchemaParts;

namespace Turnwise.Planning.Output;

/// <summary>
/// The jobs' part of the <see cref="ProblemSchema"/>. The types hold for every job. The rules on values are apart from
/// them, under <c>if</c>: they hold only for what is sure to be read, and generators of clients pass over them there.
/// </summary>
internal static class JobSchemas
{
    private const string JobName = "job";
    private const string PlannedJobsName = "plannedJobs";

    // These leave out jobs or keys, or supply what a job lacks.
    private static readonly Setting[] ChangeWhatIsRead =
    [
        Setting.Where,
        Setting.Column,
        Setting.Duration,
        Setting.Join,
    ];

    public static JsonObject List()
    {
        JsonObject schema = ArrayOf(Defined(JobName));
        schema["minItems"] = 1;
        schema["maxItems"] = JobList.MaxJobs;
        return schema;
    }

    /// <summary>The keywords to add to the problem's own.</summary>
    public static JsonObject RulesAndDefinitions()
    {
        JsonObject changesWhatIsRead = AnyOf([.. ChangeWhatIsRead.Select(setting => Giving(setting.Name))]);
        JsonObject asListed = Merged(Defined(PlannedJobsName), Under(JsonProblem.JobsKey, Defined(PlannedJobsName)));
        return new JsonObject
        {
            ["if"] = Merged(OfType("object"), changesWhatIsRead),
            ["else"] = Merged(asListed, WholePieces()),
            ["$defs"] = new JsonObject { [JobName] = Job(), [PlannedJobsName] = PlannedJobs() },
        };
    }

    private static JsonObject Job()
    {
        var properties = new JsonObject();
        foreach (Field field in Field.All)
        {
            properties[field.JsonName] = Described(field.Meaning, TypeOf(field));
        }

        foreach (Field field in Field.All.Where(field => field.HasTwoJsonNames))
        {
            properties[field.Name] = Described($"The same as {field.JsonName}.", TypeOf(field));
        }

        properties[JsonProblem.OtherKey] = Described(
            "Further columns, which are only carried into CSV and Excel schedules.",
            OrNull(MapOf(OrNull(Scalar())))
        );
        return ObjectWithOnly(properties, required: []);
    }

    private static JsonObject TypeOf(Field field)
    {
        if (field == Field.Durations)
        {
            return OrNull(MapOf(OrNull(Scalar())));
        }

        return OrNull(field.IsList ? ListOf(Scalar()) : Scalar());
    }

    /// <summary>A rule for each job of an array, but for those whose status may leave them out.</summary>
    private static JsonObject EachWithoutStatus(JsonObject rule) =>
        new()
        {
            ["items"] = new JsonObject { ["if"] = Giving(Field.Status.JsonName), ["else"] = rule },
        };

    private static JsonObject PlannedJobs()
    {
        var minimums = new JsonObject();
        foreach (Field field in Field.All.Where(field => field.Minimum is not null && !IsReadOnlyForRunTime(field)))
        {
            minimums[field.JsonName] = new JsonObject { ["minimum"] = field.Minimum };
        }

        var rule = new JsonObject
        {
            ["if"] = Giving(Field.Remaining.JsonName),
            ["else"] = Merged(WaysToGiveDuration(), new JsonObject { ["properties"] = minimums }),
        };
        return Described("Jobs that are planned give a duration in some way.", EachWithoutStatus(rule));
    }

    private static bool IsReadOnlyForRunTime(Field field) => field.IsPace || field == Field.Quantity;

    private static JsonObject WaysToGiveDuration()
    {
        var withDuration = new JsonObject { ["type"] = "string", ["pattern"] = $"{MachineCell.DurationSign}" };
        JsonObject pace = AnyOf(
            Giving(Field.Rate.JsonName),
            Giving(Field.PieceTime.JsonName),
            Giving(Field.PieceTime.Name)
        );
        return AnyOf(
            Giving(Field.Duration.JsonName),
            Giving(Field.Durations.JsonName),
            WithKey(Field.Machine.JsonName, withDuration),
            Merged(Giving(Field.Quantity.JsonName), pace)
        );
    }

    private static JsonObject WholePieces()
    {
        var whole = new JsonObject { ["multipleOf"] = 1, ["minimum"] = 1 };
        return new JsonObject
        {
            ["if"] = WithKey(Setting.Count.Name, new JsonObject { ["const"] = "pieces" }),
            ["then"] = Under(JsonProblem.JobsKey, EachWithoutStatus(Under(Field.Quantity.JsonName, whole))),
        };
    }
}
