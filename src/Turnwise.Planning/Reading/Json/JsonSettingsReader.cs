using System.Text.Json;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Json;

/// <summary>Reads everything of a JSON problem but its jobs.</summary>
/// <param name="document">What messages call the document. Empty for the settings of a form.</param>
internal sealed class JsonSettingsReader(string document)
{
    private readonly JsonValueReader _values = new(document);

    public SettingValues Read(JsonElement root)
    {
        _values.RequireVersion(root);
        var settings = new SettingValues(new SettingOrigin(document));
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

    /// <summary>Reads times by from and to: <c>{ "red": { "white": 20 } }</c>.</summary>
    public List<ChangeoverEntry> ReadChangeovers(JsonElement matrix)
    {
        List<ChangeoverEntry> entries = [];
        foreach (JsonProperty from in _values.Properties(matrix, Setting.Changeovers.Name))
        {
            string fromPath = $"{Setting.Changeovers.Name}.{from.Name}";
            foreach (JsonProperty to in _values.Properties(from.Value, fromPath))
            {
                string time = _values.Text(to.Value, $"{fromPath}.{to.Name}");
                entries.Add(new ChangeoverEntry(from.Name, to.Name, time));
            }
        }

        return entries;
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
        else if (key == Setting.Changeovers.Name)
        {
            settings.Changeovers.AddRange(ReadChangeovers(value));
        }
        else if (Array.Find(Setting.All, known => known.Name == key) is { } setting)
        {
            settings.Set(setting, ReadValues(setting, value));
        }
    }

    private string[] ReadValues(Setting setting, JsonElement value) =>
        setting.Kind switch
        {
            SettingKind.Flag => [ReadFlag(setting, value)],
            SettingKind.Repeatable => _values.Texts(value, setting.Name),
            _ => [_values.Text(value, setting.Name)],
        };

    private string ReadFlag(Setting setting, JsonElement value)
    {
        if (value.ValueKind is not (JsonValueKind.True or JsonValueKind.False))
        {
            throw _values.Unexpected(setting.Name, JsonMessages.AJsonBoolean(), value);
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
