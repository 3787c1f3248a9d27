namespace Turnwise.Formats.Tables;

/// <summary>What a file says of a cell. <see cref="Table"/> keeps it in two bits.</summary>
internal enum CellKind : byte
{
    /// <summary>As typed. What it means depends on its column.</summary>
    Text,

    /// <summary>A number that the file marks as one, with a decimal point, and any unit that it shows.</summary>
    Number,

    /// <summary>A date that the file marks as one, written year first.</summary>
    Date,

    /// <summary>Texts with <see cref="Table.ListSeparator"/> between them.</summary>
    List,
}
