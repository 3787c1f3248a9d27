using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>Recognises the words that label a total.</summary>
internal static class TotalLabel
{
    private const int MaxLength = 15;
    private const string WordSeparators = " :(-";

    /// <summary>Whether the text, which is not empty, is such a word and no more.</summary>
    public static bool Is(ReadOnlySpan<char> text)
    {
        // These tests spare nearly every id the folding.
        bool mayBeWord = char.IsLetter(text[0]) && text.Length <= MaxLength && !char.IsDigit(text[^1]);
        return mayBeWord && KnownWords.TotalLabels.Contains(HeaderText.Fold(text));
    }

    /// <summary>
    /// Whether a cell holds such a word. It must be whole, or Sumitomo and Totalenergies would be labels.
    /// </summary>
    public static bool IsWithin(ReadOnlySpan<char> cell)
    {
        foreach (Range range in cell.SplitAny(WordSeparators))
        {
            ReadOnlySpan<char> word = cell[range];
            if (word.Length > 1 && (Is(word) || KnownWords.IsOneOf(word, KnownWords.SubtotalWords) || EndsAsOne(word)))
            {
                return true;
            }
        }

        return false;
    }

    private static bool EndsAsOne(ReadOnlySpan<char> word)
    {
        foreach (string ending in KnownWords.TotalEndings)
        {
            if (word.EndsWith(ending))
            {
                return true;
            }
        }

        return false;
    }
}
