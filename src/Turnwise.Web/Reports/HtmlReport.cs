using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Turnwise.Planning.UseCases;
using Turnwise.Planning.Views;
using Turnwise.Web.Hosting;

namespace Turnwise.Web.Reports;

/// <summary>One self-contained, printable file: the page's own chart code and styles, around a view.</summary>
internal static partial class HtmlReport
{
    public const string Template = "report.html";
    private const string ViewMarker = "\"@view\"";

    // The modules in the order of their imports. Their top-level names differ, so they join into one script.
    private static readonly string[] Modules =
    [
        "dom.js",
        "format.js",
        "canvas.js",
        "front-chart.js",
        "timeline.js",
        "gantt-lanes.js",
        "gantt.js",
        "machine-table.js",
        "schedule-table.js",
        "parties.js",
        "result.js",
        "report.js",
    ];

    public static void Write(ReportData data, Stream stream)
    {
        ReportView view = ReportViewBuilder.Build(data, new ReportWording(), ReportReader.File);
        string[] halves = WithoutView().Split(ViewMarker);
        stream.Write(Encoding.UTF8.GetBytes(halves[0]));

        // The default encoder escapes <, so no name can close the script element.
        using (var json = new Utf8JsonWriter(stream))
        {
            ReportJson.Write(view, json);
        }

        stream.Write(Encoding.UTF8.GetBytes(halves[1]));
    }

    /// <summary>The report with a marker where its view goes. The page fills that in for its own download.</summary>
    public static string WithoutView()
    {
        string script = ModuleSyntax().Replace(string.Join('\n', Modules.Select(Assets.Text)), "");
        string style = Assets.Text("result.css");

        // The hashes cover all that stands inside the two elements, so the template has no space around its markers.
        string policy = $"default-src 'none'; script-src {Hash(script)}; style-src {Hash(style)}; base-uri 'none'";
        return Assets
            .Text(Template)
            .Replace("@policy", policy, StringComparison.Ordinal)
            .Replace("/*@style*/", style, StringComparison.Ordinal)
            .Replace("/*@script*/", script, StringComparison.Ordinal);
    }

    private static string Hash(string text) =>
        $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)))}'";

    /// <summary>An import statement, which Prettier may spread over several lines, or the keyword export.</summary>
    [GeneratedRegex(@"^import [^;]*;\n|^export ", RegexOptions.Multiline)]
    private static partial Regex ModuleSyntax();
}
