using System.Globalization;
using System.Text;

namespace Turnwise.Formats.Tables;

/// <summary>Finds an encoding by what people, Python and Notepad call it.</summary>
internal static class EncodingNames
{
    public const string Utf8 = "utf-8";

    public static void UseCodePages() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>An encoding that throws on bytes that it does not have.</summary>
    public static Encoding Find(string name) =>
        TryFind(name)
        ?? throw new InputException(TableMessages.UnknownEncoding(name))
        {
            Setting = TableMessages.EncodingSetting.Name,
        };

    /// <summary>Null where there is none of that name.</summary>
    public static Encoding? TryFind(string name)
    {
        UseCodePages();
        string bare = name.ToUpperInvariant().Replace("-", "", StringComparison.Ordinal);
        try
        {
            return CodePageNumber(bare) is int number
                ? Encoding.GetEncoding(number, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
                : Encoding.GetEncoding(
                    StandardName(bare) ?? name,
                    EncoderFallback.ExceptionFallback,
                    DecoderFallback.ExceptionFallback
                );
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private static int? CodePageNumber(string bare)
    {
        string digits = bare.StartsWith("CP", StringComparison.Ordinal) ? bare["CP".Length..] : bare;
        bool isNumber = int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        return isNumber && number > 0 ? number : null;
    }

    private static string? StandardName(string bare) =>
        bare switch
        {
            "UTF8" or "UTF8SIG" => Utf8,
            "UTF16" => "utf-16",
            "ANSI" => "windows-1252",
            "SHIFTJIS" => "shift_jis",

            // Windows saves Korean in a code page of its own, which holds all of EUC-KR.
            "EUCKR" => "ks_c_5601-1987",
            _ => null,
        };
}
