using System.Text.Json;
using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Messages;
using Turnwise.Planning.Output;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Web;

/// <summary>Tells the page how a file was read: as far as the reading got, with the bad rows where they are.</summary>
internal static class ListPreview
{
    private const int FirstRows = 6,
        MaxBadRows = 50,
        MaxColumns = 60,
        MaxFamilies = 30;

    public static void Write(Upload upload, Utf8JsonWriter json)
    {
        Layout? layout = null;
        IReadOnlyList<CellFault> faults = [];
        json.WriteStartObject();
        try
        {
            IReadOnlyList<Table> tables = upload.Tables();
            JsonResult.Texts(json, "sheets", tables.Select(table => table.Sheet).OfType<string>());
            if (upload.OwnSettings is { } own)
            {
                json.WriteStartObject("settings");
                new SettingsWriter(json, SettingNumbers.AsText).Write(own);
                json.WriteEndObject();
            }

            layout = Layout.Of(tables, upload.Settings, upload.Notices);
            JsonResult.Texts(
                json,
                "fields",
                layout.Headers.Take(MaxColumns).Select((_, column) => layout.FieldOf(column)?.Name ?? "")
            );
            int family = layout[Field.Family];
            Request request = upload.Read(layout);
            json.WriteNumber("jobs", request.Rows.Count);
            json.WriteBoolean("hasDue", request.Problem.List.HasDue);
            json.WriteString("start", request.Clock.Calendar is { } calendar ? Clock.Iso(calendar.Start) : null);
            JsonResult.Texts(json, "agents", request.Problem.List.Agents);
            JsonResult.Texts(
                json,
                "families",
                request
                    .Rows.Select(row => request.Layout.Table.Text(row, family))
                    .Where(name => name != "")
                    .Distinct(StringComparer.OrdinalIgnoreCase)
                    .Take(MaxFamilies)
            );
        }
        catch (InputException fault)
        {
            faults = fault.Faults;
            json.WriteString("error", fault.Message);
            json.WriteString("setting", fault.Setting);
        }

        if (layout is not null)
        {
            WriteRows(json, layout, faults);
        }

        json.WriteString("reading", layout?.ColumnsNotice?.ToString());
        JsonResult.Texts(
            json,
            "notices",
            upload.Notices.Where(notice => notice != layout?.ColumnsNotice).Select(notice => notice.ToString())
        );
        json.WriteEndObject();
    }

    private static void WriteRows(Utf8JsonWriter json, Layout layout, IReadOnlyList<CellFault> faults)
    {
        Table table = layout.Table;
        json.WriteBoolean("isJson", table.IsJson);
        JsonResult.Texts(json, "headers", layout.Headers.Take(MaxColumns));
        json.WriteStartArray("rows");
        foreach (
            int row in Enumerable
                .Range(layout.HeaderRow + 1, FirstRows)
                .Where(row => row < table.RowCount)
                .Union(faults.Select(fault => fault.Row).Distinct().Take(MaxBadRows))
                .Order()
        )
        {
            json.WriteStartObject();
            json.WriteNumber("number", table.RowNumber(row));
            JsonResult.Texts(
                json,
                "cells",
                table.Texts(row).Take(MaxColumns).Select(cell => Phrases.Shorten(cell, 80))
            );
            json.WriteStartArray("faults");
            foreach (CellFault fault in faults.Where(fault => fault.Row == row))
            {
                json.WriteStartObject();
                json.WriteNumber("column", fault.Column);
                json.WriteString("text", fault.Reason.ToString());
                json.WriteEndObject();
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
