using System.Text.Json;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Problems;

namespace Turnwise.Planning.Reading.Json;

/// <summary>
/// Makes a table of a JSON problem's jobs, so that they go the same way as a spreadsheet's. Each field has its own
/// column, with a header only if some job uses it. The columns that are carried along follow.
/// </summary>
internal sealed class JsonJobsReader(string document)
{
    private const int HeaderRowNumber = 0;

    private static readonly Field[] Fields = [.. Field.All];

    private readonly JsonValueReader _values = new(document);
    private readonly List<string> _headers = [.. Fields.Select(field => field == Field.Duration ? field.JsonName : "")];
    private readonly Dictionary<string, int> _carriedColumns = [];

    /// <summary>Reads the jobs of a problem, or a bare array of jobs.</summary>
    public Table Read(JsonElement root)
    {
        JsonElement jobs = FindJobs(root);
        int number = 0;
        foreach (JsonElement job in jobs.EnumerateArray())
        {
            number++;
            CollectHeaders(job, number);
        }

        var table = new Table(document) { IsJson = true };
        foreach (string header in _headers)
        {
            table.Add(header);
        }

        table.EndRow(HeaderRowNumber);
        AddRows(table, jobs);
        return table;
    }

    /// <summary>The column of the field that a key names, if it names one. The key is not made a string.</summary>
    private static int? FieldColumn(JsonProperty property)
    {
        for (int column = 0; column < Fields.Length; column++)
        {
            Field field = Fields[column];
            if (property.NameEquals(field.JsonName) || (field.HasTwoJsonNames && property.NameEquals(field.Name)))
            {
                return column;
            }
        }

        return null;
    }

    private static string PathOf(int number) => $"job {number}";

    private static string PathOf(int number, string key) => $"job {number}, {key}";

    private static bool TakesList(string key) => Array.Exists(Fields, field => field.IsList && field.JsonName == key);

    private JsonElement FindJobs(JsonElement root)
    {
        JsonElement jobs = root;
        if (root.ValueKind == JsonValueKind.Object && !root.TryGetProperty(JsonProblem.JobsKey, out jobs))
        {
            throw _values.Refuse(JsonValueReader.RootPath, JsonMessages.JsonLacksJobs());
        }

        if (jobs.ValueKind != JsonValueKind.Array)
        {
            throw _values.Unexpected(JsonProblem.JobsKey, JsonMessages.AJsonJobList(), jobs);
        }

        int count = jobs.GetArrayLength();
        if (count > JobList.MaxJobs)
        {
            throw _values.Refuse(JsonProblem.JobsKey, JsonMessages.TooManyJsonJobs(count, JobList.MaxJobs));
        }

        return jobs;
    }

    /// <summary>Checks a job's keys, and gives each its header.</summary>
    private void CollectHeaders(JsonElement job, int number)
    {
        if (job.ValueKind != JsonValueKind.Object)
        {
            throw _values.Unexpected(PathOf(number), JsonMessages.AJsonObject(), job);
        }

        foreach (JsonProperty property in job.EnumerateObject())
        {
            if (FieldColumn(property) is int column)
            {
                if (property.Value.ValueKind != JsonValueKind.Null)
                {
                    _headers[column] = Fields[column].JsonName;
                }
            }
            else if (property.NameEquals(JsonProblem.OtherKey))
            {
                CollectCarriedHeaders(property.Value, number);
            }
            else
            {
                string[] keys = [.. Fields.Select(field => field.JsonName), JsonProblem.OtherKey];
                throw _values.UnknownKey(PathOf(number), property.Name, keys);
            }
        }
    }

    private void CollectCarriedHeaders(JsonElement carried, int number)
    {
        if (carried.ValueKind == JsonValueKind.Null)
        {
            return;
        }

        foreach (JsonProperty property in _values.Properties(carried, PathOf(number, JsonProblem.OtherKey)))
        {
            if (_carriedColumns.TryAdd(property.Name, _headers.Count))
            {
                _headers.Add(property.Name);
            }
        }
    }

    private void AddRows(Table table, JsonElement jobs)
    {
        var cells = new JsonElement[_headers.Count];
        int width = _carriedColumns.Count > 0 ? _headers.Count : _headers.FindLastIndex(header => header != "") + 1;
        int number = 0;
        foreach (JsonElement job in jobs.EnumerateArray())
        {
            number++;
            SortIntoColumns(job, cells);
            for (int column = 0; column < width; column++)
            {
                AddCell(table, cells[column], number, column);
            }

            table.EndRow(number);
        }
    }

    private void SortIntoColumns(JsonElement job, JsonElement[] cells)
    {
        Array.Clear(cells);
        foreach (JsonProperty property in job.EnumerateObject())
        {
            if (FieldColumn(property) is int column)
            {
                cells[column] = property.Value;
            }
            else if (property.Value.ValueKind != JsonValueKind.Null)
            {
                foreach (JsonProperty carried in property.Value.EnumerateObject())
                {
                    cells[_carriedColumns[carried.Name]] = carried.Value;
                }
            }
        }
    }

    private void AddCell(Table table, JsonElement cell, int number, int column)
    {
        string key = _headers[column];
        Field? field = column < Fields.Length ? Fields[column] : null;
        if (field == Field.Durations && cell.ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null))
        {
            AddDurations(table, cell, PathOf(number, key));
            return;
        }

        switch (cell.ValueKind)
        {
            case JsonValueKind.Undefined or JsonValueKind.Null:
                table.Add("");
                break;
            case JsonValueKind.String:
                table.Add(cell.GetString());
                break;
            case JsonValueKind.Number:
                table.Add(cell.GetRawText(), CellKind.Number);
                break;
            case JsonValueKind.Array when TakesList(key):
                string[] items = _values.Texts(cell, PathOf(number, key));
                table.Add(string.Join(Table.ListSeparator, items), CellKind.List);
                break;
            default:
                throw _values.Unexpected(PathOf(number, key), JsonMessages.AJsonScalar(), cell);
        }
    }

    private void AddDurations(Table table, JsonElement durations, string path)
    {
        IEnumerable<string> parts = _values
            .Properties(durations, path)
            .Where(machine => machine.Value.ValueKind != JsonValueKind.Null)
            .Select(machine => $"{machine.Name}{MachineCell.DurationSign}{_values.Text(machine.Value, path)}");
        table.Add(string.Join(Table.ListSeparator, parts), CellKind.List);
    }
}
