namespace Turnwise.Formats.Tables;

/// <summary>What a spreadsheet shows in a cell whose formula failed.</summary>
internal static class SpreadsheetErrors
{
    /// <summary>Not one of Excel's: it stands for a formula that was saved without its value.</summary>
    public const string Uncalculated = "#UNCALCULATED!";

    public static bool IsError(ReadOnlySpan<char> cell) =>
        cell.StartsWith('#')
        && cell
            is "#N/A"
                or "#REF!"
                or "#VALUE!"
                or "#NAME?"
                or "#DIV/0!"
                or "#NUM!"
                or "#NULL!"
                or "#SPILL!"
                or Uncalculated;

    /// <summary>The error that an .xls file stores under a code.</summary>
    public static string FromXlsCode(byte code) =>
        code switch
        {
            0x00 => "#NULL!",
            0x07 => "#DIV/0!",
            0x0F => "#VALUE!",
            0x17 => "#REF!",
            0x1D => "#NAME?",
            0x24 => "#NUM!",
            _ => "#N/A",
        };
}
