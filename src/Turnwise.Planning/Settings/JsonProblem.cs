using System.Text.Json;
using Turnwise.Formats;
using Turnwise.Planning.Lists;
using Turnwise.Planning.Tables;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Settings;

/// <summary>Reads the JSON problem. Its jobs become a table, so that they go the same way as a spreadsheet's.</summary>
internal sealed class JsonProblem(string name)
{
    public const int Version = 1;

    /// <summary>The key under which a job holds the columns that are only carried along.</summary>
    public const string Other = "other";

    public static string[] Keys =>
        [
            "jobs",
            "version",
            "agents",
            "$schema",
            .. Setting.All.Where(setting => setting != Setting.Limit).Select(setting => setting.Name),
        ];

    public (Table Jobs, SettingValues Settings) Read(JsonElement root)
    {
        if (root.ValueKind == JsonValueKind.Array)
        {
            return (Jobs(root), new SettingValues(name));
        }

        SettingValues settings = Settings(root);
        return (
            Jobs(
                root.TryGetProperty("jobs", out JsonElement jobs)
                    ? jobs
                    : throw Refuse("", "Expected the key \"jobs\", with a list of jobs.")
            ),
            settings
        );
    }

    public void RequireVersion(JsonElement root)
    {
        if (
            root.ValueKind == JsonValueKind.Object
            && root.TryGetProperty("version", out JsonElement version)
            && !(Rational.TryParse(version.ToString(), out Rational number) && number == Version)
        )
        {
            throw Refuse(
                "version",
                $"This is version {Shorten(version.GetRawText(), 20)}, and this Turnwise reads version {Version}. A later Turnwise may read it."
            );
        }
    }

    /// <summary>Everything but the jobs.</summary>
    public SettingValues Settings(JsonElement root)
    {
        RequireVersion(root);
        var settings = new SettingValues(name);
        foreach (JsonProperty property in Object(root, ""))
        {
            (string key, JsonElement value) = (property.Name, property.Value);
            Setting? setting = Array.Find(Setting.All, known => known.Name == key && known != Setting.Limit);
            if (setting is null && key is not ("jobs" or "version" or "$schema" or "agents"))
            {
                throw Unknown("", key, Keys);
            }

            if (value.ValueKind == JsonValueKind.Null)
            {
                continue;
            }

            if (key == "agents")
            {
                ReadAgents(value, settings);
            }
            else if (setting == Setting.Changeovers)
            {
                settings.Changeovers.AddRange(Matrix(value));
            }
            else if (setting is not null)
            {
                settings.Set(
                    setting,
                    setting.Kind switch
                    {
                        SettingKind.Flag =>
                        [
                            value.ValueKind is JsonValueKind.True or JsonValueKind.False
                                ? value.GetRawText()
                                : throw Expected(key, "true or false", value),
                        ],
                        SettingKind.Repeatable => Texts(value, key),
                        _ => [Text(value, key)],
                    }
                );
            }
        }

        return settings;
    }

    public List<string[]> Matrix(JsonElement matrix) =>
        [
            .. Object(matrix, "changeovers")
                .SelectMany(from =>
                    Object(from.Value, $"changeovers.{from.Name}")
                        .Select(to =>
                            (string[])[from.Name, to.Name, Text(to.Value, $"changeovers.{from.Name}.{to.Name}")]
                        )
                ),
        ];

    public string[] Texts(JsonElement value, string path) =>
        value.ValueKind == JsonValueKind.Array
            ? [.. value.EnumerateArray().Select(item => Text(item, path))]
            : [Text(value, path)];

    public string Text(JsonElement value, string path) =>
        value.ValueKind switch
        {
            JsonValueKind.String => value.GetString()!,
            JsonValueKind.Number => value.GetRawText(),
            _ => throw Expected(path, "text or a number", value),
        };

    private void ReadAgents(JsonElement agents, SettingValues settings)
    {
        foreach (JsonProperty agent in Object(agents, "agents"))
        {
            foreach (JsonProperty property in Object(agent.Value, $"agents.{agent.Name}"))
            {
                Dictionary<string, string> values = property.Name switch
                {
                    "cost" => settings.AgentCosts,
                    "limit" => settings.Limits,
                    _ => throw Unknown($"agents.{agent.Name}", property.Name, ["cost", "limit"]),
                };
                if (property.Value.ValueKind != JsonValueKind.Null)
                {
                    values[agent.Name] = Text(property.Value, $"agents.{agent.Name}.{property.Name}");
                }
            }
        }
    }

