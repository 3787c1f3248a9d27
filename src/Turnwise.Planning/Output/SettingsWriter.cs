using System.Text.Json;
using Turnwise.Formats.Output;
using Turnwise.Planning.Reading.Json;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Output;

/// <summary>How the numbers in settings are written.</summary>
internal enum SettingNumbers
{
    AsNumbers,

    /// <summary>As they were typed, for a script, whose own numbers would round them.</summary>
    AsText,
}

/// <summary>Writes settings as keys of a JSON problem, into an object that is open.</summary>
internal sealed class SettingsWriter(Utf8JsonWriter json, SettingNumbers numbers)
{
    public void Write(SettingValues settings) => Write(settings, settings.All);

    /// <summary>Writes what <paramref name="valuesOf"/> gives in place of each setting's own values.</summary>
    public void Write(SettingValues settings, Func<Setting, IReadOnlyList<string>> valuesOf)
    {
        foreach (Setting setting in Setting.All)
        {
            IReadOnlyList<string> values = valuesOf(setting);
            if (values.Count == 0)
            {
                continue;
            }

            switch (setting.Kind)
            {
                case SettingKind.Repeatable:
                    json.WriteStrings(setting.Name, values);
                    break;
                case SettingKind.Flag:
                    json.WriteBoolean(setting.Name, settings.IsOn(setting));
                    break;
                case SettingKind.Text:
                    json.WriteString(setting.Name, values[0]);
                    break;
                default:
                    WriteNumeric(setting.Name, values[0]);
                    break;
            }
        }

        WriteAgents(settings);
        WriteChangeovers(settings.Changeovers);
    }

    private void WriteAgents(SettingValues settings)
    {
        List<string> agents =
        [
            .. settings.AgentCosts.Keys.Union(settings.Limits.Keys, StringComparer.OrdinalIgnoreCase),
        ];
        if (agents.Count == 0)
        {
            return;
        }

        json.WriteStartObject(JsonProblem.AgentsKey);
        foreach (string agent in agents)
        {
            json.WriteStartObject(agent);
            if (settings.AgentCosts.TryGetValue(agent, out string? cost))
            {
                json.WriteString(Setting.Cost.Name, cost);
            }

            if (settings.Limits.TryGetValue(agent, out string? limit))
            {
                WriteNumeric(Setting.Limit.Name, limit);
            }

            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    private void WriteChangeovers(List<ChangeoverEntry> entries)
    {
        if (entries.Count == 0)
        {
            return;
        }

        json.WriteStartObject(Setting.Changeovers.Name);
        foreach (var fromOneFamily in entries.GroupBy(entry => entry.From, StringComparer.OrdinalIgnoreCase))
        {
            json.WriteStartObject(fromOneFamily.Key);
            foreach (ChangeoverEntry entry in fromOneFamily)
            {
                WriteNumeric(entry.To, entry.Time);
            }

            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    /// <summary>Writes a value that may be a number, or a text such as "30 min".</summary>
    private void WriteNumeric(string key, string text)
    {
        if (numbers == SettingNumbers.AsNumbers && Rational.TryParse(text, out Rational number))
        {
            json.WriteExactNumber(key, number);
        }
        else
        {
            json.WriteString(key, text);
        }
    }
}
