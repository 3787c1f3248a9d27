using System.Text.RegularExpressions;

namespace Turnwise.Benchmarks.Measuring;

/// <summary>The page of the docs that holds the figures, between two marks.</summary>
internal sealed partial class FiguresPage(string path)
{
    private const string BeginMark = "<!-- figures -->\n";
    private const string EndMark = "<!-- /figures -->";

    public void ReplaceAll(Report report) => Rewrite(_ => [report.Circumstances(), .. report.Tables]);

    /// <summary>Keeps the tables that the report lacks. Each new one says when and where it was measured.</summary>
    public void ReplaceTables(Report report) =>
        Rewrite(parts =>
        {
            foreach (string table in report.Tables)
            {
                string dated = $"{table}\n\n{report.Circumstances()}";
                int place = parts.FindIndex(part => FirstLine(part) == FirstLine(table));
                if (place < 0)
                {
                    parts.Add(dated);
                }
                else
                {
                    parts[place] = dated;
                }
            }

            return parts;
        });

    private static string FirstLine(string text) => text.Split('\n')[0];

    [GeneratedRegex(@"\n+(?=## )")]
    private static partial Regex BeforeHeading();

    /// <summary>The parts are the opening lines, and then each table with its heading.</summary>
    private void Rewrite(Func<List<string>, List<string>> changeParts)
    {
        string page = File.ReadAllText(path);
        int begin = page.IndexOf(BeginMark, StringComparison.Ordinal) + BeginMark.Length;
        int end = page.IndexOf(EndMark, StringComparison.Ordinal);
        List<string> parts = changeParts([.. BeforeHeading().Split(page[begin..end].Trim())]);

        string temporary = $"{path}.tmp";
        File.WriteAllText(temporary, $"{page[..begin]}{string.Join("\n\n", parts)}\n{page[end..]}");
        File.Move(temporary, path, overwrite: true);
    }
}
