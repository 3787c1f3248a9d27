using System.Text.Json;
using Turnwise.Formats.Output;
using Turnwise.Planning.Views;

namespace Turnwise.Web.Reports;

/// <summary>Writes a view as the JSON that the page and the report draw.</summary>
internal sealed class ReportJson
{
    private readonly ResultView _result;
    private readonly Utf8JsonWriter _json;
    private readonly ScriptValues _values;
    private Rational _latestEnd;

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
        if (view.Result.Conflict is { } conflict)
        {
            writer.WriteConflict(conflict);
        }

        if (view.Chart is { } chart)
        {
            writer.WriteChart(chart);
        }

        // Schedules that the page asks for later may end after those that were written.
        Rational end = view.Chart is { CanFetchSchedules: true } ? view.Result.Horizon : writer._latestEnd;
        new TimelineJson(view.Result, json).Write(end);
        json.WriteEndObject();
    }

    private static string NameOf(PointMark mark) => JsonNamingPolicy.CamelCase.ConvertName(mark.ToString());

    private void WriteSummary(IReadOnlyList<string> notices)
    {
        _json.WriteString("title", _result.List.Title);
        _json.WriteString("status", _result.StatusName);
        _json.WriteString("headline", _result.Headline);
        _json.WriteObjects("doubts", _result.Doubts, doubt => DoubtJson.Write(doubt, _json));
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
        IEnumerable<int> jobs = Enumerable.Range(0, list.Jobs.Count);

        // A column that would say nothing stays empty.
        bool hasDeadlines = list.Jobs.Any(job => job.Deadline is not null);
        IEnumerable<Rational?> deadlines = hasDeadlines ? list.Jobs.Select(job => job.Deadline) : [];
        IEnumerable<string> listedAgents = list.HasFocus ? list.Jobs.Select(job => job.Agent) : [];

        _json.WriteStrings("ids", list.Jobs.Select(job => job.Name));
        _json.WriteArray("agentOf", list.AgentOfJob, _json.WriteNumberValue);
        _json.WriteArray("due", jobs, job => _values.WriteTime(list.EndsOrder(job) ? list.Jobs[job].Due : null));
        _json.WriteArray("earlierSteps", jobs.Where(job => !list.EndsOrder(job)), _json.WriteNumberValue);
        _json.WriteArray("deadline", deadlines, _values.WriteTime);
        _json.WriteArray("duration", list.Jobs, job => _values.WriteNumber(job.Duration));
        _json.WriteStrings("listedAgent", listedAgents);
    }

    private void WriteConflict(ConflictView conflict)
    {
        _json.WriteString("conflict", conflict.Reason);
        _json.WriteString("conflictMachine", conflict.Machine);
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
            ScheduleView schedule = point.BuildSchedule();
            _json.WritePropertyName("schedule");
            ScheduleJson.Write(schedule, _result, _json);
            _latestEnd = Rational.Max(_latestEnd, schedule.End.Value);
        }
    }
}
