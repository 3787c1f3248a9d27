using System.Text.Json;
using Turnwise.Formats;
using Turnwise.Planning;
using Turnwise.Planning.Output;
using Turnwise.Planning.Reading;

namespace Turnwise.Web;

/// <summary>What the page asks of the server. These routes change with the page, and are no part of the API.</summary>
internal static class PageRoutes
{
    public static void Map(WebApplication app, Desk desk)
    {
        app.MapPost(
            "/page/read",
            desk.Serve(turn =>
            {
                var upload = new Upload(turn);
                using Utf8JsonWriter json = JsonResult.Writer(turn.Respond("application/json"), indented: false);
                ListPreview.Write(upload, json);
            })
        );
        app.MapPost("/page/plan", desk.Serve(Plan));
        app.MapPost(
            "/page/schedule",
            desk.Serve(turn =>
            {
                // The page sends a point's costs as the limits, which leaves just that point.
                Request request = new Upload(turn).Read();
                Answer answer = request.Solve(turn.Options(request.Settings), null, turn.Token);
                Schedule schedule = answer.Schedule
                    ?? throw new InputException("No schedule was found for that point.");
                using Utf8JsonWriter json = JsonResult.Writer(turn.Respond("application/json"), indented: false);
                new View(json, request.Clock).WriteSchedule(schedule);
            })
        );
        app.MapPost(
            "/page/download.json",
            desk.Serve(turn => ProblemFile.Write(new Upload(turn).Read(), turn.Respond("application/json")))
        );
        app.MapPost(
            "/page/download.csv",
            desk.Serve(turn => CsvResult.Write(Chosen(turn), turn.Respond(Assets.ContentType(".csv")), forExcel: true))
        );
        app.MapPost(
            "/page/download.xlsx",
            desk.Serve(turn =>
            {
                Answer answer = Chosen(turn);
                var workbook = new MemoryStream();
                WorkbookResult.Write(
                    answer,
                    workbook,
                    answer.FrontBeside(turn.Options(answer.Request.Settings), null, turn.Token)
                );
                workbook.WriteTo(turn.Respond(Assets.ContentType(".xlsx")));
            })
        );
    }

    /// <summary>The chosen schedule comes as an order, and is checked afresh like any other.</summary>
    private static Answer Chosen(Turn turn)
    {
        Request request = new Upload(turn).Read();
        return request.Check(
            turn.Options(request.Settings) with
            {
                Method = Method.Fast,
                MaxSeconds = 1,
            },
            null,
            turn.Token
        );
    }

    /// <summary>Answers in lines of JSON: any number that report progress, then the view or an error.</summary>
    private static void Plan(Turn turn)
    {
        Request request = new Upload(turn).Read();
        SolveOptions options = turn.Options(request.Settings);
        var lines = new Lines(turn.Respond("application/x-ndjson"));
        try
        {
            var study = new Study(request.Solve(options, lines, turn.Token), options, lines, turn.Token);
            lines.Send(json =>
            {
                json.WritePropertyName("view");
                new View(json, request.Clock).Write(study, canFetch: true);
            });
        }
        catch (InputException fault)
        {
            lines.Send(json =>
            {
                json.WriteString("detail", fault.Message);
                json.WriteString("setting", fault.Setting);
            });
        }
    }

    private sealed class Lines(Stream stream) : IProgress<SolveProgress>
    {
        private readonly Lock _gate = new();

        public void Report(SolveProgress value) => Send(json => json.WriteString("progress", Summary.Progress(value)));

        public void Send(Action<Utf8JsonWriter> write)
        {
            lock (_gate)
            {
                using (Utf8JsonWriter json = JsonResult.Writer(stream, indented: false))
                {
                    json.WriteStartObject();
                    write(json);
                    json.WriteEndObject();
                }

                stream.Write("\n"u8);
                stream.Flush();
            }
        }
    }
}
