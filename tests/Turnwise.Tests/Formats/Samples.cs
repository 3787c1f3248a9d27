using System.Text;
using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Tests.Formats;

/// <summary>Opens the made-up files beside these tests, and lists that a test writes itself.</summary>
internal static class Samples
{
    public const string Monday = "--start \"2026-03-02 08:00\"";

    public static byte[] Bytes(string name) =>
        File.ReadAllBytes(Path.Combine(Folder.Repository, "tests", "Turnwise.Tests", "Formats", "Samples", name));

    public static Run Solve(string name, string options = "") =>
        Folder.Piped(Bytes(name), $"solve --format json {options}");

    public static Run SolveText(string list, string options = "") =>
        Folder.Piped(list, $"solve --format json {options}");

    public static Request Read(byte[] list) => Request.Read(new Source("list", list), new SettingValues(), []);

    public static Request Read(string list) => Read(Encoding.UTF8.GetBytes(list));

    public static IReadOnlyList<Table> Open(byte[] file, HiddenCells hiddenCells = HiddenCells.Read)
    {
        var options = new OpenOptions(HeaderFinder.Default) { HiddenCells = hiddenCells };
        return Document.Open(new Source("list", file), options, []).Tables;
    }

    public static IReadOnlyList<Table> Open(string text, HiddenCells hiddenCells = HiddenCells.Read) =>
        Open(Encoding.UTF8.GetBytes(text), hiddenCells);

    /// <summary>A table's cells with bars between them, and slashes between its rows.</summary>
    public static string Cells(this Table table) =>
        string.Join(" / ", Enumerable.Range(0, table.RowCount).Select(row => string.Join('|', table.Texts(row))));

    public static string Objective(this Run run) => run.Json["objective"].ToString();
}
