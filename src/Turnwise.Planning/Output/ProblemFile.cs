using System.Text.Json;
using Turnwise.Formats.Cells;
using Turnwise.Formats.Output;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Json;
using Turnwise.Planning.Settings;
using Turnwise.Problems.Calendars;

namespace Turnwise.Planning.Output;

/// <summary>
/// Writes a request as a JSON problem that stands alone, and gives the same answer whenever it is read.
/// </summary>
internal sealed class ProblemFile(Request request, Utf8JsonWriter json)
{
    private const string RunningStatus = "running";

    private readonly Layout _layout = request.Layout;
    private readonly HashSet<string> _running = [.. request.Listed.Running.FindStarted(request.Problem)];

    public static void Write(Request request, Stream stream)
    {
        using Utf8JsonWriter json = JsonOutput.IndentedWriter(stream);
        new ProblemFile(request, json).WriteProblem();
    }

    /// <summary>A machine's own values, with its closures as dates that any list reads alike.</summary>
    public static IReadOnlyList<string> SettledMachineValues(Request request, MachineEntry entry, Setting setting) =>
        setting == Setting.Closed
            ? IsoClosures(request.Problem.Machines.First(machine => machine.Name == entry.Name).ClosedPeriods ?? [])
            : entry.Settings.All(setting);

    public static string[] IsoClosures(IEnumerable<ClosedPeriod> closures) =>
        [.. closures.Select(closure => $"{Clock.Iso(closure.From)}/{Clock.Iso(closure.To)}")];

