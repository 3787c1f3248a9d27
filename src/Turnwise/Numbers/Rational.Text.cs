using System.Globalization;
using System.Numerics;
using Turnwise.Messages;

namespace Turnwise;

public readonly partial struct Rational
{
    /// <summary>The most digits, and the largest exponent, that a written number may have.</summary>
    internal const int MaxDigits = 10_000;

    private const int RoundedPlaces = 6;
    private const int DigitsThatFitLong = 18;

    /// <summary>Reads a decimal number such as <c>-12.5</c> or <c>1e30</c> exactly, whatever the culture.</summary>
    /// <exception cref="FormatException">The text is no such number, or has more than 10,000 digits.</exception>
    public static Rational Parse(string text)
    {
        if (!TryParse(text, out Rational value))
        {
            throw new FormatException($"{Phrases.Quote(text)} is not a number.");
        }

        return value;
    }

    /// <summary>Like <see cref="Parse"/>, but returns false where that would throw.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Rational value)
    {
        value = default;
        text = text.Trim();
        bool negative = text is ['-', ..];
        if (text is ['-' or '+', ..])
        {
            text = text[1..];
        }

        int exponent = 0;
        int exponentMark = text.IndexOfAny('e', 'E');
        if (exponentMark >= 0)
        {
            if (!TryParseExponent(text[(exponentMark + 1)..], out exponent))
            {
                return false;
            }

            text = text[..exponentMark];
        }

        if (!TryParseDigits(text, out Rational digits, out int decimalPlaces))
        {
            return false;
        }

        Rational magnitude = TimesPowerOfTen(digits, exponent - decimalPlaces);
        value = negative ? -magnitude : magnitude;
        return true;
    }

    /// <summary>
    /// Writes the number in full, with a decimal point and no exponent. One with no finite decimal form is
    /// rounded up to six places, so that a printed cost works as a limit.
    /// </summary>
    public override string ToString() =>
        _extension is null ? _numerator.ToString(CultureInfo.InvariantCulture) : WriteFraction();

    /// <summary>
    /// This number where it has a finite decimal form, else rounded down: a printed lower bound stays true.
    /// </summary>
    internal Rational RoundedDown()
    {
        if (DecimalPlaces() is not null)
        {
            return this;
        }

        Rational scale = Pow(10, RoundedPlaces);
        return (this * scale).Floor() / scale;
    }

    /// <summary>The digits after the point, or null where they never end.</summary>
    internal int? DecimalPlaces() => IsSmall ? DecimalPlacesFor(SmallDenominator) : DecimalPlacesFor(Denominator);

    // The digits end when the denominator is 2^a * 5^b, and then there are max(a, b) of them.
    private static int? DecimalPlacesFor(long denominator)
    {
        int twos = BitOperations.TrailingZeroCount(denominator);
        long otherFactors = denominator >> twos;
        int fives = 0;
        while (otherFactors % 5 == 0)
        {
            otherFactors /= 5;
            fives++;
        }

        return otherFactors == 1 ? Math.Max(twos, fives) : null;
    }

    private static int? DecimalPlacesFor(BigInteger denominator)
    {
        int twos = (int)BigInteger.TrailingZeroCount(denominator);
        BigInteger oddPart = denominator >> twos;
        int fives = (int)Math.Round(BigInteger.Log(oddPart, 5));
        return BigInteger.Pow(5, fives) == oddPart ? Math.Max(twos, fives) : null;
    }

    private static bool TryParseExponent(ReadOnlySpan<char> text, out int exponent) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out exponent)
        && exponent is >= -MaxDigits and <= MaxDigits;

    /// <summary>Reads digits with at most one point among them, as the integer that they form without it.</summary>
    private static bool TryParseDigits(ReadOnlySpan<char> text, out Rational digits, out int decimalPlaces)
    {
        digits = default;
        decimalPlaces = 0;
        int count = 0;
        bool pastPoint = false;
        long smallValue = 0;
        foreach (char character in text)
        {
            if (char.IsAsciiDigit(character))
            {
                smallValue = (smallValue * 10) + (character - '0');
                count++;
            }
            else if (character == '.' && !pastPoint)
            {
                pastPoint = true;
                decimalPlaces = text.Length - count - 1;
            }
            else
            {
                return false;
            }
        }

        if (count is 0 or > MaxDigits)
        {
            return false;
        }

        digits = count <= DigitsThatFitLong ? smallValue : ParseManyDigits(text);
        return true;
    }

    private static Rational ParseManyDigits(ReadOnlySpan<char> text)
    {
        string withoutPoint = text.ToString().Replace(".", "", StringComparison.Ordinal);
        return BigInteger.Parse(withoutPoint, CultureInfo.InvariantCulture);
    }

    private static Rational TimesPowerOfTen(Rational value, int exponent) =>
        exponent switch
        {
            0 => value,
            > 0 => value * Pow(10, exponent),
            < 0 => value / Pow(10, -exponent),
        };

    private static string WriteInteger(Rational integer) =>
        integer.IsLong(out long small)
            ? small.ToString(CultureInfo.InvariantCulture)
            : integer.Numerator.ToString(CultureInfo.InvariantCulture);

    private string WriteFraction()
    {
        int places = DecimalPlaces() ?? RoundedPlaces;
        Rational scaled = (this * Pow(10, places)).Ceiling();
        string digits = WriteInteger(Abs(scaled)).PadLeft(places + 1, '0');

        string sign = scaled.Sign < 0 ? "-" : "";
        ReadOnlySpan<char> whole = digits.AsSpan(0, digits.Length - places);
        ReadOnlySpan<char> fraction = digits.AsSpan(digits.Length - places).TrimEnd('0');
        string point = fraction.IsEmpty ? "" : ".";
        return string.Concat(sign, whole, point, fraction);
    }
}
