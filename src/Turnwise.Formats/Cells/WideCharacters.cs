namespace Turnwise.Formats.Cells;

/// <summary>Undoes what East Asian keyboards and word processors do to digits and signs.</summary>
internal static class WideCharacters
{
    private const char FirstFullWidth = '\uff01';
    private const char LastFullWidth = '\uff5e';
    private const char MinusSign = '\u2212';
    private const char EnDash = '\u2013';
    private const char IdeographicSpace = '\u3000';

    /// <summary>The ASCII form of a full-width character or a typeset minus.</summary>
    public static char Narrow(char character) =>
        character switch
        {
            >= FirstFullWidth and <= LastFullWidth => (char)(character - FirstFullWidth + '!'),
            MinusSign or EnDash => '-',
            IdeographicSpace => ' ',
            _ => character,
        };

    public static void Narrow(ReadOnlySpan<char> text, Span<char> destination)
    {
        for (int i = 0; i < text.Length; i++)
        {
            destination[i] = Narrow(text[i]);
        }
    }
}
