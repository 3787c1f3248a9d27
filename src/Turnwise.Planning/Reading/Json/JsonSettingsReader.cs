using System.Text.Json;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Json;

/// <summary>Reads everything of a JSON problem but its jobs.</summary>
/// <param name="document">What messages call the document. Empty for the settings of a form.</param>
internal sealed class JsonSettingsReader(string document)
{
    private readonly JsonValueReader _values = new(document);

    public SettingValues Read(JsonElement root) => Read(root, new SettingOrigin(document));

    /// <summary>Reads settings that were kept from another day.</summary>
    public SettingValues ReadSaved(JsonElement root) => Read(root, new SettingOrigin(document) { IsSaved = true });

    /// <summary>Reads times by from and to: <c>{ "red": { "white": 20 } }</c>.</summary>
    public List<ChangeoverEntry> ReadChangeovers(JsonElement matrix, string path)
    {
        List<ChangeoverEntry> entries = [];
        foreach (JsonProperty from in _values.Properties(matrix, path))
        {
            string fromPath = $"{path}.{from.Name}";
            foreach (JsonProperty to in _values.Properties(from.Value, fromPath))
            {
                string time = _values.Text(to.Value, $"{fromPath}.{to.Name}");
                entries.Add(new ChangeoverEntry(from.Name, to.Name, time));
            }
        }

        return entries;
    }

    /// <summary>Reads one setting of the shop or of a machine.</summary>
    public void ReadSetting(Setting setting, JsonElement value, string path, SettingValues settings)
    {
        if (setting == Setting.Changeovers)
        {
            settings.SetChangeovers(ReadChangeovers(value, path));
            return;
        }

        string[] values = setting.Kind switch
        {
            SettingKind.Flag => [ReadFlag(value, path)],
            SettingKind.Repeatable when setting == Setting.Join => new JsonTableReader(document).Texts(value, path),
            SettingKind.Repeatable when setting == Setting.NewOrder => new JsonNewOrderReader(document).Read(value),
            SettingKind.Repeatable => _values.Texts(value, path),
            _ when setting == Setting.Previous && IsNested(value) => [value.GetRawText()],
            _ => [_values.Text(value, path)],
        };
        settings.Set(setting, values);
    }

    private static bool IsNested(JsonElement value) => value.ValueKind is JsonValueKind.Object or JsonValueKind.Array;

    private SettingValues Read(JsonElement root, SettingOrigin origin)
    {
        _values.RequireVersion(root);
        var settings = new SettingValues(origin);
        string[] keys = JsonProblem.Keys;
        foreach (JsonProperty property in _values.Properties(root, JsonValueReader.RootPath))
        {
            if (!keys.Contains(property.Name))
            {
                throw _values.UnknownKey(JsonValueReader.RootPath, property.Name, keys);
            }

            if (property.Value.ValueKind != JsonValueKind.Null)
            {
                ReadProperty(property.Name, property.Value, settings);
            }
        }

        return settings;
    }

    private void ReadProperty(string key, JsonElement value, SettingValues settings)
    {
        if (key == JsonProblem.AgentsKey)
        {
            foreach (JsonProperty agent in _values.Properties(value, key))
            {
                ReadAgent(agent, settings);
            }
        }
        else if (key == Setting.Machines.Name && value.ValueKind is not (JsonValueKind.Number or JsonValueKind.String))
        {
            settings.Machines = new JsonMachinesReader(document).ReadInto(new ListedMachines(), value);
        }
        else if (key == Setting.Order.Name && value.ValueKind == JsonValueKind.Array)
        {
            ReadOrder(value, settings);
        }
        else if (Array.Find(Setting.All, known => known.Name == key) is { } setting)
        {
            ReadSetting(setting, value, key, settings);
        }
    }

    /// <summary>Each entry is a job's name, or an object with that as its id and with its machine.</summary>
    private void ReadOrder(JsonElement order, SettingValues settings)
    {
        string path = Setting.Order.Name;
        string[] keys = [Field.Id.JsonName, Field.Machine.JsonName];
        List<string> names = [];
        List<string> machines = [];
        foreach (JsonElement entry in order.EnumerateArray())
        {
            if (entry.ValueKind != JsonValueKind.Object)
            {
                names.Add(_values.Text(entry, path));
                machines.Add("");
                continue;
            }

            if (entry.EnumerateObject().Select(property => property.Name).Except(keys).FirstOrDefault() is { } unknown)
            {
                throw _values.UnknownKey(path, unknown, keys);
            }

            names.Add(_values.TextOrEmpty(entry, Field.Id.JsonName));
            machines.Add(_values.TextOrEmpty(entry, Field.Machine.JsonName));
        }

        settings.Set(Setting.Order, names);
        if (machines.Exists(machine => machine != ""))
        {
            settings.Set(Setting.OrderMachines, machines);
        }
    }

    private string ReadFlag(JsonElement value, string path)
    {
        if (value.ValueKind is not (JsonValueKind.True or JsonValueKind.False))
        {
            throw _values.Unexpected(path, JsonMessages.AJsonBoolean(), value);
        }

        return value.GetRawText();
    }

    private void ReadAgent(JsonProperty agent, SettingValues settings)
    {
        string path = $"{JsonProblem.AgentsKey}.{agent.Name}";
        string[] keys = [Setting.Cost.Name, Setting.Limit.Name];
        foreach (JsonProperty property in _values.Properties(agent.Value, path))
        {
            if (!keys.Contains(property.Name))
            {
                throw _values.UnknownKey(path, property.Name, keys);
            }

            if (property.Value.ValueKind != JsonValueKind.Null)
            {
                Dictionary<string, string> byAgent =
                    property.Name == Setting.Cost.Name ? settings.AgentCosts : settings.Limits;
                byAgent[agent.Name] = _values.Text(property.Value, $"{path}.{property.Name}");
            }
        }
    }
}
