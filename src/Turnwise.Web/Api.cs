using System.Text.Json.Nodes;
using Turnwise.Formats;
using Turnwise.Planning;
using Turnwise.Planning.Output;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Settings;

namespace Turnwise.Web;

/// <summary>The HTTP API: the JSON problem in, the tool's JSON result out. Its routes are a promise.</summary>
internal static class Api
{
    private static readonly Route[] Routes =
    [
        new("solve", "The best schedule for the joint objective", (request, options, token) =>
            request.Solve(options, null, token)
        ),
        new("front", "Every nondominated trade-off", (request, options, token) => request.Front(options, null, token)),
        new("check", "The costs of an order, the rules that it breaks, and what beats it", (request, options, token) =>
            request.Check(options, null, token)
        ),
    ];

    public static void Map(WebApplication app, Desk desk)
    {
        foreach (Route route in Routes)
        {
            app.MapPost(
                $"/api/{route.Name}",
                desk.Serve(turn =>
                {
                    var settings = new SettingValues();
                    Request request = Request.Read(
                        new Source("The request", turn.Body) { MustBeJson = true },
                        settings,
                        [],
                        turn.Token
                    );
                    Answer answer = route.Run(request, turn.Options(settings), turn.Token);
                    JsonResult.Write(answer, turn.Respond("application/json"));
                })
            );
        }

        app.MapGet("/health", context => Server.Send(context, ".json", """{"status":"ok"}"""));
        app.MapGet("/openapi/v1.json", context => Server.Send(context, ".json", OpenApi().ToJsonString()));
    }

    // The bodies are read and written as streams, with exact numbers, so there are no types to derive this from.
    private static JsonObject OpenApi()
    {
        var paths = new JsonObject
        {
            ["/health"] = new JsonObject
            {
                ["get"] = new JsonObject
                {
                    ["operationId"] = "health",
                    ["responses"] = new JsonObject
                    {
                        ["200"] = new JsonObject { ["description"] = "The server is up." },
                    },
                },
            },
        };
        foreach (Route route in Routes)
        {
            paths[$"/api/{route.Name}"] = new JsonObject
            {
                ["post"] = new JsonObject
                {
                    ["operationId"] = route.Name,
                    ["summary"] = route.Summary,
                    ["requestBody"] = new JsonObject
                    {
                        ["required"] = true,
                        ["content"] = Content("application/json", "Problem"),
                    },
                    ["responses"] = new JsonObject
                    {
                        ["200"] = new JsonObject
                        {
                            ["description"] = "The result, whatever its status.",
                            ["content"] = Content("application/json", "Result"),
                        },
                        ["400"] = Failure("The problem is not valid."),
                        ["403"] = Failure("The Host or Origin header is foreign."),
                        ["413"] = Failure("The body is too large."),
                        ["429"] = Failure("Too many solves are running."),
                        ["503"] = Failure("The work took more time or memory than the server allows."),
                    },
                },
            };
        }

        return new JsonObject
        {
            ["openapi"] = "3.1.0",
            ["info"] = new JsonObject { ["title"] = "Turnwise", ["version"] = "1" },
            ["paths"] = paths,
            ["components"] = new JsonObject
            {
                ["schemas"] = new JsonObject
                {
                    ["Problem"] = ProblemSchema.Build(),
                    ["Result"] = JsonNode.Parse(
                        Assets
                            .Text("result.schema.json")
                            .Replace("#/$defs/", "#/components/schemas/Result/$defs/", StringComparison.Ordinal)
                    ),
                    ["ProblemDetails"] = JsonNode.Parse(
                        """{"type":"object","properties":{"type":{"type":"string"},"title":{"type":"string"},"status":{"type":"integer"},"detail":{"type":"string"},"setting":{"type":"string"}}}"""
                    ),
                },
            },
        };

        static JsonObject Content(string type, string schema) =>
            new()
            {
                [type] = new JsonObject { ["schema"] = new JsonObject { ["$ref"] = $"#/components/schemas/{schema}" } },
            };

        static JsonObject Failure(string description) =>
            new()
            {
                ["description"] = description,
                ["content"] = Content("application/problem+json", "ProblemDetails"),
            };
    }

    private sealed record Route(
        string Name,
        string Summary,
        Func<Request, SolveOptions, CancellationToken, Answer> Run
    );
}
