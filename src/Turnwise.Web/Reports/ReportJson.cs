using System.Text.Json;
using Turnwise.Formats.Output;
using Turnwise.Planning.Views;

namespace Turnwise.Web.Reports;

/// <summary>Writes a view as the JSON that the page and the report draw. <c>types.js</c> describes it.</summary>
internal sealed class ReportJson
{
    private readonly ReportView _view;
    private readonly ResultView _result;
    private readonly Utf8JsonWriter _json;
    private readonly ScriptValues _values;
    private Rational _latestEnd;

    private ReportJson(ReportView view, Utf8JsonWriter json)
    {
        _view = view;
        _result = view.Result;
        _json = json;
        _values = new ScriptValues(json, _result.TimeScale);
    }

    public static void Write(ReportView view, Utf8JsonWriter json) => new ReportJson(view, json).Write();

    private static string NameOf(Enum value) => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());

    private void Write()
    {
        _json.WriteStartObject();
        WriteSummary();
        new JobsJson(_view, _json).Write();
        if (_result.Schedule is { } schedule)
        {
            WriteSchedule(schedule);
        }

        if (_view.List.Proof is { } proof)
        {
            _json.WritePropertyName("proof");
            proof.Write(_json);
        }

        if (_result.Conflict is { } conflict)
        {
            WriteConflict(conflict);
        }

        if (_view.Chart is { } chart)
        {
            WriteChart(chart);
        }

        if (_result.Promise is { } promise)
        {
            _json.WriteObjects("offers", promise.Offers.Zip(_view.OfferedPlans), pair =>
                WriteOffer(pair.First, pair.Second)
            );
            _json.WriteStrings("missingOffers", promise.Missing.Where(IsWanted).Select(offer => offer.Reason));
        }

        new TimelineJson(_result, _json).Write(_latestEnd);
        _json.WriteEndObject();
    }

    /// <summary>An order without a due date has no wish to meet.</summary>
    private bool IsWanted(MissingOfferView offer) =>
        offer.Kind != OfferKind.OnTime || _result.Promise?.Order.Due is not null;

    private void WriteSummary()
    {
        _json.WriteString("title", _result.List.Title);
        _json.WriteString("status", _result.StatusName);
        _json.WriteString("statusText", _result.Headline);
        _json.WriteObjects("doubts", _result.Doubts, doubt => DoubtJson.Write(doubt, _json));
        _json.WriteStrings("details", [$"{_result.ProblemSummary}.", .. _result.ObjectiveLines]);
        _json.WriteStrings("notices", _result.AllNotices);
        _json.WriteStrings("editCautions", _view.List.EditCautions);
        _json.WriteStrings("idleEdits", _view.List.IdleEdits);
        _json.WriteBoolean("dated", _result.TimeScale.HasDates);
        _json.WriteBoolean("runsDayAndNight", _view.List.RunsDayAndNight);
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

    private void WriteSchedule(ScheduleView schedule)
    {
        _json.WritePropertyName("schedule");
        new ScheduleJson(schedule, _view, _json).Write();
        _latestEnd = Rational.Max(_latestEnd, schedule.End.Value);
    }

    private void WriteConflict(ConflictView conflict)
    {
        _json.WriteStartObject("conflict");
        _json.WriteString("reason", conflict.Reason);
        _json.WriteString("machine", conflict.Machine);
        _json.WriteArray("jobs", conflict.JobIndices, _json.WriteNumberValue);
        _json.WriteObjects("remedies", conflict.Remedies, WriteRemedy);
        _json.WriteEndObject();
    }

    private void WriteRemedy(RemedyView remedy)
    {
        _json.WriteString("agent", remedy.Agent);
        _json.WriteString("limit", remedy.Limit.ToString());
        _json.WriteString("text", remedy.Advice);
    }

    private void WriteOffer(OfferView offer, ScheduleView plan)
    {
        _json.WriteString("kind", offer.KindName);
        _json.WritePropertyName("end");
        _values.WriteTime(offer.End);
        _json.WriteBoolean("isProven", offer.Status == Status.Optimal);
        WriteSchedule(plan);
    }

    private void WriteChart(ChartView chart)
    {
        _json.WriteString("ownName", chart.OwnName);
        _json.WriteBoolean("canFetch", chart.CanFetchSchedules);
        _json.WriteString("frontNote", chart.FrontNote);
        _json.WriteObjects("points", chart.Points, point => WritePoint(point, chart));
    }

    private void WritePoint(ChartPoint point, ChartView chart)
    {
        // The result's own schedule is not written twice.
        bool isReported = _result.Schedule is not null && point.Marks.Contains(chart.Opening);
        _json.WriteStrings("costs", point.Costs.Select(cost => cost.ToString()));
        _json.WriteStrings("marks", point.Marks.Select(mark => NameOf(mark)));
        _json.WriteBoolean("isReported", isReported);
        if (point.IncludesSchedule && !isReported)
        {
            WriteSchedule(point.BuildSchedule());
        }
    }
}
