using System.Text;
using Wcwidth;

namespace Turnwise.Cli.Terminals;

/// <summary>Makes users' text safe for a terminal, and measures it there.</summary>
internal static class TerminalText
{
    private const char Replacement = '\ufffd';

    /// <summary>The text on one line, with nothing left in it that a terminal would act on.</summary>
    public static string Sanitize(string text) => Map(text, SafeCharacter);

    /// <summary>As <see cref="Sanitize"/>, but the line breaks stay.</summary>
    public static string SanitizeLines(string text) => Map(text, c => c == '\n' ? c : SafeCharacter(c));

    /// <summary>The columns that a text takes on screen. Chinese characters take two each.</summary>
    public static int Width(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.Length;
        }

        return Sanitize(text).EnumerateRunes().Sum(rune => Math.Max(0, UnicodeCalculator.GetWidth(rune.Value)));
    }

    public static string AlignLeft(string text, int width) => text + Spaces(width - Width(text));

    public static string AlignRight(string text, int width) => Spaces(width - Width(text)) + text;

    public static string Spaces(int count) => new(' ', Math.Max(0, count));

    /// <summary>Two labels at the ends of an axis, with at least a space between them.</summary>
    public static string AxisLabels(string left, string right, int width) =>
        left + right.PadLeft(Math.Max(right.Length + 1, width - left.Length));

    private static string Map(string text, Converter<char, char> map) => new(Array.ConvertAll(text.ToCharArray(), map));

    private static char SafeCharacter(char c)
    {
        if (c is '\n' or '\r' or '\t')
        {
            return ' ';
        }

        bool changesDirection = c is (>= '\u202a' and <= '\u202e') or (>= '\u2066' and <= '\u2069');
        bool separatesLines = c is '\u2028' or '\u2029';
        return char.IsControl(c) || changesDirection || separatesLines ? Replacement : c;
    }
}
