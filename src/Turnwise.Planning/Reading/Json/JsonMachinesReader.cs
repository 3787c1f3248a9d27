using System.Text.Json;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Json;

/// <summary>Reads machines with their own settings: <c>{ "P": { "maintainEvery": 4, "shifts": null } }</c>.</summary>
/// <param name="document">What messages call the document.</param>
internal sealed class JsonMachinesReader(string document)
{
    private readonly JsonValueReader _values = new(document);
    private readonly JsonSettingsReader _settings = new(document);

    public ListedMachines ReadInto(ListedMachines list, JsonElement machines)
    {
        foreach (JsonProperty machine in _values.Properties(machines, Setting.Machines.Name))
        {
            list.Add(MachineEntry.Of(machine.Name.Trim(), ReadSettings(machine)));
        }

        return list;
    }

    private SettingValues ReadSettings(JsonProperty machine)
    {
        string path = $"{Setting.Machines.Name}.{machine.Name}";
        var settings = new SettingValues(new MachineKeyOrigin(document, machine.Name));
        foreach (JsonProperty property in _values.Properties(machine.Value, path))
        {
            Setting setting = Array.Find(Setting.OfMachine, known => known.Name == property.Name)
                ?? throw _values.UnknownKey(path, property.Name, [.. Setting.OfMachine.Select(known => known.Name)]);
            if (property.Value.ValueKind == JsonValueKind.Null)
            {
                settings.Set(setting);
            }
            else
            {
                _settings.ReadSetting(setting, property.Value, $"{path}.{setting.Name}", settings);
            }
        }

        return settings;
    }
}
