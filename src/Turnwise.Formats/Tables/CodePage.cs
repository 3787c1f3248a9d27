using System.Text;
using Turnwise.Formats.Words;

namespace Turnwise.Formats.Tables;

/// <summary>
/// A legacy code page, which scores bytes by how unlikely they are as text of its languages. Scores are in bits, as of
/// a rough language model, so that those of all code pages can be compared.
/// </summary>
internal sealed class CodePage
{
    private const double AsciiBits = 5;
    private const double UsualSignBits = 10;
    private const double OddCharacterBits = 24;
    private const double InvalidBits = 60;
    private const double FirstCapitalBits = 1;
    private const double HalfWidthKanaBits = 7;

    // For what seldom stands together: two scripts, a capital after a small letter, two accented letters or signs.
    private const double OddPairBits = 9;
    private const double MarkBits = 5;
    private const double AccentedPairBits = 4;

    // Most lists that are not in a Latin script have more than a stray letter of their own.
    private const double OtherScriptBits = 3;

    private const double KnownWordBits = -20;
    private const int ShortestKnownWord = 2;

    private const string UsualSigns = "\u00a0€£§°ºªµ²³½¼¾×±®™©«»–—‘’“”„…•·´¿¡№\u3000、。，：；（）・";
    private const char LastLatinLetter = '\u024f';
    private const char LastCyrillicLetter = '\u04ff';

    private static readonly LetterBits Latin = new(Frequent: 7, Usual: 13);
    private static readonly LetterBits Cyrillic = new(Frequent: 4, Usual: 6.5);
    private static readonly LetterBits EastAsian = new(Frequent: 8, Usual: 12.5);

    // The codes that each East Asian standard gives to its everyday characters.
    private static readonly Dictionary<string, CodeRange[]> EverydayCodes = new()
    {
        ["GB18030"] = [new(0xB0A1, 0xD7F9, FirstTrailByte: 0xA1), new(0xA3B0, 0xA3FA, FirstTrailByte: 0xA1)],
        ["Big5"] = [new(0xA440, 0xC67E)],
        ["Shift_JIS"] = [new(0x824F, 0x8396), new(0x889F, 0x9872)],
        ["EUC-KR"] = [new(0xB0A1, 0xC8FE, FirstTrailByte: 0xA1)],
    };

    private readonly Encoding _encoding;
    private readonly HashSet<char> _frequentLetters = [];
    private readonly HashSet<string> _knownWords = new(StringComparer.OrdinalIgnoreCase);

    private CodePage(string name, IEnumerable<Language> languages)
    {
        Name = name;
        _encoding = (Encoding)EncodingNames.Find(name).Clone();
        _encoding.DecoderFallback = new DecoderReplacementFallback(Rune.ReplacementChar.ToString());
        _encoding.EncoderFallback = EncoderFallback.ReplacementFallback;
        foreach (Language language in languages)
        {
            Learn(language);
        }
    }

    private enum Script
    {
        None,
        Latin,
        Cyrillic,
        EastAsian,
    }

    /// <summary>Those of all languages, the more usual first.</summary>
    public static IReadOnlyList<CodePage> All { get; } = LoadAll();

    public string Name { get; }

    /// <summary>The score of some bytes between two spaces or separators. The lower, the likelier.</summary>
    public double Bits(byte[] word)
    {
        string text = _encoding.GetString(word);
        double bits = KnownWordBits * LetterRuns(text).Count(_knownWords.Contains);
        char previous = ' ';
        foreach (char character in text)
        {
            bits += CharacterBits(character) + PairBits(previous, character);
            if (char.IsUpper(character) && !char.IsUpper(previous) && !char.IsAscii(character))
            {
                bits += FirstCapitalBits;
            }

            previous = character;
        }

        return bits;
    }

