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
    /// <summary>The settings that a machine may have of its own, and that are to be written.</summary>
    public IEnumerable<Setting> MachineSettings { get; init; } = Setting.OfMachine;

    public void Write(SettingValues settings) =>
        Write(settings, settings.All, (machine, setting) => machine.Settings.All(setting));

    /// <summary>Writes what the two functions give in place of the shop's and each machine's own values.</summary>
    public void Write(
        SettingValues settings,
        Func<Setting, IReadOnlyList<string>> valuesOf,
        Func<MachineEntry, Setting, IReadOnlyList<string>> machineValuesOf
    )
    {
        foreach (Setting setting in Setting.All)
        {
            if (valuesOf(setting) is { Count: > 0 } values)
            {
                WriteSetting(setting, values);
            }
        }

        WriteAgents(settings);
        WriteChangeovers(settings.Changeovers);
        if (settings.Machines is { } machines)
        {
            json.WriteStartObject(Setting.Machines.Name);
            foreach (MachineEntry machine in machines.Entries)
            {
                WriteMachine(machine, setting => machineValuesOf(machine, setting));
            }

            json.WriteEndObject();
        }
    }

    private void WriteSetting(Setting setting, IReadOnlyList<string> values)
    {
        switch (setting.Kind)
        {
            case SettingKind.Repeatable:
                json.WriteStrings(setting.Name, values);
                break;
            case SettingKind.Flag:
                json.WriteBoolean(setting.Name, values is [.., "true"]);
                break;
            case SettingKind.Text:
                json.WriteString(setting.Name, values[0]);
                break;
            default:
                WriteNumeric(setting.Name, values[0]);
                break;
        }
    }

    private void WriteMachine(MachineEntry machine, Func<Setting, IReadOnlyList<string>> valuesOf)
    {
        json.WriteStartObject(machine.Name);
        foreach (Setting setting in MachineSettings.Where(machine.Settings.Mentions))
        {
            if (valuesOf(setting) is { Count: > 0 } values)
            {
                WriteSetting(setting, values);
            }
            else if (setting == Setting.Changeovers && machine.Settings.Changeovers.Count > 0)
            {
                WriteChangeovers(machine.Settings.Changeovers);
            }
            else
            {
                json.WriteNull(setting.Name);
            }
        }

        json.WriteEndObject();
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
