using Turnwise.Messages;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Formats.Tables;

/// <summary>What is said while bytes become tables.</summary>
internal static class TableMessages
{
    public static SettingReference EncodingSetting { get; } = new("encoding");

    public static Message InputIsEmpty(string name) => Message.Of($"{name} is empty.");

    public static Message InputIsMarkup(string name) =>
        Message.Of($"{name} is a web page or XML with no table in it. Open it in Excel and save it as .xlsx or CSV.");

    public static Message TooManyHtmlTables(string name, int limit) =>
        Message.Of($"{name} has more than {Number(limit)} tables, which is the limit.");

    public static Message FileLacksSheet(string name, string sheet, string[] sheets) =>
        Message.Of($"{name} has no sheet {Quote(sheet)}.{(sheets.Length == 0 ? "" : Suggest(sheet, sheets))}");

    public static Message QuotedCellLooksLikeRows(string name, int rowNumber) =>
        Message.Of(
            $"{name}, row {rowNumber}: several lines in quotes were read as one cell, although they look like rows. "
                + $"If they are, remove the quote that opens the cell."
        );

    public static Message InputIsBinary(string name, int line) =>
        Message.Of(
            $"{name} is not a text file or a workbook: line {line} holds a zero byte. "
                + $"Expected CSV, Excel (.xlsx or .xls) or JSON."
        );

    public static Message InvalidJson(string name, string reason) =>
        Message.Of($"{name}: this is not valid JSON. {reason}");

    public static Message InvalidJsonAt(string name, long line, long? column, string reason) =>
        Message.Of($"{name}, line {line}, column {column}: this is not valid JSON. {reason}");

    public static Message UnknownEncoding(string encoding) =>
        Message.Of(
            $"There is no encoding {Quote(encoding)}. Expected a name such as utf-8, utf-16, windows-1252 or gb18030."
        );

    public static Message NotInEncoding(string name, int line, string encoding) =>
        Message.Of(
            $"{name}, line {line}: this is not {encoding} text. "
                + $"Name the file's encoding with {EncodingSetting}, or save it as CSV UTF-8."
        );

    public static Message GuessedEncoding(string name, string encoding) =>
        Message.Of($"{name} is not UTF-8, so it was read as {encoding}. If names look wrong, use {EncodingSetting}.");

    public static Message TableTooLarge(string name) =>
        Message.Of($"{name} holds a table that is larger than 512 MB, which is the limit.");

    public static Message TooManyTableRows(string name, int maxRows, int maxListLength) =>
        Message.Of($"{name} has more than {Number(maxRows)} rows; the limit is {Number(maxListLength)} jobs.");

    public static Message TooManyTableColumns(string name, int rowNumber, int maxColumns) =>
        Message.Of($"{name}, row {rowNumber}: there are more than {Number(maxColumns)} columns, which is the limit.");

    public static Message WorkbookUnpacksTooLarge(string name) =>
        Message.Of($"{name} unpacks to something larger than 512 MB, which is the limit.");

    public static Message WorkbookHasPassword(string name) =>
        Message.Of($"{name} is protected by a password. Save a copy without one.");

    public static Message WorkbookIsDamaged(string name) =>
        Message.Of($"{name} is damaged, or is not an Excel workbook. Save it again as .xlsx or CSV.");

    public static Message SpreadsheetOfOtherKind(string name, string kind) =>
        Message.Of($"{name} is {kind}, which cannot be read. Save it as .xlsx or CSV.");

    public static Message InputIsArchive(string name, string kind) =>
        Message.Of($"{name} is {kind}. Unpack it, and give the file with the list.");

    public static Message InputIsNoSpreadsheet(string name, string kind) =>
        Message.Of($"{name} is {kind}, which cannot be read. Expected CSV, Excel (.xlsx or .xls) or JSON.");

    public static Message SheetReachesTooFar(string name, int rows, int columns) =>
        Message.Of(
            $"{name} reaches to row {Number(rows)} and column {Number(columns)}: "
                + $"it is damaged, or has a stray cell far out. Copy the list into a new workbook."
        );
}
