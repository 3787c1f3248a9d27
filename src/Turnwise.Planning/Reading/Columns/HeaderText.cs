using System.Text;
using Turnwise.Formats.Cells;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>The form in which headers and labels are compared.</summary>
internal static class HeaderText
{
    private const int MaxLength = 200;

    /// <summary>Lower-case letters and digits only.</summary>
    public static string Fold(ReadOnlySpan<char> text)
    {
        var folded = new StringBuilder();
        foreach (char character in text[..Math.Min(text.Length, MaxLength)])
        {
            if (char.IsLetterOrDigit(character))
            {
                folded.Append(char.ToLowerInvariant(WideCharacters.Narrow(character)));
            }
        }

        return folded.ToString();
    }
}
