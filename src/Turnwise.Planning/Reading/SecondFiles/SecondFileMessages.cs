using Turnwise.Messages;
using Turnwise.Planning.Settings;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>What is said of a file of changeover times, of machines, or of an order to check.</summary>
internal static class SecondFileMessages
{
    public static Message FaultInChangeoverCell(string table, Message place, int columnNumber, Message reason) =>
        Message.Of($"{table}, {place}, column {columnNumber}: {reason}");

    public static Message ChangeoverLacksFamily() => Message.Of($"this time has no family to go from or to.");

    public static Message ChangeoverGivenTwice(string from, string to) =>
        Message.Of($"the change from {Quote(from)} to {Quote(to)} is given twice.");

    public static Message NotAnAmount(string found) =>
        Message.Of($"expected a number or a time of zero or more, but found {Quote(found)}.");

    public static Message AmbiguousAmount(string found) =>
        Message.Of(
            $"{Quote(found)} could have a decimal point or a decimal comma. Say which with {Setting.Decimal.Reference}."
        );

    public static Message NoChangeoverTimes(string table) =>
        Message.Of(
            $"{table} has no changeover times. Expected the families down the first column and along the first row."
        );

    public static Message NoMachinesInTable(string table) =>
        Message.Of($"{table} has no machines. Expected a column called machine, and a row for each.");

    public static Message RivalMachineColumns(string table, string first, string second) =>
        Message.Of($"{table}: columns {Quote(first)} and {Quote(second)} give the same setting. Remove one.");

    public static Message MachineCellHasError(string found) =>
        Message.Of($"expected a value, but found {Quote(found)}.");

    public static Message NotAChangeoverSheet(string found) =>
        Message.Of(
            $"expected none, or the name of a sheet of changeover times in this workbook, "
                + $"but found {Quote(found)}."
        );

    public static Message MachineColumnsNotUsed(string table, string[] headers)
    {
        string[] known = [.. Setting.OfMachine.Select(setting => setting.Name)];
        string? nearest = headers.Select(header => Nearest(header, known)).FirstOrDefault(name => name is not null);
        return Message.Of(
            $"{table}: not used, since no machine has such a setting: "
                + $"{List(headers.Select(Quote))}.{DidYouMean(nearest)}"
        );
    }

    public static Message SkippedMachineRows(string table, Message skipped) => Message.Of($"{table}: {skipped}");

    public static Message ReadMachinesSheet(string? sheet) =>
        Message.Of($"Read the machines from sheet {Quote(sheet)}. {Setting.Machines.Reference} changes that.");

    public static Message MachinesSheetNotUsed(string? sheet) =>
        Message.Of($"Sheet {Quote(sheet)} was not used, since it has no column called machine with rows below.");

    public static Message OrderFileHasNoIds(string file) => Message.Of($"{file} has no job ids.");

    public static Message OrderJsonHasNoList(string file) =>
        Message.Of($"{file}: expected a result with a \"schedule\", or a list of ids.");

    public static Message OrderTableHasNoIdColumn(string table, IEnumerable<string> headers) =>
        Message.Of($"{table} has no column of ids. Its headers are {List(headers.Select(Quote))}; call one \"id\".");
}
