namespace Turnwise.Formats.Tables;

/// <summary>The year from which a workbook counts its days.</summary>
internal enum DateSystem
{
    From1900,
    From1904,
}
