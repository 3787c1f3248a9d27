using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Turnwise.ReleaseComparison.Cases;

/// <summary>A problem as the tool takes it: files, and the arguments that follow the command.</summary>
internal sealed class ProblemInput
{
    private ProblemInput() { }

    public List<string> Arguments { get; } = [];

    public Dictionary<string, byte[]> Files { get; } = [];

    public static ProblemInput AsJson(RandomProblem problem)
    {
        JsonNode json = problem.Settings.DeepClone();
        json["version"] = 1;
        json["jobs"] = new JsonArray([.. problem.Jobs.Select(job => job.DeepClone())]);
        var input = new ProblemInput();
        input.AddFile("problem.json", [json.ToJsonString()]);
        return input;
    }

    public static ProblemInput AsListWithOptions(RandomProblem problem)
    {
        var input = new ProblemInput();
        input.AddFile("jobs.csv", JobRows(problem.Jobs));
        foreach ((string key, JsonNode? value) in problem.Settings)
        {
            input.AddSetting(key, value);
        }

        return input;
    }

    private static IEnumerable<string> JobRows(IReadOnlyList<JsonObject> jobs)
    {
        string[] fields = [.. jobs.SelectMany(job => job.Select(field => field.Key)).Distinct()];
        yield return string.Join(',', fields.Select(JsonNamingPolicy.SnakeCaseLower.ConvertName));
        foreach (JsonObject job in jobs)
        {
            yield return string.Join(',', fields.Select(field => Cell(job[field])));
        }
    }

    private static string Cell(JsonNode? value)
    {
        string text = string.Join(';', Texts(value));
        return text.Contains(',', StringComparison.Ordinal) ? $"\"{text}\"" : text;
    }

    private static IEnumerable<string> Texts(JsonNode? value) =>
        value is JsonArray items ? items.Select(item => $"{item}") : [$"{value}"];

    private static IEnumerable<NestedValue> NestedValues(JsonNode? node)
    {
        foreach ((string outerKey, JsonNode? inner) in node as JsonObject ?? [])
        {
            foreach ((string innerKey, JsonNode? value) in inner as JsonObject ?? [])
            {
                yield return new NestedValue(outerKey, innerKey, $"{value}");
            }
        }
    }

    private void AddSetting(string key, JsonNode? value)
    {
        string option = $"--{JsonNamingPolicy.KebabCaseLower.ConvertName(key)}";
        switch (key)
        {
            case "agents":
                foreach ((string agent, string setting, string text) in NestedValues(value))
                {
                    Arguments.AddRange($"--{setting}", $"{agent}={text}");
                }

                break;
            case "changeovers":
                IEnumerable<string> rows = NestedValues(value).Select(time => $"{time.Outer},{time.Inner},{time.Text}");
                Arguments.Add(option);
                AddFile("changeovers.csv", rows.Prepend("from,to,time"));
                break;
            case "order":
                Arguments.Add(option);
                AddFile("order.txt", Texts(value));
                break;
            case "first":
                Arguments.AddRange(option, string.Join(',', Texts(value)));
                break;
            case "maintainOnChange" or "schedules":
                Arguments.Add(option);
                break;
            default:
                foreach (string text in Texts(value))
                {
                    Arguments.AddRange(option, text);
                }

                break;
        }
    }

    private void AddFile(string name, IEnumerable<string> lines)
    {
        Files.Add(name, Encoding.UTF8.GetBytes(string.Join('\n', lines) + '\n'));
        Arguments.Add(name);
    }

    /// <summary>A value in an object of objects, with its two keys.</summary>
    private sealed record NestedValue(string Outer, string Inner, string Text);
}
