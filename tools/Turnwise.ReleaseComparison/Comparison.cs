using System.Text.Json;
using System.Text.Json.Nodes;

namespace Turnwise.ReleaseComparison;

/// <summary>How the two builds' results for one case differ: in substance, or only in their wording.</summary>
internal sealed class Comparison
{
    private const int MaxShownLength = 150;

    private readonly ResultKeys _keys;

    public Comparison(Case testCase, RunResult released, RunResult current, ResultKeys keys)
    {
        _keys = keys;
        Case = testCase;
        ReleasedExitStatus = released.ExitStatus;
        CompareRuns(released, current);
    }

    public Case Case { get; }

    public int? ReleasedExitStatus { get; }

    /// <summary>The first difference in substance, if there is one.</summary>
    public string? Difference { get; private set; }

    /// <summary>The first difference in a text for people, if there is one.</summary>
    public string? Rewording { get; private set; }

    private static string Describe(string place, string? released, string? current) =>
        $"{place}\n      released: {Shorten(released)}\n      current:  {Shorten(current)}";

    private static string Shorten(string? text)
    {
        text ??= "(nothing)";
        return text.Length <= MaxShownLength ? text : $"{text[..MaxShownLength]}…";
    }

    private static string? FirstUnlikeLine(
        string stream,
        string released,
        string current,
        Func<string, string, bool> areAlike
    )
    {
        string[] releasedLines = released.ReplaceLineEndings("\n").Split('\n');
        string[] currentLines = current.ReplaceLineEndings("\n").Split('\n');
        for (int i = 0; i < Math.Max(releasedLines.Length, currentLines.Length); i++)
        {
            string? releasedLine = releasedLines.ElementAtOrDefault(i);
            string? currentLine = currentLines.ElementAtOrDefault(i);
            if (releasedLine is null || currentLine is null || !areAlike(releasedLine, currentLine))
            {
                return Describe($"{stream}, line {i + 1}", releasedLine, currentLine);
            }
        }

        return null;
    }

    /// <summary>New columns may follow the released ones.</summary>
    private static bool HasReleasedColumns(string released, string current) =>
        current == released || current.StartsWith($"{released},", StringComparison.Ordinal);

    private static JsonObject? ParseObject(string text)
    {
        try
        {
            return JsonNode.Parse(text) as JsonObject;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static bool IsUnproven(JsonObject result)
    {
        // A checked order that keeps every rule is "feasible" even where its verdict is proven.
        bool hasVerdict = result.ContainsKey("dominatedBy") || result.ContainsKey("nondominated");
        return !hasVerdict && result["status"]?.ToString() is "feasible" or "unknown";
    }

    /// <summary>Removes whatever depends on which of several equally good schedules the search came upon.</summary>
    private static void KeepProvenValues(JsonObject result)
    {
        bool isOfGivenOrder = result.ContainsKey("violations");
        if (!isOfGivenOrder)
        {
            result.Remove("costs");
            result.Remove("criticalJobs");
            result.Remove("schedule");
        }

        if (result["dominatedBy"] is JsonObject better)
        {
            better.Clear();
        }

        if (result["points"] is JsonArray points)
        {
            foreach (JsonObject point in points.OfType<JsonObject>())
            {
                point.Remove("schedule");
            }
        }
    }

    private void CompareRuns(RunResult released, RunResult current)
    {
        if (released.ExitStatus is not (RunResult.Done or RunResult.NoSchedule or RunResult.BadInput))
        {
            Difference = $"The case is of no use: the release gives {released.Ending}. {Shorten(released.Error)}";
            return;
        }

        if (released.ExitStatus != current.ExitStatus)
        {
            Difference = Describe("the ending", released.Ending, current.Ending);
            return;
        }

        CompareOutput(released.Output, current.Output);
        Rewording ??= FirstUnlikeLine("standard error", released.Error, current.Error, string.Equals);
    }

    private void CompareOutput(string released, string current)
    {
        const string Stream = "standard output";
        if (ParseObject(released) is { } releasedResult)
        {
            CompareResults(releasedResult, ParseObject(current));
        }
        else if (released.Length == 0 || current.Length == 0)
        {
            Difference = FirstUnlikeLine(Stream, released, current, string.Equals);
        }
        else if (Case.Arguments.Contains("csv"))
        {
            Difference = FirstUnlikeLine(Stream, released, current, HasReleasedColumns);
        }
        else
        {
            Rewording = FirstUnlikeLine(Stream, released, current, string.Equals);
        }
    }

    private void CompareResults(JsonObject released, JsonObject? current)
    {
        if (IsUnproven(released))
        {
            Difference = "The case is of no use: the release does not prove its result.";
            return;
        }

        if (Case.AllowsAnyOptimum && current is not null)
        {
            KeepProvenValues(released);
            KeepProvenValues(current);
        }

        CompareNodes(released, current, "result");
    }

    private void CompareNodes(JsonNode? released, JsonNode? current, string path)
    {
        if (released is JsonObject releasedObject && current is JsonObject currentObject)
        {
            CompareObjects(releasedObject, currentObject, path);
        }
        else if (released is JsonArray releasedArray && current is JsonArray currentArray)
        {
            for (int i = 0; i < Math.Max(releasedArray.Count, currentArray.Count); i++)
            {
                CompareNodes(releasedArray.ElementAtOrDefault(i), currentArray.ElementAtOrDefault(i), $"{path}[{i}]");
            }
        }
        else if (released?.ToJsonString() != current?.ToJsonString())
        {
            // Numbers are compared as they are written, since they may pass a double's digits.
            Difference ??= Describe(path, released?.ToJsonString(), current?.ToJsonString());
        }
    }

    private void CompareObjects(JsonObject released, JsonObject current, string path)
    {
        IEnumerable<string> releasedKeys = released.Select(property => property.Key);
        IEnumerable<string> currentKeys = current.Select(property => property.Key);
        foreach (string key in releasedKeys.Union(currentKeys.Where(key => _keys.IsReleased(current, key))))
        {
            if (key is "message" or "notices")
            {
                string releasedText = released[key]?.ToString() ?? "";
                string currentText = current[key]?.ToString() ?? "";
                Rewording ??= FirstUnlikeLine($"{path}.{key}", releasedText, currentText, string.Equals);
            }
            else
            {
                CompareNodes(released[key], current[key], $"{path}.{key}");
            }
        }
    }
}
