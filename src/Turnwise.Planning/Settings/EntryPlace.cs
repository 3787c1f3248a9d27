using Turnwise.Formats.Tables;
using Turnwise.Messages;

namespace Turnwise.Planning.Settings;

/// <summary>Where one value of a setting stands in a second file: in a table's row, or in a JSON list.</summary>
/// <param name="Document">The file, and the sheet if there is one.</param>
/// <param name="Number">The row's or the entry's number, from 1.</param>
internal readonly record struct EntryPlace(string Document, int Number)
{
    private bool IsJson { get; init; }

    public static EntryPlace OfRow(Table table, int row) => new(table.Name, table.RowNumber(row));

    public static EntryPlace OfJsonEntry(string document, int index) => new(document, index + 1) { IsJson = true };

    /// <summary>Puts the place before what is wrong there.</summary>
    public Message Blame(Message complaint) =>
        IsJson
            ? SettingMessages.RefusedEntryOfFile(Document, Number, complaint)
            : SettingMessages.RefusedRowOfFile(Document, Number, complaint);
}