    private Table Jobs(JsonElement jobs)
    {
        if (jobs.ValueKind != JsonValueKind.Array || jobs.GetArrayLength() > JobList.MaxJobs)
        {
            throw jobs.ValueKind != JsonValueKind.Array
                ? Expected("jobs", "a list of jobs", jobs)
                : Refuse(
                    "jobs",
                    $"There are {Number(jobs.GetArrayLength())} jobs; the limit is {Number(JobList.MaxJobs)}."
                );
        }

        // Each field has its own column, with a header only if some job uses it. The carried columns follow.
        var headers = new List<string>(
            Array.ConvertAll(Field.All, field => field == Field.Duration ? field.JsonName : "")
        );
        var carried = new Dictionary<string, int>();
        int number = 0;
        foreach (JsonElement job in jobs.EnumerateArray())
        {
            number++;
            foreach (
                JsonProperty property in job.ValueKind == JsonValueKind.Object
                    ? job.EnumerateObject()
                    : throw Expected($"job {number}", "an object", job)
            )
            {
                if (Column(property) is int column and >= 0)
                {
                    headers[column] =
                        property.Value.ValueKind == JsonValueKind.Null ? headers[column] : Field.All[column].JsonName;
                    continue;
                }

                foreach (
                    JsonProperty other in property.Name == Other
                        ? Object(property.Value, $"job {number}, {Other}")
                        : throw Unknown(
                            $"job {number}",
                            property.Name,
                            [.. Field.All.Select(field => field.JsonName), Other]
                        )
                )
                {
                    headers.AddRange(carried.TryAdd(other.Name, headers.Count) ? [other.Name] : []);
                }
            }
        }

        var table = new Table(name) { IsJson = true };
        headers.ForEach(header => table.Add(header));
        table.EndRow(0);
        var cells = new JsonElement[headers.Count];
        foreach (JsonElement job in jobs.EnumerateArray())
        {
            Array.Clear(cells);
            foreach (JsonProperty property in job.EnumerateObject())
            {
                if (Column(property) is int column and >= 0)
                {
                    cells[column] = property.Value;
                    continue;
                }

                foreach (JsonProperty other in property.Value.EnumerateObject())
                {
                    cells[carried[other.Name]] = other.Value;
                }
            }

            for (int column = 0; column < cells.Length; column++)
            {
                Add(table, cells[column], headers[column]);
            }

            table.EndRow(table.Count);
        }

        return table;
    }

    private static int Column(JsonProperty property)
    {
        for (int column = 0; column < Field.All.Length; column++)
        {
            if (
                property.NameEquals(Field.All[column].JsonName)
                || (Field.All[column] == Field.CostFormula && property.NameEquals(Field.CostFormula.Name))
            )
            {
                return column;
            }
        }

        return -1;
    }

    private void Add(Table table, JsonElement cell, string key)
    {
        (string text, CellKind kind) = cell.ValueKind switch
        {
            JsonValueKind.Undefined or JsonValueKind.Null => ("", CellKind.Text),
            JsonValueKind.String => (cell.GetString()!, CellKind.Text),
            JsonValueKind.Number => (cell.GetRawText(), CellKind.Number),
            JsonValueKind.Array when key == Field.After.Name => (
                string.Join(Table.ListSeparator, Texts(cell, $"job {table.Count}, {key}")),
                CellKind.List
            ),
            _ => throw Expected($"job {table.Count}, {key}", "text or a number", cell),
        };
        table.Add(text, kind);
    }

    private JsonElement.ObjectEnumerator Object(JsonElement value, string path) =>
        value.ValueKind == JsonValueKind.Object ? value.EnumerateObject() : throw Expected(path, "an object", value);

    private InputException Expected(string path, string expected, JsonElement found) =>
        Refuse(path, $"Expected {expected}, but found {Shorten(found.GetRawText().ReplaceLineEndings(" "), 40)}.");

    private InputException Unknown(string path, string key, string[] known) =>
        Refuse(path, $"There is no key {Quote(key)}.{Suggest(key, known)}");

    private InputException Refuse(string path, string complaint) =>
        new($"{name}{(path == "" ? "" : $", {Shorten(path, 100)}")}: {complaint}");
}
