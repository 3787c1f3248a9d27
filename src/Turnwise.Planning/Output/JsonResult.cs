using System.Text.Json;
using Turnwise.Formats.Output;
using Turnwise.Planning.Reading.Json;
using Turnwise.Planning.Views;

namespace Turnwise.Planning.Output;

/// <summary>Writes the JSON result of the tool and the API, which docs/schema/result.schema.json describes.</summary>
internal sealed class JsonResult(ResultView view, Utf8JsonWriter json)
{
    private const int MaxIndentedRows = 2000;

    private readonly string[] _agents = [.. view.Agents.Select(agent => agent.Name)];

    private readonly NextDayJson _nextDay = new(view, json);

    public static void Write(ResultView view, Stream stream)
    {
        bool isShort = RowCount(view) <= MaxIndentedRows;
        using (Utf8JsonWriter json = isShort ? JsonOutput.IndentedWriter(stream) : JsonOutput.CompactWriter(stream))
        {
            new JsonResult(view, json).Write();
        }

        stream.WriteByte((byte)'\n');
    }

    private static long RowCount(ResultView view)
    {
        if (view.Front is not { } front)
        {
            return view.Schedule?.Entries.Count ?? 0;
        }

        long rowsPerPoint = view.ShowsPointSchedules ? view.List.Jobs.Count : 1;
        return front.Points.Count * rowsPerPoint;
    }

    private void Write()
    {
        json.WriteStartObject();
        json.WriteNumber("version", JsonProblem.Version);
        json.WriteString("status", view.StatusName);
        if (view.Doubts.Count > 0)
        {
            json.WriteObjects("doubts", view.Doubts, WriteDoubt);
        }

        if (view.Schedule is { } summed)
        {
            new SummaryJson(view.TimeScale, json).Write(summed);
        }

        WriteObjectives();
        _nextDay.WriteMeasures();
        WriteTimeScale();
        if (view.Promise is { } promise)
        {
            new PromiseJson(view, json).Write(promise);
        }

        if (view.Schedule is { } schedule)
        {
            WriteCosts("costs", schedule.Costs);
            WriteCriticalJobs(schedule);
            WriteEntries(schedule);
        }

        if (view.Front is { } front)
        {
            WriteFront(front);
        }

        if (view.Verdict is { } verdict)
        {
            WriteVerdict(verdict);
        }

        if (view.Conflict is { } conflict)
        {
            WriteConflict(conflict);
        }

        if (view.AllNotices.Count > 0)
        {
            json.WriteStrings("notices", view.AllNotices);
        }

        json.WriteEndObject();
    }

    private void WriteDoubt(DoubtView doubt)
    {
        json.WriteString("column", doubt.Column);
        json.WriteString("message", doubt.Message);
    }

    private void WriteObjectives()
    {
        if (view.ObjectiveValues.Count == 0)
        {
            return;
        }

        json.WriteExactNumber("objective", view.ObjectiveValues[0]);
        if (view.ObjectiveValues.Count > 1)
        {
            json.WritePropertyName("objectives");
            json.WriteRawValue($"[{string.Join(", ", view.ObjectiveValues)}]");
        }

        if (view.LowerBound is { } bound)
        {
            json.WriteExactNumber("bound", bound);
        }
    }

    private void WriteTimeScale()
    {
        if (view.TimeScale.IsoDateOf(0) is { } start)
        {
            json.WriteString("start", start);
        }

        if (view.TimeScale.Unit is { } unit)
        {
            json.WriteString("unit", unit.Name);
        }

        if (view.TimeScale.TimeZone is { } zone)
        {
            json.WriteString("timeZone", zone);
        }
    }

    private void WriteCosts(string name, IReadOnlyList<Rational> costs) => json.WriteCosts(name, costs, _agents);

