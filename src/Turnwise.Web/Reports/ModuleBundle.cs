using System.Text.RegularExpressions;
using Turnwise.Web.Hosting;

namespace Turnwise.Web.Reports;

/// <summary>
/// Joins a script module and all that it imports into one script, each in a function of its own. It knows just the
/// forms that the page uses: named imports without a cycle, and exported declarations.
/// </summary>
internal sealed partial class ModuleBundle
{
    private readonly List<string> _parts = [];
    private readonly Dictionary<string, string> _variables = [];

    public static string Of(string module)
    {
        var bundle = new ModuleBundle();
        bundle.Include(module);
        return string.Concat(bundle._parts);
    }

    private static string Resolve(string importer, string relativePath) =>
        new Uri(new Uri($"file:///{importer}"), relativePath).AbsolutePath.TrimStart('/');

    [GeneratedRegex("""^import (?<names>\{[^}]*\}) from "(?<path>[^"]+)";""", RegexOptions.Multiline)]
    private static partial Regex Import();

    [GeneratedRegex(@"^export (?=(?:async function|function|class|const) (?<name>\w+))", RegexOptions.Multiline)]
    private static partial Regex Export();

    /// <summary>Gives the variable that holds the module's exports.</summary>
    private string Include(string module)
    {
        if (_variables.TryGetValue(module, out string? known))
        {
            return known;
        }

        string text = Import().Replace(Assets.Text(module), import => Binding(import, module));
        string exports = string.Join(", ", Export().Matches(text).Select(export => export.Groups["name"].Value));
        string variable = $"module{_variables.Count}";
        _variables[module] = variable;
        _parts.Add($"const {variable} = (() => {{\n{Export().Replace(text, "")}return {{ {exports} }};\n}})();\n");
        return variable;
    }

    private string Binding(Match import, string importer) =>
        $"const {import.Groups["names"].Value} = {Include(Resolve(importer, import.Groups["path"].Value))};";
}
