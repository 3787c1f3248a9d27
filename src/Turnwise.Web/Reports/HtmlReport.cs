using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Turnwise.Planning.UseCases;
using Turnwise.Planning.Views;
using Turnwise.Web.Hosting;

namespace Turnwise.Web.Reports;

/// <summary>One self-contained, printable file: the page's own chart code and styles, around a view.</summary>
internal static class HtmlReport
{
    public const string Template = "report.html";
    private const string ViewMarker = "\"@view\"";

    private static readonly string[] Styles = ["base.css", "plan.css", "print.css"];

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

    /// <summary>The report with a marker where its view goes.</summary>
    private static string WithoutView()
    {
        string script = ModuleBundle.Of("report.js");
        string style = string.Concat(Styles.Select(Assets.Text));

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
}
