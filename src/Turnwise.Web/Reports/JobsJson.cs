using System.Text.Json;
using Turnwise.Formats.Output;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Views;

namespace Turnwise.Web.Reports;

/// <summary>Writes a list's jobs and its own columns for the page's scripts, with an array for each column.</summary>
internal sealed class JobsJson(ReportView view, Utf8JsonWriter json)
{
    /// <summary>A browser would not take the list's own columns past this many cells.</summary>
    private const long MaxCells = 2_000_000;

    private readonly JobListView _list = view.Result.List;
    private readonly ScriptValues _values = new(json, view.Result.TimeScale);

    private IEnumerable<int> Jobs => Enumerable.Range(0, _list.Jobs.Count);

    private Dictionary<int, int> MachineOfJob =>
        field ??= (view.Result.Schedule?.Entries ?? [])
            .Where(entry => entry.JobIndex is not null)
            .ToDictionary(entry => entry.JobIndex.GetValueOrDefault(), entry => entry.MachineIndex);

    public void Write()
    {
        json.WriteStrings("customers", view.List.Customers);
        json.WriteArray("machineSets", view.List.MachineSets, WriteSet);
        WriteJobs();

        int[] columns = _list.CarriedColumns.ColumnsWithout(Field.Machine);
        bool fits = (long)columns.Length * _list.Jobs.Count <= MaxCells;
        json.WriteObjects("columns", view.HasListColumns && fits ? columns : [], WriteColumn);
    }

    private static double? SortKeyOf(OutputCell cell) =>
        cell.Date is { } date ? ScriptValues.Milliseconds(date) : (double?)cell.Number;

    private static bool IsBlankOrHasKey(OutputCell cell) =>
        string.IsNullOrEmpty(cell.Text) || (SortKeyOf(cell) is { } key && double.IsFinite(key));

    private void WriteSet(int[] machines)
    {
        json.WriteStartArray();
        Array.ForEach(machines, json.WriteNumberValue);
        json.WriteEndArray();
    }

    private void WriteJobs()
    {
        // A column that would say nothing stays empty.
        bool hasDeadlines = _list.Jobs.Any(job => job.Deadline is not null);
        IEnumerable<Rational?> deadlines = hasDeadlines ? _list.Jobs.Select(job => job.Deadline) : [];
        bool hasOwnNames = _list.Jobs.Any(job => job.Step is not null);

        json.WriteStartObject("jobs");
        json.WriteStrings("name", _list.Jobs.Select(job => job.Name));
        json.WriteStrings("order", hasOwnNames ? _list.Jobs.Select(job => job.Id) : []);
        json.WriteArray("customer", view.List.CustomerOfJob, json.WriteNumberValue);
        json.WriteArray("due", Jobs, job => _values.WriteTime(_list.EndsOrder(job) ? _list.Jobs[job].Due : null));
        json.WriteArray("deadline", deadlines, _values.WriteTime);
        json.WriteArray("duration", Jobs, WriteDuration);
        json.WriteArray("machineSet", Jobs.Select(view.List.MachineSetOf), json.WriteNumberValue);
        json.WriteArray("earlierSteps", Jobs.Where(job => !_list.EndsOrder(job)), json.WriteNumberValue);
        json.WriteArray("fixed", Jobs.Where(job => _list.Jobs[job].FixedStart is not null), json.WriteNumberValue);
        json.WriteEndObject();
    }

    /// <summary>One that differs by machine is that of the machine which the view's schedule has chosen.</summary>
    private void WriteDuration(int job) =>
        _values.WriteNumber(
            _list.Jobs[job].Durations.Count > 0 && MachineOfJob.TryGetValue(job, out int machine)
                ? view.List.DurationOn(job, machine)
                : _list.Jobs[job].Duration
        );

    private void WriteColumn(int column)
    {
        CarriedColumns carried = _list.CarriedColumns;
        OutputCell[] cells = [.. Jobs.Select(job => carried.CellOfJob(job, column))];
        json.WriteString("header", carried.HeaderOf(column));
        json.WriteStrings("cells", cells.Select(cell => cell.Text ?? ""));

        if (Array.TrueForAll(cells, IsBlankOrHasKey))
        {
            json.WriteArray("keys", cells.Select(SortKeyOf), WriteKey);
        }
    }

    private void WriteKey(double? key)
    {
        if (key is { } number)
        {
            json.WriteNumberValue(number);
        }
        else
        {
            json.WriteNullValue();
        }
    }
}
