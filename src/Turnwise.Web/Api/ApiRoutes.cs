using Turnwise.Formats;
using Turnwise.Planning.Output;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Settings;
using Turnwise.Planning.UseCases;
using Turnwise.Planning.Views;
using Turnwise.Web.Hosting;

namespace Turnwise.Web.Api;

/// <summary>The HTTP API: the JSON problem in, the tool's JSON result out. Its routes are a promise.</summary>
internal static class ApiRoutes
{
    public const string HealthPath = "/health";
    public const string DescriptionPath = "/openapi/v1.json";

    public static string PathOf(UseCase useCase) => $"/api/{UseCaseNames.Of(useCase)}";

    public static void Map(WebApplication app, SolveLimiter limiter)
    {
        foreach (UseCase useCase in Enum.GetValues<UseCase>())
        {
            app.MapPost(PathOf(useCase), limiter.Limit(call => Run(useCase, call), ApiWording.OfRefusals));
        }

        app.MapText(HealthPath, ContentTypes.Json, () => """{"status":"ok"}""");
        app.MapText(DescriptionPath, ContentTypes.Json, () => OpenApiDocument.Build().ToJsonString());
    }

    private static void Run(UseCase useCase, SolveCall call)
    {
        var source = new Source("The request", call.Body) { MustBeJson = true };
        Request request = Request.Read(source, new SettingValues(), notices: [], call.Token);
        SolveOutcome outcome = call.PlannerFor(request).Run(useCase);
        JsonResult.Write(ResultViewBuilder.Build(outcome, Wording.Default), call.Respond(ContentTypes.Json));
    }
}
