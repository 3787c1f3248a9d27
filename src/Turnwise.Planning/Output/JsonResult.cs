using System.Text.Encodings.Web;
using System.Text.Json;
using Turnwise.Planning.Reading.Json;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Output;

/// <summary>Writes the JSON result as a stream, with every number exact.</summary>
internal sealed class JsonResult(Utf8JsonWriter json, Clock clock)
{
    private const int FlushBytes = 64 * 1024,
        MaxIndentedRows = 2000;

    public static void Write(Answer answer, Stream stream)
    {
        long rows = answer.Schedule?.Count
            ?? (answer.Front?.Points.Count ?? 0) * (answer.WithSchedules ? answer.Model.Jobs.LongLength : 1);
        using (Utf8JsonWriter json = Writer(stream, indented: rows <= MaxIndentedRows))
        {
            new JsonResult(json, answer.Request.Clock).Write(answer);
        }

        stream.WriteByte((byte)'\n');
    }

    /// <summary>Names stay readable. Control characters are escaped all the same, so the output is safe on a terminal.</summary>
    public static Utf8JsonWriter Writer(Stream stream, bool indented) =>
        new(
            stream,
            new JsonWriterOptions
            {
                Indented = indented,
                NewLine = "\n",
                Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                SkipValidation = true,
            }
        );

    public static void Number(Utf8JsonWriter json, string name, Rational value)
    {
        json.WritePropertyName(name);
        if (value.IsLong(out long whole))
        {
            json.WriteNumberValue(whole);
        }
        else
        {
            json.WriteRawValue(value.ToString(), skipInputValidation: true);
        }
    }

    public static void Texts(Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    public static void Time(Utf8JsonWriter json, Clock clock, string name, Rational time)
    {
        if (clock.Calendar?.TryDateOf(time, out DateTime date) == true)
        {
            json.WriteString(name, Clock.Iso(date));
        }
        else
        {
            Number(json, name, time);
        }
    }

    public static void Drain(Utf8JsonWriter json)
    {
        if (json.BytesPending > FlushBytes)
        {
            json.Flush();
        }
    }

    private void Write(Answer answer)
    {
        json.WriteStartObject();
        json.WriteNumber("version", JsonProblem.Version);
        json.WriteString("status", Answer.Name(answer.Status));
        if (answer.Solution is { Objective: { } objective } solution)
        {
            Number(json, "objective", objective);
            if (solution.Objectives.Count > 1)
            {
                json.WritePropertyName("objectives");
                json.WriteRawValue($"[{string.Join(", ", solution.Objectives)}]");
            }

            if (solution.Bound is { } bound)
            {
                Number(json, "bound", bound.RoundedDown());
            }
        }

        if (clock.Calendar is { } calendar)
        {
            json.WriteString("start", Clock.Iso(calendar.Start));
        }

        if (clock.Unit is { } unit)
        {
            json.WriteString("unit", unit.Name);
        }

        if (answer.Schedule is { } schedule)
        {
            Costs("costs", schedule.Costs);
            json.WriteStartObject("criticalJobs");
            foreach (string agent in schedule.Model.Agents.Names)
            {
                Texts(json, agent, schedule.CriticalJobs[agent].Select(job => job.Id));
            }

            json.WriteEndObject();
            Entries(schedule);
        }

        if (answer.Front is { } front)
        {
            Points(front, answer.WithSchedules);
        }

        if (answer.Verdict is { } verdict)
        {
            Judgement(verdict);
        }

        if (answer.Result?.Conflict is { } conflict)
        {
            Explanation(conflict, answer.Result.Remedies);
        }

        if (
            (string[])[.. answer.Request.Notices.Select(notice => notice.ToString()), .. answer.Notices]
            is [_, ..] notices
        )
        {
            Texts(json, "notices", notices);
        }

        json.WriteEndObject();
    }

    private void Costs(string name, IReadOnlyDictionary<string, Rational> costs, bool roundDown = false)
    {
        json.WriteStartObject(name);
        foreach ((string agent, Rational cost) in costs)
        {
            Number(json, agent, roundDown ? cost.RoundedDown() : cost);
        }

        json.WriteEndObject();
    }

    private void Entries(Schedule schedule)
    {
        json.WriteStartArray("schedule");
        for (int index = 0; index < schedule.Count; index++)
        {
            ScheduleEntry entry = schedule[index];
            json.WriteStartObject();
            json.WriteString("type", Answer.Name(entry.Kind));
            if (entry.Job is { } job)
            {
                json.WriteString("id", job.Id);
                json.WriteString("agent", entry.Agent);
                if (entry.Agent != job.Agent)
                {
                    json.WriteString("listedAgent", job.Agent);
                }
            }

            Time(json, clock, "start", entry.Start);
            Time(json, clock, "end", entry.End);
            if (entry.Cost is { } cost)
            {
                Number(json, "cost", cost);
            }

            json.WriteEndObject();
            Drain(json);
        }

        json.WriteEndArray();
    }

    private void Points(Front front, bool withSchedules)
    {
        if (front.Bounds is { } bounds)
        {
            Costs("bounds", bounds, roundDown: true);
        }

        json.WriteStartArray("points");
        foreach (FrontPoint point in front.Points)
        {
            json.WriteStartObject();
            Costs("costs", point.Costs);
            if (withSchedules)
            {
                Entries(point.BuildSchedule());
            }

            json.WriteEndObject();
            Drain(json);
        }

        json.WriteEndArray();
    }

    private void Judgement(Verdict verdict)
    {
        json.WriteStartArray("violations");
        foreach (Violation violation in verdict.Violations)
        {
            json.WriteStartObject();
            json.WriteString("rule", JsonNamingPolicy.CamelCase.ConvertName(violation.Rule.ToString()));
            Texts(json, "jobs", violation.Jobs.Select(job => job.Id));
            json.WriteString("message", violation.Message);
            json.WriteEndObject();
            Drain(json);
        }

        json.WriteEndArray();
        if (verdict.IsNondominated)
        {
            json.WriteBoolean("nondominated", true);
        }

        if (verdict.DominatedBy is { } better)
        {
            json.WriteStartObject("dominatedBy");
            Costs("costs", better.Costs);
            Texts(json, "order", better.Order.Select(job => better.Model.Jobs[job].Id));
            json.WriteEndObject();
        }
    }

    private void Explanation(Conflict conflict, IReadOnlyList<Remedy> remedies)
    {
        json.WriteStartObject("conflict");
        Texts(json, "jobs", conflict.Jobs.Select(job => job.Id));
        json.WriteString("message", conflict.Message);
        json.WriteEndObject();
        json.WriteStartArray("remedies");
        foreach (Remedy remedy in remedies)
        {
            json.WriteStartObject();
            json.WriteString("agent", remedy.Agent);
            Number(json, "limit", remedy.Limit);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