    private static List<CodePage> LoadAll()
    {
        IEnumerable<string> names = Vocabulary.Words("encodings").Distinct();
        return [.. names.Select(name => new CodePage(name, LanguagesOf(name)))];

        static IEnumerable<Language> LanguagesOf(string name) =>
            Vocabulary.Languages.Where(language => language["encodings"].Contains(name));
    }

    private static Script ScriptOf(char character) =>
        character switch
        {
            _ when !char.IsLetter(character) || UsualSigns.Contains(character) => Script.None,
            <= LastLatinLetter => Script.Latin,
            <= LastCyrillicLetter => Script.Cyrillic,
            _ => Script.EastAsian,
        };

    private static string[] LetterRuns(string text) =>
        string.Concat(text.Select(character => char.IsLetter(character) ? character : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static double PairBits(char previous, char character)
    {
        if (char.IsAscii(previous) && char.IsAscii(character))
        {
            return 0;
        }

        Script before = ScriptOf(previous);
        Script script = ScriptOf(character);
        bool mixesScripts = before != script && before != Script.None && script != Script.None;
        if (mixesScripts || (char.IsLower(previous) && char.IsUpper(character)))
        {
            // A capital may stand beside Chinese as a mark, as in A型.
            bool isMark = char.IsAsciiLetterUpper(previous) || char.IsAsciiLetterUpper(character);
            return isMark && (before == Script.EastAsian || script == Script.EastAsian) ? MarkBits : OddPairBits;
        }

        if (script is Script.Cyrillic or Script.EastAsian)
        {
            return before == script ? 0 : OtherScriptBits;
        }

        return char.IsAscii(previous) || char.IsAscii(character) ? 0 : AccentedPairBits;
    }

    private void Learn(Language language)
    {
        foreach (char letter in string.Concat(language["letters"]))
        {
            _frequentLetters.Add(letter);
        }

        IEnumerable<string> entries = language.Keys.Where(key => key != "letters").SelectMany(key => language[key]);
        foreach (string word in entries.Where(entry => !Ascii.IsValid(entry)).SelectMany(LetterRuns))
        {
            if (word.Length >= ShortestKnownWord && !Ascii.IsValid(word))
            {
                _knownWords.Add(word);
                _frequentLetters.UnionWith(word.Where(letter => ScriptOf(letter) == Script.EastAsian));
            }
        }
    }

    private double CharacterBits(char character)
    {
        if (char.IsAscii(character))
        {
            return AsciiBits;
        }

        if (character == Rune.ReplacementChar.Value)
        {
            return InvalidBits;
        }

        return ScriptOf(character) switch
        {
            Script.Latin => BitsOf(character, Latin),
            Script.Cyrillic when char.ToLowerInvariant(character) is >= 'а' and <= 'ё' => BitsOf(character, Cyrillic),
            Script.EastAsian when character is >= 'ｦ' and <= 'ﾟ' => HalfWidthKanaBits,
            Script.EastAsian when IsEveryday(character) => BitsOf(character, EastAsian),
            _ => UsualSigns.Contains(character) ? UsualSignBits : OddCharacterBits,
        };
    }

    private double BitsOf(char letter, LetterBits script) =>
        _frequentLetters.Contains(char.ToLowerInvariant(letter)) ? script.Frequent : script.Usual;

    private bool IsEveryday(char letter)
    {
        if (_frequentLetters.Contains(letter))
        {
            return true;
        }

        return _encoding.GetBytes([letter]) is [var lead, var trail]
            && EverydayCodes.TryGetValue(Name, out CodeRange[]? ranges)
            && Array.Exists(ranges, range => range.Contains(lead, trail));
    }

    private sealed record LetterBits(double Frequent, double Usual);

    private sealed record CodeRange(int First, int Last, int FirstTrailByte = 0)
    {
        public bool Contains(byte lead, byte trail)
        {
            int code = (lead << 8) | trail;
            return code >= First && code <= Last && trail >= FirstTrailByte;
        }
    }
}
