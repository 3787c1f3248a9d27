using System.Text.Json;
using Turnwise.Formats.Output;
using Turnwise.Planning.Reading.Previous;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Output;

/// <summary>
/// Writes the previous plan of a saved problem, on that problem's clock and with all that follows from it.
/// </summary>
internal sealed class HandoverJson(Clock clock, Utf8JsonWriter json)
{
    public void Write(Handover handover)
    {
        json.WriteStartObject(Setting.Previous.Name);
        json.WriteArray("schedule", handover.Jobs, WriteJob);
        json.WriteObjects(PlanKeys.MachinesToday, handover.States, machine => WriteMachine(machine.Key, machine.Value));
        json.WriteEndObject();
    }

    private void WriteJob(PlannedJob job)
    {
        if (job.FollowsMaintenance)
        {
            json.WriteStartObject();
            json.WriteString("type", "maintenance");
            WriteText("machine", job.Machine);
            json.WriteEndObject();
        }

        json.WriteStartObject();
        json.WriteString("id", job.Name);
        WriteText("machine", job.Machine);
        WriteTime(PlanKeys.Start, job.Start);
        WriteTime(PlanKeys.End, job.End);
        WriteTime(PlanKeys.Due, job.Due);
        json.WriteEndObject();
    }

    private void WriteMachine(string name, MachineState state)
    {
        WriteText("name", name == "" ? null : name);
        if (state.Wear is { } wear)
        {
            json.WriteExactNumber(PlanKeys.SinceMaintenance, wear);
        }

        WriteText(PlanKeys.CurrentFamily, state.Family);
    }

    private void WriteText(string key, string? text)
    {
        if (text is not null)
        {
            json.WriteString(key, text);
        }
    }

    private void WriteTime(string key, Rational? time)
    {
        if (time is not { } value)
        {
            return;
        }

        if (clock.Calendar is null)
        {
            json.WriteExactNumber(key, value);
        }
        else
        {
            json.WriteString(key, clock.Iso(value));
        }
    }
}
