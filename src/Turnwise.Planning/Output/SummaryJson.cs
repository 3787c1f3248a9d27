using System.Text.Json;
using Turnwise.Formats.Output;
using Turnwise.Planning.Views;

namespace Turnwise.Planning.Output;

/// <summary>Writes a schedule's summary into a JSON result.</summary>
internal sealed class SummaryJson(TimeScale scale, Utf8JsonWriter json)
{
    public void Write(ScheduleView schedule)
    {
        ScheduleSummary figures = schedule.Summary.Figures;
        json.WriteStartObject("summary");
        json.WriteNumber("orders", figures.Orders);
        json.WriteNumber("onTimeJobs", figures.OnTimeJobs);
        json.WriteNumber("lateJobs", figures.LateJobs);
        json.WriteExactNumber("totalTardiness", figures.TotalTardiness);
        json.WriteExactNumber("maxTardiness", figures.MaxTardiness);
        json.WriteTime("end", figures.End, scale);
        json.WriteObjects("machines", schedule.Machines.Value, WriteLoad);
        json.WriteEndObject();
    }

    private void WriteLoad(MachinePlanView plan)
    {
        if (plan.Machine.Name is { } name)
        {
            json.WriteString("name", name);
        }

        json.WriteExactNumber("load", plan.Load);
        json.WriteExactNumber("runningTime", plan.RunningTime);
        json.WriteExactNumber("maintenanceTime", plan.MaintenanceTime);
        json.WriteExactNumber("changeoverTime", plan.ChangeoverTime);
        json.WriteExactNumber("openTime", plan.OpenTime);
    }
}
