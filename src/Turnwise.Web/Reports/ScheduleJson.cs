using System.Text.Json;
using Turnwise.Formats.Output;
using Turnwise.Planning.Views;

namespace Turnwise.Web.Reports;

/// <summary>Writes a schedule for the page's scripts, with an array for each column.</summary>
internal static class ScheduleJson
{
    // What the scripts find in place of a job's index.
    private const int MaintenanceCode = -1;
    private const int ChangeoverCode = -2;

    private const int MaxViolations = 20;

    public static void Write(ScheduleView schedule, ResultView result, Utf8JsonWriter json)
    {
        var values = new ScriptValues(json, result.TimeScale);
        IReadOnlyList<EntryView> entries = schedule.Entries;
        IEnumerable<ViolationView> violations = schedule.Violations.Value.Take(MaxViolations);
        json.WriteStartObject();
        json.WriteArray("job", entries.Select(JobCode), json.WriteNumberValue);
        json.WriteArray("start", entries, entry => values.WriteTime(entry.Start));
        json.WriteArray("end", entries, entry => values.WriteTime(entry.End));
        json.WriteArray("cost", entries, entry => values.WriteNumber(entry.Cost));
        json.WriteArray("late", entries, entry => values.WriteNumber(entry.LateBy));
        json.WriteArray("critical", CriticalEntries(schedule).Select(JobCode), json.WriteNumberValue);
        json.WriteArray("early", schedule.JobsAfterEarlyStops, json.WriteNumberValue);
        json.WriteStrings("violations", violations.Select(violation => violation.Reason));
        if (result.HasSeveralMachines)
        {
            json.WriteArray("machine", entries.Select(entry => entry.MachineIndex), json.WriteNumberValue);
            json.WriteObjects("machines", schedule.Machines.Value, plan => WriteLoad(plan, values, json));
        }

        json.WriteEndObject();
    }

    private static void WriteLoad(MachinePlanView plan, ScriptValues values, Utf8JsonWriter json)
    {
        json.WriteNumber("jobs", plan.Jobs);
        json.WriteString("runningTime", plan.RunningTime.ToString());
        json.WriteString("load", plan.LoadPercent);
        json.WriteNumber("stops", plan.Stops);
        json.WriteNumber("changeovers", plan.Changeovers);
        json.WritePropertyName("end");
        values.WriteTime(plan.End);
    }

    private static int JobCode(EntryView entry) =>
        entry.JobIndex ?? (entry.Kind == EntryKind.Maintenance ? MaintenanceCode : ChangeoverCode);

    private static IEnumerable<EntryView> CriticalEntries(ScheduleView schedule)
    {
        HashSet<string> ids = [.. schedule.CriticalJobs.SelectMany(jobs => jobs).Select(job => job.Name)];
        return schedule.Entries.Where(entry => entry.Job is { } job && ids.Contains(job.Name));
    }
}
