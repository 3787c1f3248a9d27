using System.Text.Json;
using Turnwise.Formats.Output;
using Turnwise.Planning.Views;

namespace Turnwise.Web.Reports;

/// <summary>Writes a schedule for the page's scripts, with an array for each column.</summary>
internal sealed class ScheduleJson(ScheduleView schedule, ReportView view, Utf8JsonWriter json)
{
    // What the scripts find in place of a job's index.
    private const int MaintenanceCode = -1;
    private const int ChangeoverCode = -2;

    private const int MaxViolations = 20;

    private readonly TimeScale _scale = view.Result.TimeScale;
    private readonly ScriptValues _values = new(json, view.Result.TimeScale);

    public void Write()
    {
        json.WriteStartObject();
        json.WriteString("headline", schedule.Summary.Headline(_scale));
        WriteRows();
        json.WriteArray("early", schedule.JobsAfterEarlyStops, json.WriteNumberValue);
        json.WriteObjects("violations", schedule.Violations.Value.Take(MaxViolations), WriteViolation);
        json.WriteStrings("costs", schedule.Costs.Select(cost => cost.ToString()));
        json.WriteStartObject("figures");
        WriteFigures(CustomerFigures.OfAll(schedule.Summary.Figures));
        json.WriteEndObject();
        json.WriteObjects("customers", CustomerFigures.Of(schedule.Entries, view.List), WriteFigures);
        WriteMachines();
        WriteChanges(schedule.Changes.Value?.Orders);
        json.WriteEndObject();
    }

    private static int JobCode(EntryView entry) =>
        entry.JobIndex ?? (entry.Kind == EntryKind.Maintenance ? MaintenanceCode : ChangeoverCode);

    private void WriteRows()
    {
        IReadOnlyList<EntryView> entries = schedule.Entries;
        json.WriteArray("job", entries.Select(JobCode), json.WriteNumberValue);
        json.WriteArray("machine", entries.Select(entry => entry.MachineIndex), json.WriteNumberValue);
        json.WriteArray("start", entries, entry => _values.WriteTime(entry.Start));
        json.WriteArray("end", entries, entry => _values.WriteTime(entry.End));
        json.WriteArray("late", entries, entry => _values.WriteDelay(entry.LateBy));
    }

    private void WriteViolation(ViolationView violation)
    {
        json.WriteString("rule", violation.Rule.ToString());
        json.WriteStrings("jobs", violation.Jobs.Select(job => job.Name));
        json.WriteString("reason", violation.Reason);
    }

    private void WriteFigures(CustomerFigures figures)
    {
        json.WriteNumber("orders", figures.Orders);
        json.WriteNumber("late", figures.Late);
        json.WritePropertyName("worst");
        _values.WriteDelay(figures.WorstDelay);
        json.WritePropertyName("total");
        _values.WriteDelay(figures.TotalDelay);
        json.WritePropertyName("end");
        _values.WriteTime(figures.End);
    }

    private void WriteMachines()
    {
        Dictionary<MachinePlanView, int> numbers = schedule
            .Machines.Value.Index()
            .ToDictionary(plan => plan.Item, plan => plan.Index);
        json.WriteObjects("loads", schedule.Machines.Value, WriteLoad);
        json.WriteArray("machineOrder", MachineOrder.Of(view.Result, schedule), plan =>
            json.WriteNumberValue(numbers[plan])
        );
        json.WriteObjects("dispatch", DispatchView.Of(view.Result, schedule), WriteDispatch);

        void WriteDispatch(DispatchView list)
        {
            json.WriteNumber("machine", numbers[list.Plan]);
            json.WriteObjects("days", list.Days, WriteDay);
        }
    }

    private void WriteLoad(MachinePlanView plan)
    {
        json.WriteNumber("jobs", plan.Jobs);
        json.WriteString("runningTime", _scale.Length(plan.RunningTime));
        json.WriteString("load", plan.LoadPercent);
        json.WriteNumber("stops", plan.Stops);
        json.WriteNumber("changeovers", plan.Changeovers);
        json.WritePropertyName("end");
        _values.WriteTime(plan.End);
    }

    private void WriteDay(DispatchDay day)
    {
        json.WritePropertyName("day");
        _values.WriteNumber(day.Date is { } date ? ScriptValues.Milliseconds(date) : null);
        json.WriteString("continued", day.Continued?.Job?.Name);
        json.WriteNumber("rows", day.Entries.Count);
    }

    private void WriteChanges(PlanChanges? changes)
    {
        if (changes is null)
        {
            json.WriteNull("changes");
            return;
        }

        json.WriteStartObject("changes");
        json.WriteStrings("added", changes.New);
        json.WriteStrings("gone", changes.Gone);
        json.WriteStrings("moved", changes.Moved);
        json.WriteStrings("newlyLate", changes.NewlyLate);
        json.WriteStrings("noLongerLate", changes.NoLongerLate);
        json.WriteStrings("frozen", changes.Frozen);
        json.WriteEndObject();
    }
}
