using System.Globalization;
using System.Text;

namespace Turnwise.Formats.Cells;

/// <summary>
/// The form in which names are compared, letter case aside: single spaces, the usual width, and each accent apart from
/// its letter. The tool runs without the Unicode tables that <see cref="string.Normalize()"/> needs.
/// </summary>
internal static class NameText
{
    private const char FirstHalfWidth = '\uff61';
    private const string KanaOfHalfWidth =
        "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソ"
        + "タチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン\u3099\u309a";

    // A Hangul syllable is numbered by its initial consonant, its vowel and any final consonant.
    private const char FirstSyllable = '\uac00';
    private const char LastSyllable = '\ud7a3';
    private const char FirstInitial = '\u1100';
    private const char FirstVowel = '\u1161';
    private const char NoFinal = '\u11a7';
    private const int VowelCount = 21;
    private const int FinalCount = 28;

    private static readonly Accent[] Accents =
    [
        new('\u0300', "ÀÈÌÒÙàèìòùǛǜЀЍѐѝẦầẰằỀềỒồỜờỪừỲỳ", "AEIOUaeiouÜüЕИеиÂâĂăÊêÔôƠơƯưYy"),
        new('\u0301', "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźǗǘΆΈΉΊΌΎΏΐάέήίΰό", "AEIOUYaeiouyCcLlNnRrSsZzÜüΑΕΗΙΟΥΩϊαεηιϋο"),
        new('\u0301', "ύώЃЌѓќẤấẮắẾếỐốỚớỨứ", "υωГКгкÂâĂăÊêÔôƠơƯư"),
        new('\u0302', "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷẬậỆệỘộ", "AEIOUaeiouCcGgHhJjSsWwYyẠạẸẹỌọ"),
        new('\u0303', "ÃÑÕãñõĨĩŨũẪẫẴẵẼẽỄễỖỗỠỡỮữỸỹ", "ANOanoIiUuÂâĂăEeÊêÔôƠơƯưYy"),
        new('\u0304', "ĀāĒēĪīŌōŪūǕǖ", "AaEeIiOoUuÜü"),
        new('\u0306', "ĂăĔĕĞğĬĭŎŏŬŭЎЙйўẶặ", "AaEeGgIiOoUuУИиуẠạ"),
        new('\u0307', "ĊċĖėĠġİŻż", "CcEeGgIZz"),
        new('\u0308', "ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёї", "AEIOUaeiouyYΙΥιυЕІеі"),
        new('\u0309', "ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ", "AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy"),
        new('\u030a', "ÅåŮů", "AaUu"),
        new('\u030b', "ŐőŰű", "OoUu"),
        new('\u030c', "ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎǏǐǑǒǓǔǙǚ", "CcDdEeLlNnRrSsTtZzAaIiOoUuÜü"),
        new('\u031b', "ƠơƯư", "OoUu"),
        new('\u0323', "ẠạẸẹỊịỌọỢợỤụỰựỴỵ", "AaEeIiOoƠơUuƯưYy"),
        new('\u0326', "ȘșȚț", "SsTt"),
        new('\u0327', "ÇçĢģĶķĻļŅņŖŗŞşŢţ", "CcGgKkLlNnRrSsTt"),
        new('\u0328', "ĄąĘęĮįŲų", "AaEeIiUu"),
        new('\u3099', "がぎぐげござじずぜぞだぢづでどばびぶべぼ", "かきくけこさしすせそたちつてとはひふへほ"),
        new('\u3099', "ゔゞガギグゲゴザジズゼゾダヂヅデドバビブ", "うゝカキクケコサシスセソタチツテトハヒフ"),
        new('\u3099', "ベボヴヷヸヹヺヾ", "ヘホウワヰヱヲヽ"),
        new('\u309a', "ぱぴぷぺぽパピプペポ", "はひふへほハヒフヘホ"),
    ];

    /// <summary>Whether a trimmed text is sure to be in that form already.</summary>
    public static bool IsStandard(ReadOnlySpan<char> name) =>
        !name.ContainsAnyExceptInRange(' ', '~') && !name.Contains("  ", StringComparison.Ordinal);

    public static string Standard(string name)
    {
        string spaced = string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        if (Ascii.IsValid(spaced))
        {
            return spaced;
        }

        var standard = new StringBuilder();
        foreach (char character in spaced)
        {
            Append(standard, OfUsualWidth(character));
        }

        return standard.ToString();
    }

    private static char OfUsualWidth(char character)
    {
        int kana = character - FirstHalfWidth;
        return kana >= 0 && kana < KanaOfHalfWidth.Length ? KanaOfHalfWidth[kana] : WideCharacters.Narrow(character);
    }

    private static bool IsMark(char character) => char.GetUnicodeCategory(character) == UnicodeCategory.NonSpacingMark;

    private static void Append(StringBuilder text, char character)
    {
        if (character is >= FirstSyllable and <= LastSyllable)
        {
            AppendSyllable(text, character - FirstSyllable);
        }
        else if (IsMark(character))
        {
            AppendMark(text, character);
        }
        else if (AccentOf(character) is { } accent)
        {
            Append(text, accent.Without[accent.With.IndexOf(character)]);
            AppendMark(text, accent.Mark);
        }
        else
        {
            text.Append(character);
        }
    }

    private static Accent? AccentOf(char letter) =>
        char.IsAscii(letter) ? null : Array.Find(Accents, accent => accent.With.Contains(letter));

    // Keyboards differ in the order of a letter's two accents.
    private static void AppendMark(StringBuilder text, char mark)
    {
        bool belongsBeforeLast = text.Length > 0 && IsMark(text[^1]) && text[^1] > mark;
        text.Insert(belongsBeforeLast ? text.Length - 1 : text.Length, mark);
    }

    private static void AppendSyllable(StringBuilder text, int number)
    {
        text.Append((char)(FirstInitial + number / (VowelCount * FinalCount)));
        text.Append((char)(FirstVowel + number / FinalCount % VowelCount));
        if (number % FinalCount > 0)
        {
            text.Append((char)(NoFinal + number % FinalCount));
        }
    }

    /// <summary>A combining mark, the letters that hold it, and the same letters without it.</summary>
    private sealed record Accent(char Mark, string With, string Without);
}
