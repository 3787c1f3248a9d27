using System.Runtime.CompilerServices;

namespace Turnwise.Formats.Cells;

/// <summary>
/// Reads numbers with either decimal mark, and with thousands separators where they stand in the right places.
/// </summary>
internal static class NumberText
{
    private const int MaxLength = 200;
    private const int DigitsInGroup = 3;

    // Spaces of several widths, and apostrophes. They separate thousands under either mark.
    private const string Spacers = " \u00a0\u202f\u2009'’";

    // Until it is optimised, the search for other characters than digits allocates, and a long list would feel that.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryRead(ReadOnlySpan<char> text, DecimalMark mark, out Rational value)
    {
        if (!text.ContainsAnyExceptInRange('0', '9'))
        {
            return Rational.TryParse(text, out value);
        }

        if (mark == DecimalMark.Point && Rational.TryParse(text, out value))
        {
            return true;
        }

        value = default;
        if (text.Length > MaxLength)
        {
            return false;
        }

        ReadOnlySpan<char> magnitude = MagnitudeOfAccountingNegative(text);
        if (magnitude.IsEmpty)
        {
            return TryReadGrouped(text, mark, out value);
        }

        bool isNumber = TryRead(magnitude, mark, out Rational positive);
        value = -positive;
        return isNumber;
    }

    /// <summary>Accounts write -3 as (3), and SAP as 3-. Empty for any other text.</summary>
    private static ReadOnlySpan<char> MagnitudeOfAccountingNegative(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> magnitude = text switch
        {
            ['(', >= '0' and <= '9', .., ')'] => text[1..^1],
            [>= '0' and <= '9', .., '-'] => text[..^1],
            _ => [],
        };
        return magnitude.Contains('-') ? [] : magnitude;
    }

    /// <summary>Copies the number without its thousands separators and with a decimal point, and parses that.</summary>
    private static bool TryReadGrouped(ReadOnlySpan<char> text, DecimalMark mark, out Rational value)
    {
        value = default;
        char decimalMark = mark == DecimalMark.Point ? '.' : ',';
        char otherMark = mark == DecimalMark.Point ? ',' : '.';
        Span<char> plain = stackalloc char[text.Length];
        int length = 0;
        int groupDigits = 0;
        bool isGrouped = false;
        bool inWholePart = true;
        foreach (char typed in text)
        {
            char character = WideCharacters.Narrow(typed);
            if (inWholePart && (character == otherMark || Spacers.Contains(character)))
            {
                ReadOnlySpan<char> group = plain[(length - groupDigits)..length];
                bool isValidGroup = isGrouped ? group.Length == DigitsInGroup : IsFirstGroup(group);
                if (!isValidGroup)
                {
                    return false;
                }

                groupDigits = 0;
                isGrouped = true;
                continue;
            }

            if (character == otherMark)
            {
                return false;
            }

            if (character == decimalMark || character is 'e' or 'E')
            {
                inWholePart = false;
            }
            else if (inWholePart && char.IsAsciiDigit(character))
            {
                groupDigits++;
            }

            plain[length] = character == decimalMark ? '.' : character;
            length++;
        }

        if (isGrouped && groupDigits != DigitsInGroup)
        {
            return false;
        }

        return Rational.TryParse(plain[..length], out value);
    }

    private static bool IsFirstGroup(ReadOnlySpan<char> digits) =>
        digits.Length is > 0 and <= DigitsInGroup && digits[0] != '0';
}
