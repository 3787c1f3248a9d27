using System.Text.Json;
using Turnwise.Planning.Cells;
using Turnwise.Planning.Lists;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Output;

/// <summary>Writes a request as a JSON problem that stands alone, and gives the same answer whenever it is read.</summary>
internal sealed class ProblemFile(Request request, Utf8JsonWriter json)
{
    public static void Write(Request request, Stream stream)
    {
        using Utf8JsonWriter json = JsonResult.Writer(stream, indented: true);
        var file = new ProblemFile(request, json);
        json.WriteStartObject();
        json.WriteNumber("version", JsonProblem.Version);
        file.WriteSettings();
        json.WriteStartArray("jobs");
        for (int job = 0; job < request.Rows.Count; job++)
        {
            file.WriteJob(request.Problem.Jobs[job], request.Rows[job]);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <summary>Writes settings as the keys of a JSON problem.</summary>
    public static void WriteSettings(
        Utf8JsonWriter json,
        SettingValues settings,
        Func<Setting, IReadOnlyList<string>> values,
        bool numbersAsText = false
    )
    {
        foreach (Setting setting in Setting.All.Where(setting => values(setting).Count > 0))
        {
            if (setting.Kind == SettingKind.Repeatable)
            {
                JsonResult.Texts(json, setting.Name, values(setting));
            }
            else if (setting.Kind == SettingKind.Flag)
            {
                json.WriteBoolean(setting.Name, settings.IsOn(setting));
            }
            else
            {
                Value(setting.Name, values(setting)[0], setting.Kind != SettingKind.Text);
            }
        }

        Nested(
            "agents",
            [
                .. settings.AgentCosts.Select(cost => (string[])[cost.Key, "cost", cost.Value]),
                .. settings.Limits.Select(limit => (string[])[limit.Key, "limit", limit.Value]),
            ]
        );
        Nested("changeovers", settings.Changeovers);

        void Nested(string name, List<string[]> entries)
        {
            if (entries.Count == 0)
            {
                return;
            }

            json.WriteStartObject(name);
            foreach (
                IGrouping<string, string[]> group in entries.GroupBy(
                    entry => entry[0],
                    StringComparer.OrdinalIgnoreCase
                )
            )
            {
                json.WriteStartObject(group.Key);
                group.ToList().ForEach(entry => Value(entry[1], entry[2], name != "agents" || entry[1] != "cost"));
                json.WriteEndObject();
            }

            json.WriteEndObject();
        }

        void Value(string name, string text, bool numeric)
        {
            if (numeric && !numbersAsText && Rational.TryParse(text, out Rational number))
            {
                JsonResult.Number(json, name, number);
            }
            else
            {
                json.WriteString(name, text);
            }
        }
    }

    private void WriteSettings() => WriteSettings(json, request.Settings, setting => request.Clock switch
            {
                { Calendar: { } calendar } when setting == Setting.Start => [Clock.Iso(calendar.Start)],
                { Calendar: { } calendar } when setting == Setting.Closed =>
                [
                    .. calendar.Closed.Select(closure => $"{Clock.Iso(closure.From)}/{Clock.Iso(closure.To)}"),
                ],
                { Unit: { } unit } when setting == Setting.Unit => [unit.Name],
                _ when setting == Setting.First => request.Problem.First,
                _ => setting.IsForReading ? [] : request.Settings.All(setting),
            });

    private void WriteJob(Job job, int row)
    {
        json.WriteStartObject();
        json.WriteString(Field.Id.JsonName, job.Id);
        json.WriteString(Field.Agent.JsonName, job.Agent);
        Time(Field.Duration, job.Duration);
        Time(Field.Due, job.Due);
        Time(Field.Deadline, job.Deadline);
        Time(Field.Release, job.Release);
        foreach (
            (Field field, Rational value) in (ReadOnlySpan<(Field, Rational)>)
                [(Field.Weight, job.Weight), (Field.Quantity, job.Quantity)]
        )
        {
            if (value != 1)
            {
                JsonResult.Number(json, field.JsonName, value);
            }
        }

        foreach (
            (Field field, string? text) in (ReadOnlySpan<(Field, string?)>)
                [(Field.CostFormula, job.Cost?.ToString()), (Field.Family, job.Family)]
        )
        {
            if (text is not null)
            {
                json.WriteString(field.JsonName, text);
            }
        }

        if (job.After.Count > 0)
        {
            JsonResult.Texts(json, Field.After.JsonName, job.After);
        }

        Layout layout = request.Layout;
        int[] others =
        [
            .. Enumerable
                .Range(0, layout.Headers.Length)
                .Where(column => layout.FieldOf(column) is null && !layout.Table[row, column].IsEmpty),
        ];
        if (others.Length > 0)
        {
            json.WriteStartObject(JsonProblem.Other);
            foreach (int column in others)
            {
                string header = layout.Headers[column];
                json.WriteString(
                    header == "" || Array.IndexOf(layout.Headers, header) < column
                        ? $"{header} ({column + 1})".Trim()
                        : header,
                    layout.Table.Text(row, column)
                );
            }

            json.WriteEndObject();
        }

        json.WriteEndObject();
        JsonResult.Drain(json);
    }

    private void Time(Field field, Rational? time)
    {
        if (time is not { } value)
        {
            return;
        }

        // A date where the list had one. Twenty minutes has no finite decimal form in hours, so it is spelled out in seconds.
        if (request.Forms.Exists(form => form.Field == field && form.HasDates))
        {
            json.WriteString(field.JsonName, request.Clock.Iso(value));
        }
        else if (value.DecimalPlaces() is null && request.Clock.Unit is { } unit)
        {
            json.WriteString(field.JsonName, $"{value * unit.Seconds} s");
        }
        else
        {
            JsonResult.Number(json, field.JsonName, value);
        }
    }
}
