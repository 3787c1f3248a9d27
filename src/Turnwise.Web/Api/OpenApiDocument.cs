using System.Text.Json.Nodes;
using Turnwise.Planning.Output;
using Turnwise.Planning.UseCases;
using Turnwise.Web.Hosting;

namespace Turnwise.Web.Api;

/// <summary>
/// The API's description. The bodies are read and written as streams, with exact numbers, so there are no types to
/// derive it from.
/// </summary>
internal static class OpenApiDocument
{
    private const string ProblemDetailsSchema = """
        {
          "type": "object",
          "properties": {
            "type": { "type": "string" },
            "title": { "type": "string" },
            "status": { "type": "integer" },
            "detail": { "type": "string" },
            "setting": { "type": "string" }
          }
        }
        """;

    private const string HealthSchema = """
        { "type": "object", "required": ["status"], "properties": { "status": { "const": "ok" } } }
        """;

    public static JsonObject Build() =>
        new()
        {
            ["openapi"] = "3.1.0",
            ["info"] = new JsonObject { ["title"] = "Turnwise", ["version"] = "1" },
            ["paths"] = Paths(),
            ["components"] = new JsonObject { ["schemas"] = Schemas() },
        };

    private static JsonObject Paths()
    {
        var paths = new JsonObject { [ApiRoutes.HealthPath] = HealthOperations() };
        foreach (UseCase useCase in Enum.GetValues<UseCase>())
        {
            paths[ApiRoutes.PathOf(useCase)] = new JsonObject { ["post"] = Operation(useCase) };
        }

        return paths;
    }

    private static JsonObject HealthOperations()
    {
        const string IsUp = "The server is up.";
        return new JsonObject
        {
            ["get"] = HealthOperation("health", Response(IsUp, Content(ContentTypes.Json, "Health"))),
            ["head"] = HealthOperation("healthHead", new JsonObject { ["description"] = IsUp }),
        };
    }

    private static JsonObject HealthOperation(string id, JsonObject response) =>
        new()
        {
            ["operationId"] = id,
            ["responses"] = new JsonObject { ["200"] = response },
        };

    private static JsonObject Operation(UseCase useCase) =>
        new()
        {
            ["operationId"] = UseCaseNames.Of(useCase),
            ["summary"] = SummaryOf(useCase),
            ["requestBody"] = new JsonObject
            {
                ["required"] = true,
                ["content"] = Content(ContentTypes.Json, "Problem"),
            },
            ["responses"] = new JsonObject
            {
                ["200"] = Response("The result, whatever its status.", Content(ContentTypes.Json, "Result")),
                ["400"] = Failure("The problem is not valid."),
                ["403"] = Failure("The Host or Origin header is foreign."),
                ["413"] = Failure("The body is too large."),
                ["429"] = Failure("Too many solves are running."),
                ["503"] = Failure("The work took more time or memory than the server allows."),
            },
        };

    private static string SummaryOf(UseCase useCase) =>
        useCase switch
        {
            UseCase.Solve => "The best schedule for the joint objective",
            UseCase.Front => "Every nondominated trade-off",
            UseCase.Check => "The costs of an order, the rules that it breaks, and what beats it",
            UseCase.Promise => "When the order in \"job\" or \"new\" can be finished, and at whose cost",
            _ => throw new ArgumentOutOfRangeException(nameof(useCase)),
        };

    private static JsonObject Schemas()
    {
        var schemas = new JsonObject();
        OpenApiSchemas.Add(schemas, "Problem", ProblemSchema.Build().ToJsonString());
        OpenApiSchemas.Add(schemas, "Result", Assets.Text("result.schema.json"));
        OpenApiSchemas.Add(schemas, "ProblemDetails", ProblemDetailsSchema);
        OpenApiSchemas.Add(schemas, "Health", HealthSchema);
        return schemas;
    }

    private static JsonObject Failure(string description) =>
        Response(description, Content(ContentTypes.ProblemDetails, "ProblemDetails"));

    private static JsonObject Response(string description, JsonObject content) =>
        new() { ["description"] = description, ["content"] = content };

    private static JsonObject Content(string contentType, string schema)
    {
        var reference = new JsonObject { ["$ref"] = OpenApiSchemas.PathOf(schema) };
        return new JsonObject { [contentType] = new JsonObject { ["schema"] = reference } };
    }
}
