namespace Turnwise.Formats.Cells;

/// <summary>What stands before the fraction of a number. The other mark may then separate thousands.</summary>
internal enum DecimalMark
{
    Point,
    Comma,
}
