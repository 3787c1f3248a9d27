using Turnwise.Formats.Cells;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>Recognises the headers of the columns that list what goes into an order.</summary>
internal static class ComponentHeader
{
    private static readonly string[] Words = WordText.FoldedWords("component");

    public static bool Is(string header)
    {
        string folded = WordText.Fold(header);
        return Array.Exists(Words, word => folded.Contains(word, StringComparison.Ordinal));
    }
}
