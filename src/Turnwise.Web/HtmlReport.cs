using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Turnwise.Planning;

namespace Turnwise.Web;

/// <summary>One self-contained, printable file: the page's own chart code and styles, around a view.</summary>
internal static class HtmlReport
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
        "gantt.js",
        "schedule-table.js",
        "parties.js",
        "result.js",
        "report.js",
    ];

    public static void Write(Answer answer, SolveOptions options, Stream stream)
    {
        string[] halves = Shell().Split(ViewMarker);
        stream.Write(Encoding.UTF8.GetBytes(halves[0]));

        // The default encoder escapes <, so no name can close the script element.
        using (var json = new Utf8JsonWriter(stream))
        {
            new View(json, answer.Request.Clock).Write(new Study(answer, options), canFetch: false);
        }

        stream.Write(Encoding.UTF8.GetBytes(halves[1]));
    }

    /// <summary>The report with a marker where its view goes. The page fills that in for its own download.</summary>
    public static string Shell()
    {
        string script = string.Join(
            '\n',
            Modules
                .SelectMany(module => Assets.Text(module).Split('\n'))
                .Where(line => !line.StartsWith("import ", StringComparison.Ordinal))
                .Select(line => line.StartsWith("export ", StringComparison.Ordinal) ? line["export ".Length..] : line)
        );
        string style = Assets.Text("result.css");
        return Assets
            .Text(Template)
            .Replace(
                "@policy",
                $"default-src 'none'; script-src {Hash(script)}; style-src {Hash(style)}; base-uri 'none'",
                StringComparison.Ordinal
            )
            .Replace("/*@style*/", style, StringComparison.Ordinal)
            .Replace("/*@script*/", script, StringComparison.Ordinal);

        static string Hash(string text) =>
            $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)))}'";
    }
}
