namespace Turnwise.Formats.Tables;

/// <summary>A cell as a <see cref="Table"/> holds it.</summary>
/// <param name="Text">Its text.</param>
/// <param name="Kind">What the file says of it.</param>
/// <param name="StoredNumber">The number behind a text that its format made.</param>
internal readonly record struct CellValue(string Text, CellKind Kind = CellKind.Text, long? StoredNumber = null)
{
    public static CellValue Blank => new("");
}
