namespace Turnwise.Formats.Output;

/// <summary>What a row is to its reader, which decides how it looks.</summary>
internal enum RowKind
{
    Plain,

    /// <summary>The names of the columns below it.</summary>
    Header,

    /// <summary>Begins a group of a table's rows.</summary>
    Heading,

    /// <summary>A table's row that needs attention. It is bold as well as coloured.</summary>
    Marked,

    /// <summary>A table's row of less interest.</summary>
    Muted,

    /// <summary>A row of one of several tables that share a sheet's columns. Its cells are all aligned alike.</summary>
    Listed,

    /// <summary>Its last cell runs on to the sheet's last column, and wraps there.</summary>
    Sentence,

    /// <summary>A sentence in large type.</summary>
    Title,

    /// <summary>A sentence that must not be missed.</summary>
    Warning,
}

internal readonly record struct OutputRow(OutputCell[] Cells, RowKind Kind = RowKind.Plain)
{
    public static OutputRow Blank { get; } = new([]);

    public bool IsSentence => Kind is RowKind.Sentence or RowKind.Title or RowKind.Warning;

    public static OutputRow Of(RowKind kind, params IEnumerable<string> texts) =>
        new([.. texts.Select(OutputCell.Of)], kind);
}

/// <summary>A sheet for a workbook.</summary>
/// <param name="Name">What it is to be called. <see cref="SheetNames"/> makes that a name which Excel takes.</param>
/// <param name="Rows">
/// They are read once, so one array may serve for all. If the first is a header, the sheet is one table: the header is
/// frozen, and has filters.
/// </param>
/// <param name="RowsPerSheet">Where it goes on in the next sheet, which has a number after its name.</param>
internal sealed record OutputSheet(string Name, IEnumerable<OutputRow> Rows, int RowsPerSheet = WorkbookWriter.MaxRows);
