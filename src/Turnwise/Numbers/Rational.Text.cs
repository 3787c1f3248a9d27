using System.Globalization;
using System.Numerics;
using Turnwise.Messages;

namespace Turnwise;

public readonly partial struct Rational
{
    /// <summary>The most digits, and the largest exponent, that a written number may have.</summary>
    internal const int MaxDigits = 10_000;

    private const int RoundedPlaces = 6;

    /// <summary>Reads a decimal number such as <c>-12.5</c> or <c>1e30</c> exactly, whatever the culture.</summary>
    /// <exception cref="FormatException">The text is no such number, or has more than 10,000 digits.</exception>
    public static Rational Parse(string text) =>
        TryParse(text, out Rational value)
            ? value
            : throw new FormatException($"{Phrases.Quote(text)} is not a number.");

    /// <summary>Like <see cref="Parse"/>, but returns false where that would throw.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Rational value)
    {
        value = default;
        text = text.Trim();
        bool negative = text is ['-', ..];
        text = text is ['-' or '+', ..] ? text[1..] : text;
        int exponent = 0;
        if (text.IndexOfAny('e', 'E') is int mark and >= 0)
        {
            if (
                !int.TryParse(
                    text[(mark + 1)..],
                    NumberStyles.AllowLeadingSign,
                    CultureInfo.InvariantCulture,
                    out exponent
                ) || exponent is > MaxDigits or < -MaxDigits
            )
            {
                return false;
            }

            text = text[..mark];
        }

        int digits = 0,
            point = -1;
        long small = 0;
        foreach (char c in text)
        {
            if (char.IsAsciiDigit(c))
            {
                small = (small * 10) + (c - '0');
                digits++;
            }
            else if (c == '.' && point < 0)
            {
                point = digits;
            }
            else
            {
                return false;
            }
        }

        if (digits is 0 or > MaxDigits)
        {
            return false;
        }

        value = digits <= 18 ? small : ParseDigits(text);
        exponent -= point < 0 ? 0 : digits - point;
        value =
            exponent == 0 ? value
            : exponent > 0 ? value * Pow(10, exponent)
            : value / Pow(10, -exponent);
        value = negative ? -value : value;
        return true;
    }

    /// <summary>
    /// Writes the number in full, with a decimal point and no exponent. One with no finite decimal form is
    /// rounded up to six places, so that a printed cost works as a limit.
    /// </summary>
    public override string ToString() =>
        _tail is null ? _numerator.ToString(CultureInfo.InvariantCulture) : WriteFraction();

    /// <summary>This number where it has a finite decimal form, else rounded down: a printed lower bound stays true.</summary>
    internal Rational RoundedDown() =>
        DecimalPlaces() is null ? (this * Pow(10, RoundedPlaces)).Floor() / Pow(10, RoundedPlaces) : this;

    /// <summary>The digits after the point, or null where they never end.</summary>
    internal int? DecimalPlaces()
    {
        if (IsSmall)
        {
            (long rest, int fives) = (SmallDenominator >> BitOperations.TrailingZeroCount(SmallDenominator), 0);
            for (; rest % 5 == 0; rest /= 5)
            {
                fives++;
            }

            return rest == 1 ? Math.Max(fives, BitOperations.TrailingZeroCount(SmallDenominator)) : null;
        }

        int twos = (int)BigInteger.TrailingZeroCount(Denominator),
            power = (int)Math.Round(BigInteger.Log(Denominator >> twos, 5));
        return BigInteger.Pow(5, power) == Denominator >> twos ? Math.Max(twos, power) : null;
    }

    private static Rational ParseDigits(ReadOnlySpan<char> text) =>
        BigInteger.Parse(text.ToString().Replace(".", "", StringComparison.Ordinal), CultureInfo.InvariantCulture);

    private string WriteFraction()
    {
        int places = DecimalPlaces() ?? RoundedPlaces;
        Rational scaled = (this * Pow(10, places)).Ceiling();
        string digits = (
            Abs(scaled).IsLong(out long small)
                ? small.ToString(CultureInfo.InvariantCulture)
                : Abs(scaled).Numerator.ToString(CultureInfo.InvariantCulture)
        ).PadLeft(places + 1, '0');
        ReadOnlySpan<char> fraction = digits.AsSpan(digits.Length - places).TrimEnd('0');
        return string.Concat(
            scaled.Sign < 0 ? "-" : "",
            digits.AsSpan(0, digits.Length - places),
            fraction.IsEmpty ? "" : ".",
            fraction
        );
    }
}
