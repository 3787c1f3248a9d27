using Turnwise.Formats.Tables;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>One of the machines in a cell, with the job's duration there as it is written, if it is.</summary>
internal readonly record struct MachineChoice(string Machine, string? Duration);

/// <summary>Splits the cells that name machines: <c>L1</c>, <c>L1|L2</c> or <c>L1=3|L2=5</c>.</summary>
internal static class MachineCell
{
    public const char DurationSign = '=';

    private static readonly char[] TypedSeparators = ['|', '｜'];
    private static readonly char[] DurationSigns = [DurationSign, '＝'];

    /// <summary>Whether the text would be read as one machine's name and no more.</summary>
    public static bool IsPlainName(string text) =>
        !text.AsSpan().ContainsAny(TypedSeparators) && !text.AsSpan().ContainsAny(DurationSigns);

    /// <summary>Whether the cell leaves the machine open.</summary>
    public static bool IsBlank(Table table, int row, int column) =>
        table[row, column].IsEmpty || (!table.IsJson && KnownWords.IsOneOf(table[row, column], KnownWords.AnyMachine));

    public static bool HasDurations(Table table, int row, int column, Field field) =>
        !HoldsOnlyNames(table, row, column, field) && table[row, column].ContainsAny(DurationSigns);

    public static MachineChoice[] Split(Table table, int row, int column, Field field)
    {
        if (IsBlank(table, row, column))
        {
            return [];
        }

        char[] separators = table.Kind(row, column) == CellKind.List ? [Table.ListSeparator] : TypedSeparators;
        string[] parts = table[row, column]
            .ToString()
            .Split(separators, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return HoldsOnlyNames(table, row, column, field)
            ? Array.ConvertAll(parts, name => new MachineChoice(name, Duration: null))
            : Array.ConvertAll(parts, SplitAtSign);
    }

    // The names in a JSON array are taken as they stand.
    private static bool HoldsOnlyNames(Table table, int row, int column, Field field) =>
        field == Field.Machine && table.Kind(row, column) == CellKind.List;

    private static MachineChoice SplitAtSign(string part)
    {
        int sign = part.LastIndexOfAny(DurationSigns);
        return sign < 0
            ? new MachineChoice(part, Duration: null)
            : new MachineChoice(part[..sign].TrimEnd(), part[(sign + 1)..].TrimStart());
    }
}
