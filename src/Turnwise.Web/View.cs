using System.Text.Json;
using Turnwise.Checking;
using Turnwise.Messages;
using Turnwise.Planning;
using Turnwise.Planning.Output;
using Turnwise.Planning.Settings;

namespace Turnwise.Web;

/// <summary>
/// Writes a study as the JSON that the page and the report draw. Dates are wall-clock milliseconds, and a number that
/// JavaScript would round is a string.
/// </summary>
internal sealed class View(Utf8JsonWriter json, Clock clock)
{
    private const int MaxPoints = 4000,
        MaxShifts = 20_000;

    // About how many rows of schedules a view includes.
    private const int EmbeddedRows = 60_000;

    /// <param name="study">What to write.</param>
    /// <param name="canFetch">Whether the reader can ask for the schedules that are left out.</param>
    public void Write(Study study, bool canFetch)
    {
        (Answer answer, ResolvedProblem model) = (study.Answer, study.Answer.Model);
        json.WriteStartObject();
        json.WriteString("title", Path.GetFileName(answer.Request.Layout.Table.Name));
        json.WriteString("status", Answer.Name(answer.Status));
        json.WriteString("headline", Summary.Headline(answer));
        JsonResult.Texts(
            json,
            "summary",
            [
                $"{Summary.Setting(answer, "party", "parties")}.",
                .. answer.Solution is { } solution ? Summary.Objectives(solution, "parties") : [],
            ]
        );
        JsonResult.Texts(
            json,
            "notices",
            canFetch
                ? answer.Notices
                : answer.Request.Notices.Select(notice => notice.ToString()).Concat(answer.Notices)
        );
        json.WriteBoolean("dated", clock.Calendar is not null);
        json.WriteString("unit", clock.Unit?.Symbol);
        Objects("agents", Enumerable.Range(0, model.Agents.Count), agent =>
        {
            json.WriteString("name", model.Agents.Names[agent]);
            json.WriteString("measure", Summary.CostName(model, agent));
            json.WriteString("limit", model.Limits[agent]?.ToString());
        });
        WriteJobs(model);
        if (answer.Result?.Conflict is { } conflict)
        {
            json.WriteString("conflict", conflict.Message);
            Column("colliding", conflict.Jobs, job => json.WriteNumberValue(model.Problem.List.Places[job.Id]));
            Objects("remedies", answer.Result.Remedies, remedy =>
            {
                json.WriteString("agent", remedy.Agent);
                json.WriteString("limit", remedy.Limit.ToString());
                json.WriteString("text", Summary.Remedy(model, remedy));
            });
        }

        if (answer.HasTable)
        {
            // Only the exact method can rebuild a point's schedule from its costs.
            WritePoints(study, Math.Max(1, EmbeddedRows / model.Jobs.Length), canFetch && !model.IsHard);
        }

        json.WriteEndObject();
    }

    public void WriteSchedule(Schedule schedule)
    {
        Job[] jobs = schedule.Model.Jobs;
        json.WriteStartObject();
        Column("job", schedule.Rows, row => json.WriteNumberValue(row.Job));
        Column("start", schedule.Rows, row => Time(row.Start));
        Column("end", schedule.Rows, row => Time(row.End));
        Column("cost", schedule.Rows, row => Number(row.Counts ? row.Cost : null));
        Column("late", schedule.Rows, row =>
            Number(row.Job >= 0 && row.End > jobs[row.Job].Due ? row.End - jobs[row.Job].Due : null)
        );
        Column("critical", schedule.Rows.Where(schedule.IsCritical), row => json.WriteNumberValue(row.Job));
        Column("early", schedule.Order.Where(job => schedule.EarlyStops?[job] == true), json.WriteNumberValue);
        JsonResult.Texts(json, "violations", Rules.BrokenBy(schedule).Take(20).Select(violation => violation.Message));
        json.WriteEndObject();
    }

