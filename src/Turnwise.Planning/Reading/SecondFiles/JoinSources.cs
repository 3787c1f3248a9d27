using System.Text;
using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Json;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>Finds the table that a join names: in an opened file, in a sheet beside the jobs, or inline.</summary>
internal sealed class JoinSources(IReadOnlyList<Table> ownTables, SettingValues settings, NoticeList notices)
{
    private const char SheetMark = '#';
    private const char InlineMark = '[';

    /// <summary>Whether a value on the command line is a path.</summary>
    public static bool NamesAFile(string value) => !value.StartsWith(SheetMark) || File.Exists(value);

    /// <summary>Whether a value in a file of settings is a path.</summary>
    public static bool IsSavedPath(string value) => value is [not (SheetMark or InlineMark), ..];

    /// <summary>The value for a file of settings that names this file.</summary>
    public static string SavedPath(string path, string? sheet) =>
        (IsSavedPath(path) ? path : $"./{path}") + (sheet is null ? "" : $"{SheetMark}{sheet}");

    /// <summary>One table, or all sheets of a workbook.</summary>
    public IReadOnlyList<Table> Open(string value, int number)
    {
        if (settings.JoinFiles.TryGetValue(value, out Source? file))
        {
            return Open(file);
        }

        if (value.StartsWith(SheetMark))
        {
            return [OwnSheet(value[1..])];
        }

        if (value.StartsWith(InlineMark))
        {
            return Open(new Source($"Joined table {number}", Encoding.UTF8.GetBytes(value)) { MustBeJson = true });
        }

        throw settings.Refuse(Setting.Join, JoinMessages.JoinFileNotInline(value));
    }

    private IReadOnlyList<Table> Open(Source source)
    {
        var options = new OpenOptions(HeaderFinder.Default) { Encoding = settings.One(Setting.Encoding) };
        Document document = Document.Open(source, options, notices);
        return document.Json is { } json ? [json.Read(new JsonTableReader(source.Name).Read)] : document.Tables;
    }

    private Table OwnSheet(string name)
    {
        if (ownTables[0].Sheet is null)
        {
            throw settings.Refuse(Setting.Join, ColumnMessages.NotAWorkbook(ownTables[0].Name));
        }

        string[] sheets = [.. ownTables.Select(table => table.Sheet ?? "")];
        return ownTables.FirstOrDefault(table => name.Equals(table.Sheet, StringComparison.OrdinalIgnoreCase))
            ?? throw settings.Refuse(Setting.Join, ColumnMessages.NoSuchSheet(name, sheets));
    }
}
