using System.Text.Json;
using Turnwise.Formats.Output;
using Turnwise.Planning.Output;
using Turnwise.Planning.Settings;
using Turnwise.Planning.Views;
using Turnwise.Web.Reports;

namespace Turnwise.Web.Page;

/// <summary>Tells the page how a file was read.</summary>
internal sealed class ListPreviewJson(Utf8JsonWriter json)
{
    public static void Write(ListPreview preview, Utf8JsonWriter json) => new ListPreviewJson(json).Write(preview);

    private void Write(ListPreview preview)
    {
        json.WriteStartObject();
        if (preview.Sheets is { } sheets)
        {
            json.WriteStrings("sheets", sheets);
        }

        if (preview.OwnSettings is { } settings)
        {
            WriteSettings("settings", settings);
        }

        if (preview.SheetMachines is { } machines)
        {
            WriteSettings("machineSheet", new SettingValues { Machines = machines });
        }

        if (preview.Table is { } table)
        {
            WriteTable(table);
        }

        if (preview.Jobs is { } jobs)
        {
            WriteJobs(jobs);
        }

        if (preview.Error is { } error)
        {
            json.WriteString("error", error);
            json.WriteString("setting", preview.ErrorSetting);
        }

        if (preview.NextStep is { } step)
        {
            json.WriteStartObject("next");
            json.WriteString("guesses", step.Guesses);
            DoubtJson.WriteChoices(step.Choices, json);
            json.WriteEndObject();
        }

        json.WriteStrings("notices", preview.OtherNotices);
        json.WriteEndObject();
    }

    private void WriteSettings(string key, SettingValues settings)
    {
        json.WriteStartObject(key);
        new SettingsWriter(json, SettingNumbers.AsText).Write(settings);
        json.WriteEndObject();
    }

    private void WriteJobs(JobsPreview jobs)
    {
        json.WriteNumber("jobs", jobs.Count);
        json.WriteBoolean("hasDue", jobs.HasDue);
        json.WriteStrings("machines", jobs.Machines);
        json.WriteStrings("agents", jobs.Agents);
        json.WriteStrings("families", jobs.Families);
    }

    private void WriteTable(TablePreview table)
    {
        json.WriteBoolean("isJson", table.IsJson);
        json.WriteStrings("headers", table.Headers);
        json.WriteStrings("fields", table.Fields);
        json.WriteObjects("rows", table.Rows, WriteRow);
    }

    private void WriteRow(RowPreview row)
    {
        json.WriteNumber("number", row.Number);
        json.WriteStrings("cells", row.Cells);
        json.WriteObjects("faults", row.Faults, WriteFault);
    }

    private void WriteFault(FaultPreview fault)
    {
        json.WriteNumber("column", fault.Column);
        json.WriteString("text", fault.Reason);
    }
}
