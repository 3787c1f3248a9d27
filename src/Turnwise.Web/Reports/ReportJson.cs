using System.Text.Json;
using Turnwise.Formats.Output;
using Turnwise.Planning.Views;

namespace Turnwise.Web.Reports;

/// <summary>Writes a view as the JSON that the page and the report draw.</summary>
internal sealed class ReportJson
{
    private const int MaxClosedPeriods = 20_000;

    private readonly ResultView _result;
    private readonly Utf8JsonWriter _json;
    private readonly ScriptValues _values;

    private ReportJson(ResultView result, Utf8JsonWriter json)
    {
        _result = result;
        _json = json;
        _values = new ScriptValues(json, result.TimeScale);
    }

    public static void Write(ReportView view, Utf8JsonWriter json)
    {
        var writer = new ReportJson(view.Result, json);
        json.WriteStartObject();
        writer.WriteSummary(view.Notices);
        writer.WriteJobs(view.Result.List);
        writer.WriteTimeline(view.Result.Machine);
        if (view.Result.Conflict is { } conflict)
        {
            writer.WriteConflict(conflict);
        }

        if (view.Chart is { } chart)
        {
            writer.WriteChart(chart);
        }

        json.WriteEndObject();
    }

    private static string NameOf(PointMark mark) => JsonNamingPolicy.CamelCase.ConvertName(mark.ToString());

    private void WriteSummary(IReadOnlyList<string> notices)
    {
        _json.WriteString("title", _result.List.Title);
        _json.WriteString("status", _result.StatusName);
        _json.WriteString("headline", _result.Headline);
        _json.WriteStrings("summary", [$"{_result.ProblemSummary}.", .. _result.ObjectiveLines]);
        _json.WriteStrings("notices", notices);
        _json.WriteBoolean("dated", _result.TimeScale.HasDates);
        _json.WriteObjects("repeatedHours", _result.TimeScale.RepeatedHours, _values.WriteRepeatedHour);
        _json.WriteString("unit", _result.TimeScale.Unit?.Symbol);
        _json.WriteObjects("agents", _result.Agents, WriteAgent);
    }

    private void WriteAgent(AgentView agent)
    {
        _json.WriteString("name", agent.Name);
        _json.WriteString("measure", agent.Measure);
        _json.WriteString("limit", agent.Limit?.ToString());
    }

    private void WriteJobs(JobListView list)
    {
        // A column that would say nothing stays empty.
        bool hasDeadlines = list.Jobs.Any(job => job.Deadline is not null);
        IEnumerable<Rational?> deadlines = hasDeadlines ? list.Jobs.Select(job => job.Deadline) : [];
        IEnumerable<string> listedAgents = list.HasFocus ? list.Jobs.Select(job => job.Agent) : [];

        _json.WriteStrings("ids", list.Jobs.Select(job => job.Id));
        _json.WriteArray("agentOf", list.AgentOfJob, _json.WriteNumberValue);
        _json.WriteArray("due", list.Jobs, job => _values.WriteTime(job.Due));
        _json.WriteArray("deadline", deadlines, _values.WriteTime);
        _json.WriteArray("duration", list.Jobs, job => _values.WriteNumber(job.Duration));
        _json.WriteStrings("listedAgent", listedAgents);
    }

    private void WriteTimeline(MachineView machine)
    {
        _json.WritePropertyName("origin");
        _values.WriteTime(0);
        _json.WriteArray("closed", machine.ClosedPeriods.Take(MaxClosedPeriods), WriteBothEnds);
    }

    private void WriteBothEnds(Period period)
    {
        _values.WriteTime(period.From);
        _values.WriteTime(period.To);
    }

    private void WriteConflict(ConflictView conflict)
    {
        _json.WriteString("conflict", conflict.Reason);
        _json.WriteArray("colliding", conflict.JobIndices, _json.WriteNumberValue);
        _json.WriteObjects("remedies", conflict.Remedies, WriteRemedy);
    }

    private void WriteRemedy(RemedyView remedy)
    {
        _json.WriteString("agent", remedy.Agent);
        _json.WriteString("limit", remedy.Limit.ToString());
        _json.WriteString("text", remedy.Advice);
    }

    private void WriteChart(ChartView chart)
    {
        _json.WriteString("ownName", chart.OwnName);
        _json.WriteString("opening", NameOf(chart.Opening));
        _json.WriteBoolean("canFetch", chart.CanFetchSchedules);
        _json.WriteBoolean("whole", chart.ShowsWholeFront);
        _json.WriteString("frontNote", chart.FrontNote);
        _json.WriteObjects("points", chart.Points, WritePoint);
    }

    private void WritePoint(ChartPoint point)
    {
        _json.WriteStrings("costs", point.Costs.Select(cost => cost.ToString()));
        _json.WriteStrings("marks", point.Marks.Select(NameOf));
        if (point.IncludesSchedule)
        {
            _json.WritePropertyName("schedule");
            ScheduleJson.Write(point.BuildSchedule(), _result.TimeScale, _json);
        }
    }
}