    private void WriteJobs(ResolvedProblem model)
    {
        JsonResult.Texts(json, "ids", model.Jobs.Select(job => job.Id));
        Column("agentOf", model.Agents.Of, json.WriteNumberValue);
        Column("due", model.Jobs, job => Time(job.Due));
        Column("deadline", Array.Exists(model.Jobs, job => job.Deadline is not null) ? model.Jobs : [], job =>
            Time(job.Deadline)
        );
        Column("duration", model.Jobs, job => Number(job.Duration));
        JsonResult.Texts(json, "listedAgent", model.Problem.Focus.Count > 0 ? model.Jobs.Select(job => job.Agent) : []);
        json.WritePropertyName("origin");
        Time(0);
        IEnumerable<(Rational From, Rational To)> pauses = model.Hours?.Closes.Prepend(0).Zip(model.Hours.Opens) ?? [];
        Column(
            "closed",
            pauses
                .Where(pause => pause.From < pause.To)
                .Take(MaxShifts)
                .SelectMany(pause => (Rational[])[pause.From, pause.To]),
            time => Time(time)
        );
    }

    private void WritePoints(Study study, int schedules, bool canFetch)
    {
        int count = study.Front?.Points.Count ?? 0;
        List<Point> points =
        [
            .. Summary
                .Spread(count, MaxPoints)
                .Select(index => new Point(study.Front!.Points[index].Values, study.Front.Points[index].BuildSchedule)),
        ];
        Summary.Spread(points.Count, schedules - 2).ToList().ForEach(index => points[index].Embedded = true);
        bool sampled = points.Count < count;
        Mark(study.Best, "best", embed: true);
        Mark(study.Fair, "fair", embed: schedules > 1 || study.Best is null);
        points.Sort((first, second) => first.Costs.AsSpan().SequenceCompareTo(second.Costs));
        points.Add(
            new Point(study.Own.Values, () => study.Own)
            {
                Marks = { "own" },
                Embedded =
                    schedules > 2
                    || canFetch
                    || study.Answer.Verdict is not null
                    || !points.Exists(point => point.Embedded),
            }
        );

        int embedded = points.Count(point => point.Embedded) - (points[^1].Embedded ? 1 : 0);
        json.WriteString("ownName", study.OwnName);
        json.WriteString("opening", study.Answer.Verdict is null ? "best" : "own");
        json.WriteBoolean("canFetch", canFetch);
        json.WriteBoolean(
            "whole",
            study.Front?.Status == Status.Optimal && (!sampled || study.Answer.Model.Agents.Count == 2)
        );
        json.WriteString(
            "frontNote",
            study.Front is null
                ? null
                : $"{Summary.Headline(new Answer(study.Answer.Request) { Front = study.Front })}."
                    + (sampled ? $" The chart has an even sample of {Phrases.Number(MaxPoints)}." : "")
                    + (
                        embedded < points.Count - 1 && !canFetch
                            ? $" Schedules are included for an even sample of {Phrases.Number(embedded)}."
                            : ""
                    )
        );
        Objects("points", points, point =>
        {
            JsonResult.Texts(json, "costs", point.Costs.Select(cost => cost.ToString()));
            JsonResult.Texts(json, "marks", point.Marks);
            if (point.Embedded)
            {
                json.WritePropertyName("schedule");
                WriteSchedule(point.Schedule());
            }
        });

        void Mark(Schedule? schedule, string mark, bool embed)
        {
            if (schedule is null)
            {
                return;
            }

            Point? point = points.Find(known => known.Costs.AsSpan().SequenceEqual(schedule.Values));
            points.AddRange(point is null ? [point = new Point(schedule.Values, () => schedule)] : []);
            point.Marks.Add(mark);
            point.Embedded |= embed;
        }
    }

    private void Column<T>(string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            write(item);
            JsonResult.Drain(json);
        }

        json.WriteEndArray();
    }

    private void Objects<T>(string name, IEnumerable<T> items, Action<T> write) => Column(name, items, item =>
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();
        });

    private void Time(Rational? time)
    {
        if (time is { } value && clock.Calendar is { } calendar)
        {
            time = calendar.TryDateOf(value, out DateTime date)
                ? (date - DateTime.UnixEpoch).Ticks / TimeSpan.TicksPerMillisecond
                : null;
        }

        Number(time);
    }

    private void Number(Rational? number)
    {
        if (number?.ToString() is { Length: < 16 } digits)
        {
            json.WriteRawValue(digits, skipInputValidation: true);
        }
        else
        {
            json.WriteStringValue(number?.ToString());
        }
    }

    private sealed record Point(Rational[] Costs, Func<Schedule> Schedule)
    {
        public List<string> Marks { get; } = [];

        public bool Embedded { get; set; }
    }
}
