using System.Text.Json;
using Turnwise.Formats;
using Turnwise.Formats.Output;
using Turnwise.Planning.Output;
using Turnwise.Planning.Reading;
using Turnwise.Planning.UseCases;
using Turnwise.Planning.Views;
using Turnwise.Web.Hosting;
using Turnwise.Web.Reports;

namespace Turnwise.Web.Page;

/// <summary>What the page asks of the server. These routes change with the page, and are no part of the API.</summary>
internal static class PageRoutes
{
    private static readonly PageWording PageWords = new();

    public static void Map(WebApplication app, SolveLimiter limiter)
    {
        MapAssets(app);
        app.MapPost("/page/read", limiter.Limit(Read, PageWords));
        app.MapPost("/page/plan", limiter.Limit(Plan, PageWords));
        app.MapPost("/page/schedule", limiter.Limit(ScheduleOfPoint, PageWords));
        app.MapPost("/page/download.json", limiter.Limit(DownloadProblem, PageWords));
        app.MapPost("/page/download.csv", limiter.Limit(DownloadCsv, PageWords));
        app.MapPost("/page/download.xlsx", limiter.Limit(DownloadWorkbook, PageWords));
    }

    private static void MapAssets(WebApplication app)
    {
        foreach (string name in Assets.Names.Where(name => name != HtmlReport.Template))
        {
            string path = name == "index.html" ? "/" : $"/{name}";
            string contentType = ContentTypes.OfAsset(name);
            app.MapText(path, contentType, () => Assets.Text(name));
        }

        app.MapText($"/{HtmlReport.Template}", ContentTypes.Html, HtmlReport.WithoutView);
    }

    private static void Read(SolveCall call)
    {
        ListPreview preview = ListPreviewBuilder.Build(Upload.Parse(call.Body, call.Token), PageWords);
        using Utf8JsonWriter json = JsonOutput.CompactWriter(call.Respond(ContentTypes.Json));
        ListPreviewJson.Write(preview, json);
    }

    /// <summary>Answers in lines of JSON: any number of progress and previews, then the view or an error.</summary>
    private static void Plan(SolveCall call)
    {
        var lines = new JsonLines(call.Respond(ContentTypes.JsonLines), PageWords);
        Request request = ReadRequest(call);
        var timeLimit = new SharedTimeLimit(call.OptionsFor(request));
        try
        {
            ReportData data;
            using (var previews = new PlanPreviews(lines, request, PageWords))
            {
                var planner = new Planner(request, timeLimit.ForMainSearch(UseCase.Solve), previews, call.Token);
                data = new ContextSearch(planner.Solve(), timeLimit, lines, call.Token).ReportData();
            }

            ReportView view = ReportViewBuilder.Build(data, PageWords, ReportReader.Page);
            lines.Send(json => WriteView(view, json));
        }
        catch (InputException fault)
        {
            lines.Send(json => WriteError(fault, json));
        }
    }

    private static void WriteView(ReportView view, Utf8JsonWriter json)
    {
        json.WritePropertyName("view");
        ReportJson.Write(view, json);
    }

    private static void WriteError(InputException fault, Utf8JsonWriter json)
    {
        json.WriteString("detail", PageWords.Describe(fault));
        json.WriteString("setting", fault.Setting);
    }

    /// <summary>The page sends a point's costs as the limits, which leaves just that point.</summary>
    private static void ScheduleOfPoint(SolveCall call)
    {
        ResultView view = ResultViewBuilder.Build(call.PlannerFor(ReadRequest(call)).Solve(), PageWords);
        ScheduleView schedule = view.Schedule ?? throw new RequestException("No schedule was found for that point.");
        using Utf8JsonWriter json = JsonOutput.CompactWriter(call.Respond(ContentTypes.Json));
        ScheduleJson.Write(schedule, view, json);
    }

    private static void DownloadProblem(SolveCall call) =>
        ProblemFile.Write(ReadRequest(call), call.Respond(ContentTypes.Json));

    /// <summary>The chosen schedule comes as an order, and is checked afresh like any other.</summary>
    private static void DownloadCsv(SolveCall call)
    {
        ResultView view = ResultViewBuilder.Build(call.PlannerFor(ReadRequest(call)).QuickCheck(), Wording.Default);
        CsvResult.WriteFile(view, call.Respond(ContentTypes.Csv));
    }

    /// <summary>As the CSV file. The workbook is the tool's, and has the tool's words.</summary>
    private static void DownloadWorkbook(SolveCall call)
    {
        SolveOutcome outcome = call.PlannerFor(ReadRequest(call)).QuickCheck();

        // Written whole first, so that a refusal can still take its place.
        var workbook = new MemoryStream();
        ResultView view = ResultViewBuilder.Build(outcome, Wording.Default);
        WorkbookResult.Write(view, workbook);
        workbook.WriteTo(call.Respond(ContentTypes.Workbook));
    }

    private static Request ReadRequest(SolveCall call) => Upload.Parse(call.Body, call.Token).Read();
}
