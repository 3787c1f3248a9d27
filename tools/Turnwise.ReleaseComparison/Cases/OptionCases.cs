using System.Text.RegularExpressions;

namespace Turnwise.ReleaseComparison.Cases;

/// <summary>The bad and unusual command lines of options.txt, on the release's example files.</summary>
internal static partial class OptionCases
{
    public static IEnumerable<Case> All(string examplesFolder)
    {
        Dictionary<string, byte[]> examples = new DirectoryInfo(examplesFolder)
            .GetFiles()
            .ToDictionary(file => file.Name, file => File.ReadAllBytes(file.FullName));
        return File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Cases", "options.txt"))
            .Where(line => line.Length > 0 && !line.StartsWith('#'))
            .Select((line, index) => MakeCase($"option-{index + 1}", line, examples));
    }

    private static Case MakeCase(string name, string line, Dictionary<string, byte[]> examples)
    {
        string[] words = [.. Word().Matches(line).Select(word => word.Groups["text"].Value)];
        string[] arguments = words[1..];
        string? piped = null;
        if (arguments is [.., "<", string file])
        {
            piped = file;
            arguments = arguments[..^2];
        }

        return new Case("Options", name, arguments)
        {
            Files = examples.Where(example => line.Contains(example.Key, StringComparison.Ordinal)).ToDictionary(),
            StandardInput = piped,
        };
    }

    [GeneratedRegex("""  "(?<text>[^"]*)" | (?<text>\S+)  """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Word();
}
