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

/// <summary>
/// What the page asks of the server. Each request brings the whole shop. These routes change with the page, and are no
/// part of the API.
/// </summary>
internal static class PageRoutes
{
    private static readonly PageWording PageWords = new();

    private static readonly Dictionary<string, Action<SolveCall>> Routes = new()
    {
        ["read"] = Read,
        ["plan"] = Plan,
        ["time"] = call => Send(ReportView.Of(BoardOf(call).Time(), PageWords), call),
        ["move"] = call => Send(ReportView.Of(BoardOf(call).Time(), PageWords) with { HasListColumns = false }, call),
        ["solve"] = call => Send(ReportView.Of(BoardOf(call).Solve(), PageWords), call),
        ["promise"] = call => Send(ReportView.Of(BoardOf(call).Promise(), PageWords), call),
        ["trade-offs"] = call =>
            Send(ReportViewBuilder.Build(BoardOf(call).TradeOffs(), PageWords, ReportReader.Page), call),
        ["previous"] = call => JsonResult.Write(PlanInToolWords(call), call.Respond(ContentTypes.Json)),
        ["download.csv"] = call => CsvResult.WriteFile(PlanInToolWords(call), call.Respond(ContentTypes.Csv)),
        ["download.html"] = call => HtmlReport.Write(BoardOf(call).Report(), call.Respond(ContentTypes.Html)),
        ["download.xlsx"] = DownloadWorkbook,
        ["download.json"] = call => ProblemFile.Write(UploadOf(call).ReadUnedited(), call.Respond(ContentTypes.Json)),
    };

    public static void Map(WebApplication app, SolveLimiter limiter)
    {
        foreach (string name in Assets.Names.Where(name => name != HtmlReport.Template))
        {
            string path = name == "index.html" ? "/" : $"/{name}";
            app.MapText(path, ContentTypes.OfAsset(name), () => Assets.Text(name));
        }

        foreach ((string name, Action<SolveCall> work) in Routes)
        {
            app.MapPost($"/page/{name}", limiter.Limit(work, PageWords));
        }
    }

    private static Upload UploadOf(SolveCall call) => Upload.Parse(call.Body, call.Token);

    private static BoardPlanner BoardOf(SolveCall call)
    {
        Upload upload = UploadOf(call);
        Request request = upload.Read();
        return new BoardPlanner(upload, request, call.OptionsFor(request), call.Token);
    }

    private static ResultView PlanInToolWords(SolveCall call) =>
        ResultViewBuilder.Build(BoardOf(call).Time(), Wording.Default);

    private static void Send(ReportView view, SolveCall call)
    {
        using Utf8JsonWriter json = JsonOutput.CompactWriter(call.Respond(ContentTypes.Json));
        ReportJson.Write(view, json);
    }

    private static void Read(SolveCall call)
    {
        ListPreview preview = ListPreviewBuilder.Build(UploadOf(call), PageWords);
        using Utf8JsonWriter json = JsonOutput.CompactWriter(call.Respond(ContentTypes.Json));
        ListPreviewJson.Write(preview, json);
    }

    /// <summary>Answers in lines of JSON: any number of previews, then the view or an error.</summary>
    private static void Plan(SolveCall call)
    {
        BoardPlanner board = BoardOf(call);
        var lines = new JsonLines(call.Respond(ContentTypes.JsonLines));
        try
        {
            SolveOutcome outcome;
            using (var previews = new PlanPreviews(schedule => SendView("preview", board.Preview(schedule))))
            {
                outcome = board.Solve(previews);
            }

            SendView("view", outcome);
        }
        catch (InputException fault)
        {
            lines.Send(json =>
            {
                json.WriteString("detail", PageWords.Describe(fault));
                json.WriteString("setting", fault.Setting);
            });
        }

        void SendView(string key, SolveOutcome shown) =>
            lines.Send(json =>
            {
                json.WritePropertyName(key);
                ReportJson.Write(ReportView.Of(shown, PageWords), json);
            });
    }

    /// <summary>It is written whole first, so that a refusal can still take its place.</summary>
    private static void DownloadWorkbook(SolveCall call)
    {
        var workbook = new MemoryStream();
        WorkbookResult.Write(PlanInToolWords(call), workbook);
        workbook.WriteTo(call.Respond(ContentTypes.Workbook));
    }
}
