using System.Text.RegularExpressions;

namespace Turnwise.Formats.Output;

/// <summary>Text as a workbook stores it: the ST_Xstring of ECMA-376, which SpreadCheetah leaves to us.</summary>
internal static partial class WorkbookText
{
    /// <summary>
    /// A pattern for controls but tab and line feed, the two non-characters, half a surrogate pair, or the start of an
    /// escape.
    /// </summary>
    public const string EscapedCharacter =
        @"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]"
        + @"|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]"
        + @"|_(?=x[0-9A-Fa-f]{4})";

    /// <summary>Writes what XML cannot hold as _xHHHH_, and keeps a text that looks so from being read so.</summary>
    public static string Escape(string text) => NeedsEscape().Replace(text, found => $"_x{(int)found.Value[0]:X4}_");

    [GeneratedRegex(EscapedCharacter)]
    private static partial Regex NeedsEscape();
}