    private void WriteCriticalJobs(ScheduleView schedule)
    {
        json.WriteStartObject("criticalJobs");
        for (int agent = 0; agent < _agents.Length; agent++)
        {
            WriteIds(_agents[agent], schedule.CriticalJobs[agent]);
        }

        json.WriteEndObject();
    }

    private void WriteEntries(ScheduleView schedule)
    {
        _nextDay.BeginSchedule(schedule);
        json.WriteObjects("schedule", schedule.Entries, WriteEntry);
        WriteMachines(schedule);
    }

    private void WriteMachines(ScheduleView schedule)
    {
        if (view.NamesMachines)
        {
            json.WriteObjects("machines", schedule.Machines.Value, WriteMachine);
        }
    }

    private void WriteMachine(MachinePlanView plan)
    {
        json.WriteString("name", plan.Machine.Name);
        _nextDay.WriteStateAtStart(plan.Machine.Name);
        WriteIds("sequence", plan.Sequence);
        json.WriteExactNumber("runningTime", plan.RunningTime);
        json.WriteExactNumber("load", plan.Load);
        json.WriteNumber("stops", plan.Stops);
        json.WriteNumber("changeovers", plan.Changeovers);
        if (plan.End is { } end)
        {
            WriteTime("end", end);
        }
    }

    private void WriteMachineName(string? machine)
    {
        if (machine is not null)
        {
            json.WriteString("machine", machine);
        }
    }

    private void WriteEntry(EntryView entry)
    {
        json.WriteString("type", entry.KindName);
        if (entry.Job is { } job)
        {
            json.WriteString("id", job.Name);
            json.WriteString("agent", entry.Agent);
            if (entry.Agent != job.Agent)
            {
                json.WriteString("listedAgent", job.Agent);
            }
        }

        WriteMachineName(entry.Machine);
        WriteTime("start", entry.Start);
        WriteTime("end", entry.End);
        if (entry.Cost is { } cost)
        {
            json.WriteExactNumber("cost", cost);
        }

        _nextDay.WriteEntry(entry);
    }

    private void WriteTime(string name, Rational time) => json.WriteTime(name, time, view.TimeScale);

    private void WriteFront(FrontView front)
    {
        if (front.LowerBounds is { } bounds)
        {
            WriteCosts("bounds", bounds);
        }

        json.WriteObjects("points", front.Points, WritePoint);
    }

    private void WritePoint(FrontPointView point)
    {
        WriteCosts("costs", point.Costs);
        if (view.ShowsPointSchedules)
        {
            WriteEntries(point.BuildSchedule());
        }
    }

    private void WriteVerdict(VerdictView verdict)
    {
        json.WriteObjects("violations", verdict.Violations, WriteViolation);
        if (verdict.IsNondominated)
        {
            json.WriteBoolean("nondominated", true);
        }

        if (verdict.DominatedBy is { } better)
        {
            json.WriteStartObject("dominatedBy");
            WriteCosts("costs", better.Costs);
            WriteIds("order", better.JobsInOrder);
            WriteMachines(better);
            json.WriteEndObject();
        }
    }

    private void WriteViolation(ViolationView violation)
    {
        json.WriteString("rule", JsonNamingPolicy.CamelCase.ConvertName(violation.Rule.ToString()));
        WriteIds("jobs", violation.Jobs);
        json.WriteString("message", violation.Reason);
    }

    private void WriteConflict(ConflictView conflict)
    {
        json.WriteStartObject("conflict");
        WriteIds("jobs", conflict.Jobs);
        WriteMachineName(conflict.Machine);
        json.WriteString("message", conflict.Reason);
        json.WriteEndObject();
        json.WriteObjects("remedies", conflict.Remedies, WriteRemedy);
    }

    private void WriteRemedy(RemedyView remedy)
    {
        json.WriteString("agent", remedy.Agent);
        json.WriteExactNumber("limit", remedy.Limit);
    }

    private void WriteIds(string name, IEnumerable<Job> jobs) => json.WriteStrings(name, jobs.Select(job => job.Name));
}
