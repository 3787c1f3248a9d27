using System.Text;
using Turnwise.Formats.Words;

namespace Turnwise.Formats.Cells;

/// <summary>The form in which a text is compared with the <see cref="Vocabulary"/>.</summary>
internal static class WordText
{
    // The tool runs without the Unicode tables that would take accents off, or pair the two letters i of Turkish.
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöøùúûüýÿğşıİёºª";
    private const string Unaccented = "aaaaaaceeeeiiiinoooooouuuuyygsiiеoa";

    /// <summary>An entry's words in all languages, folded, and each once.</summary>
    public static string[] FoldedWords(string key) => [.. Vocabulary.Words(key).Select(word => Fold(word)).Distinct()];

    /// <summary>Letters and digits only, in lower case, of the usual width and without accents.</summary>
    public static string Fold(ReadOnlySpan<char> text)
    {
        var folded = new StringBuilder(text.Length);
        foreach (char character in text)
        {
            if (char.IsLetterOrDigit(character))
            {
                char lower = char.ToLowerInvariant(WideCharacters.Narrow(character));
                int accented = char.IsAscii(lower) ? -1 : Accented.IndexOf(lower);
                folded.Append(accented < 0 ? lower : Unaccented[accented]);
            }
        }

        return folded.ToString();
    }
}