    private void WriteProblem()
    {
        json.WriteStartObject();
        json.WriteNumber(JsonProblem.VersionKey, JsonProblem.Version);
        new SettingsWriter(json, SettingNumbers.AsNumbers).Write(request.Settings, SettledValues, (machine, setting) =>
            SettledMachineValues(request, machine, setting)
        );
        if (request.Handover is { } handover)
        {
            new HandoverJson(request.Clock, json).Write(handover);
        }

        json.WriteStartArray(JsonProblem.JobsKey);
        for (int job = 0; job < request.Rows.Count; job++)
        {
            WriteJob(request.Problem.Jobs[job], request.Rows[job]);
            json.FlushWhenFull();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <summary>A setting's values, freed of what depends on the time of reading or on the list's own form.</summary>
    private IReadOnlyList<string> SettledValues(Setting setting)
    {
        ShopCalendar? calendar = request.Clock.Calendar;
        if (setting == Setting.Start && calendar is not null)
        {
            return [Clock.Iso(calendar.WallStart)];
        }

        if (setting == Setting.Closed && calendar is not null)
        {
            return IsoClosures(calendar.ClosedPeriods);
        }

        if (setting == Setting.Unit && request.Clock.Unit is { } unit)
        {
            return [unit.Name];
        }

        // JSON has no word for "any", so a list that used one would be doubted once it is saved.
        if (setting == Setting.AnyMachine && SaysAnyMachine())
        {
            return ["true"];
        }

        // A running job is saved as such, so that it stays first under other pins, and in the list's own order.
        if (setting == Setting.First)
        {
            return [.. request.Problem.First.Except(request.Problem.Running)];
        }

        if (setting == Setting.PromisedOrder && request.PromisedOrder is { } order)
        {
            return [order];
        }

        return setting.IsForReading || setting == Setting.Previous ? [] : request.Settings.All(setting);
    }

    private bool SaysAnyMachine()
    {
        int column = request.Layout[Field.Machine];
        List<int> open = request.Rows.FindAll(row => MachineCell.IsBlank(request.Layout.Table, row, column));
        return open.Count > 0 && open.TrueForAll(row => !request.Layout.Table[row, column].IsEmpty);
    }

    private void WriteJob(Job job, int row)
    {
        json.WriteStartObject();
        WriteText(Field.Id, job.Id);
        WriteText(Field.Agent, job.Agent);
        WriteTime(Field.Duration, job.Duration);
        WriteTime(Field.Due, job.Due);
        WriteTime(Field.Deadline, job.Deadline);
        WriteTime(Field.Release, job.Release);
        WriteUnlessOne(Field.Weight, job.Weight);
        WriteUnlessOne(Field.Quantity, job.Quantity);
        WriteText(Field.CostFormula, job.Cost?.ToString());
        WriteText(Field.Family, job.Family);
        WriteText(Field.Status, _running.Contains(job.Name) ? RunningStatus : null);
        if (job.After.Count > 0)
        {
            json.WriteStrings(Field.After.JsonName, job.After);
        }

        WriteRouting(job);
        WriteCarriedCells(row);
        json.WriteEndObject();
    }

    private void WriteRouting(Job job)
    {
        if (job.Machines is [var only] && MachineCell.IsPlainName(only))
        {
            WriteText(Field.Machine, only);
        }
        else if (job.Machines.Count > 0)
        {
            json.WriteStrings(Field.Machine.JsonName, job.Machines);
        }

        if (job.Durations.Count > 0)
        {
            json.WriteStartObject(Field.Durations.JsonName);
            foreach ((string machine, Rational duration) in job.Durations)
            {
                WriteDuration(machine, duration);
            }

            json.WriteEndObject();
        }

        if (job.Step is { } step)
        {
            json.WriteExactNumber(Field.Step.JsonName, step);
        }

        WriteTime(Field.Wait, job.Wait.IsZero ? null : job.Wait);
        WriteTime(Field.FixedStart, job.FixedStart);
    }

    private void WriteText(Field field, string? text)
    {
        if (text is not null)
        {
            json.WriteString(field.JsonName, text);
        }
    }

    private void WriteUnlessOne(Field field, Rational value)
    {
        if (value != 1)
        {
            json.WriteExactNumber(field.JsonName, value);
        }
    }

    /// <summary>Writes a date where the list had one, and otherwise a number.</summary>
    private void WriteTime(Field field, Rational? time)
    {
        if (time is not { } value)
        {
            return;
        }

        if (request.Forms.Exists(form => form.Field == field && form.HasDates))
        {
            json.WriteString(field.JsonName, request.Clock.Iso(value));
        }
        else
        {
            WriteDuration(field.JsonName, value);
        }
    }

    private void WriteDuration(string key, Rational value)
    {
        if (value.DecimalPlaces() is null && request.Clock.Unit is { } unit)
        {
            // Twenty minutes has no finite decimal form in hours, so it is spelled out in seconds.
            json.WriteString(key, $"{FloatPrint.Of(value * unit.Seconds)} {TimeUnit.Second.Symbol}");
        }
        else
        {
            json.WriteExactNumber(key, FloatPrint.Of(value));
        }
    }

    private void WriteCarriedCells(int row)
    {
        int[] columns =
        [
            .. Enumerable
                .Range(0, _layout.Headers.Length)
                .Where(column => IsCarriedAlong(column) && !_layout.Table[row, column].IsEmpty),
        ];
        if (columns.Length == 0)
        {
            return;
        }

        json.WriteStartObject(JsonProblem.OtherKey);
        foreach (int column in columns)
        {
            json.WriteString(KeyOf(column), _layout.Table.Text(row, column));
        }

        json.WriteEndObject();
    }

    // The saved duration holds the setup and the like, so they must not be read again.
    private bool IsCarriedAlong(int column) =>
        _layout.FieldOf(column) is not { } field
        || field.IsDerivedFrom
        || (field == Field.Quantity && _layout.TimesQuantities && !request.Settings.CountsPieces);

    /// <summary>A column's header, with the column's number where the header is blank or taken.</summary>
    private string KeyOf(int column)
    {
        string header = _layout.Headers[column];
        bool isTaken = Array.IndexOf(_layout.Headers, header) < column;
        return header == "" || isTaken ? $"{header} ({column + 1})".Trim() : header;
    }
}
