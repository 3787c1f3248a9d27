using System.Text.Json;
using Turnwise.Formats.Output;
using Turnwise.Planning.Reading.Previous;
using Turnwise.Planning.Settings;
using Turnwise.Planning.Views;

namespace Turnwise.Planning.Output;

/// <summary>
/// Writes the parts of a JSON result that link one day to the next: what has changed since the previous plan, and what
/// this one must say to be tomorrow's.
/// </summary>
internal sealed class NextDayJson(ResultView view, Utf8JsonWriter json)
{
    private readonly bool[] _hasBegun = new bool[view.Machines.Count];

    private Dictionary<string, int> MachineIndices =>
        field ??= view.Machines.Index().ToDictionary(machine => machine.Item.Name ?? "", machine => machine.Index);

    public void WriteMeasures()
    {
        if (view.Measures.Count > 0)
        {
            json.WriteObjects(Setting.Then.Name, view.Measures, WriteMeasure);
        }
    }

    /// <summary>Writes its changes. Its entries are to follow.</summary>
    public void BeginSchedule(ScheduleView schedule)
    {
        Array.Clear(_hasBegun);
        if (schedule.Changes.Value is not { Orders: var orders } changes)
        {
            return;
        }

        json.WriteStartObject("changes");
        json.WriteStrings("new", orders.New);
        json.WriteStrings("gone", orders.Gone);
        json.WriteStrings("moved", orders.Moved);
        json.WriteStrings("newlyLate", orders.NewlyLate);
        json.WriteStrings("noLongerLate", orders.NoLongerLate);
        json.WriteStrings("frozen", orders.Frozen);
        json.WriteObjects("moves", changes.Moves, WriteMove);
        json.WriteEndObject();
    }

    /// <summary>A machine's first entry has its state, so that the array of entries will do by itself.</summary>
    public void WriteEntry(in EntryView entry)
    {
        MachineWearView machine = view.MachineWear[entry.MachineIndex];
        if (entry.Job is { } job)
        {
            WriteJob(entry, job, machine);
        }

        if (!_hasBegun[entry.MachineIndex])
        {
            _hasBegun[entry.MachineIndex] = true;
            WriteStateAtStart(machine);
        }
    }

    public void WriteStateAtStart(string? machine) =>
        WriteStateAtStart(view.MachineWear[MachineIndices[machine ?? ""]]);

    private void WriteStateAtStart(MachineWearView machine)
    {
        if (machine.InitialWear is { } wear)
        {
            json.WriteExactNumber(PlanKeys.SinceMaintenance, wear);
        }

        if (machine.InitialFamily is { } family)
        {
            json.WriteString(PlanKeys.CurrentFamily, family);
        }
    }

    private void WriteJob(in EntryView entry, Job job, MachineWearView machine)
    {
        if (entry.Due is { } due)
        {
            json.WriteTime(PlanKeys.Due, due, view.TimeScale);
        }

        if (machine.UsesFamilies || job.Family is not null)
        {
            json.WriteString(PlanKeys.Family, job.Family ?? "");
        }

        if (machine.Counts == WearCount.Pieces)
        {
            json.WriteNumber(PlanKeys.Quantity, job.Quantity);
        }

        if (machine.CountedTimeOf(entry) is { } time)
        {
            json.WriteExactNumber(PlanKeys.RunningTime, time);
        }
    }

    private void WriteMeasure(MeasureView measure)
    {
        json.WriteString("measure", measure.Name);
        json.WriteExactNumber("value", measure.Value);
        json.WriteBoolean("proven", measure.IsProven);
    }

    private void WriteMove(MoveView move)
    {
        json.WriteString("id", move.Job.Name);
        WritePlace("from", move.From);
        WritePlace("to", move.To);
    }

    private void WritePlace(string name, PlaceView place)
    {
        json.WriteStartObject(name);
        if (place.Machine is { } machine)
        {
            json.WriteString("machine", machine);
        }

        if (place.Start is { } start)
        {
            json.WriteTime(PlanKeys.Start, start, view.TimeScale);
        }

        json.WriteEndObject();
    }
}
