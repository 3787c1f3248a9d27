using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Messages;
using Turnwise.Planning.Settings;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>What is said of sheets, headers and columns.</summary>
internal static class ColumnMessages
{
    private const int MaxRenamedShown = 12;
    private const string AnyHeader = "HEADER";

    public static Message NotAWorkbook(string table) => Message.Of($"{table} is not a workbook.");

    public static Message NoSuchSheet(string name, string[] sheets) =>
        Message.Of($"There is no sheet {Quote(name)}.{Suggest(name, sheets)}");

    public static Message SeveralJobSheets(IEnumerable<string?> sheets) =>
        Message.Of(
            $"The sheets {List(sheets.Select(Quote))} all look like job lists. "
                + $"Choose one with {Setting.Sheet.Reference}."
        );

    public static Message ChoseSheet(string? sheet, IEnumerable<string?> others) =>
        Message.Of(
            $"Read sheet {Quote(sheet)}, not {List(others.Select(Quote), last: "or")}. "
                + $"To choose another, use {Setting.Sheet.Reference}."
        );

    public static Message OtherSheetHasMoreHeaders(string sheet, string other) =>
        Message.Of(
            $"Read sheet {Quote(sheet)}, but {Quote(other)} has more of a job list's headers. "
                + $"Choose with {Setting.Sheet.Offer(sheet)} or {Setting.Sheet.Offer(other)}"
        );

    public static Message NotARowNumber(string text) =>
        Message.Of($"Expected the number of a row, from 1, but found {Quote(text)}.");

    public static Message TableEndsAboveRow(string table, int number) =>
        Message.Of($"{table} ends above row {number}.");

    public static Message NoJobRows(string table) => Message.Of($"{table} has no jobs.");

    public static Message NoSuchColumn(string table, string header, string[] headers) =>
        Message.Of($"{table} has no column {Quote(header)}.{Suggest(header, headers)}");

    public static Message NoSuchField(string name) =>
        Message.Of($"There is no field {Quote(name)}.{Suggest(name, [.. Field.All.Select(field => field.Name)])}");

    public static Message FieldChosenTwice(Field field) => Message.Of($"It is given more than once for {field}.");

    public static Message ColumnChosenTwice(string header, Field first, Field second) =>
        Message.Of($"Column {Quote(header)} cannot be both {first.Name} and {second.Name}.");

    public static Message RivalColumns(TableHeader header, int first, int second, Field field) =>
        Message.Of(
            $"{header.Table.Name}: columns {first + 1} and {second + 1}, "
                + $"{Quote(header.Texts[first])} and {Quote(header.Texts[second])}, could both be the {field}. "
                + $"Choose with {Setting.Column.Reference}, or rename one."
        );

    public static Message NoQuantityKey() => Message.Of($"No job has a \"quantity\", so each counts as one piece.");

    public static Message NoQuantityColumn() =>
        Message.Of(
            $"No column is known as the quantity, so each job counts as one piece. {NameAColumn(Field.Quantity)}"
        );

    public static Message NoFamilyColumn() =>
        Message.Of($"No column is known as the family. {NameAColumn(Field.Family)}");

    public static Message NoAgentColumn() =>
        Message.Of($"No column is known as the agent, so all jobs belong to one. {NameAColumn(Field.Agent)}");

    public static Message NoDueColumn() => Message.Of($"No column is known as the due date. {NameAColumn(Field.Due)}");

    public static Message NameAColumn(Field field) =>
        Message.Of($"Name one with {Setting.Column.With($"{field.Name}={AnyHeader}")}.");

    /// <summary>
    /// Which columns were read as a field of another name, from which sheet, and which were not read.
    /// </summary>
    public static Message ReadColumns(List<Message> renamed, string? sheet, List<string> carried)
    {
        Message columns =
            renamed.Count > 0 ? MessageJoiner.List(renamed, renamed.Count, MaxRenamedShown) : ColumnsByOwnNames();
        Message? fromSheet = sheet is null ? null : ColumnsFromSheet(sheet);
        Message? carriedAlong = carried.Count == 0 ? null : ColumnsCarriedAlong(carried);
        return Message.Of($"Read {columns}{fromSheet}.{carriedAlong}");
    }

    public static Message HeaderAsField(string header, Field field, TimeUnit? unit)
    {
        Message? inUnit = unit is null ? null : ColumnInUnit(unit);
        return Message.Of($"{Quote(header)} as {field}{inUnit}");
    }

    public static Message ColumnInUnit(TimeUnit unit) => Message.Of($" in {unit.Name}");

    public static Message ColumnsByOwnNames() => Message.Of($"the columns by their own names");

    public static Message ColumnsFromSheet(string sheet) => Message.Of($" from sheet {Quote(sheet)}");

    public static Message ColumnsCarriedAlong(IEnumerable<string> headers) =>
        Message.Of(
            $" Carried along but not used: {List(headers.Select(Quote))}; {Setting.Column.Reference} changes that."
        );
}
