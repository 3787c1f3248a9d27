using System.Globalization;

namespace Turnwise.Formats.Cells;

/// <summary>
/// Finds the duration that a program had in mind where it printed a float: 2.66666666666667 hours are 160 minutes. A
/// number that is short enough to have been typed, or too long for a double, is no such print.
/// </summary>
internal static class FloatPrint
{
    // Those of 2.666667, which is how C's printf has it.
    private const int MinDigits = 7;
    private const int MinPlaces = 6;

    private const int MaxSingleDigits = 9;
    private const int MaxDoubleDigits = 17;

    // A spreadsheet prints 15 digits, and drops a zero at their end.
    private const int MinDigitsInFull = 14;

    private const int MaxDenominator = 60;

    // The error that a few sums and products leave in a double.
    private const double RelativeNoise = 5e-15;

    // The error of a difference of two dates, which a spreadsheet holds as days since 1900.
    private const double DateNoiseSeconds = 2e-6;

    // With a coarser last digit, many numbers would be near a whole second by chance.
    private const double MaxLastDigitSeconds = 0.01;

    /// <summary>
    /// The whole number of seconds, or else the simple fraction, that <paramref name="amount"/> is a print of. Null
    /// where it is to be taken as it stands.
    /// </summary>
    public static Rational? Original(Rational amount, TimeUnit? unit)
    {
        if (amount.IsInteger || amount.DecimalPlaces() is not int places || places < MinPlaces)
        {
            return null;
        }

        double size = (double)Rational.Abs(amount);
        double digits = Math.Floor(Math.Log10(size)) + 1 + places;
        if (digits is < MinDigits or > MaxDoubleDigits)
        {
            return null;
        }

        var print = new Print(size, (int)digits, LastDigit: Math.Pow(10, -places));
        Rational? original = WholeSeconds(print, unit) ?? SimpleFraction(print);
        if (original is not { } magnitude || magnitude == Rational.Abs(amount))
        {
            return null;
        }

        return amount.Sign < 0 ? -magnitude : magnitude;
    }

    /// <summary>The number, or where its decimals never end, a print that gives it back.</summary>
    public static Rational Of(Rational amount) =>
        amount.DecimalPlaces() is null
            ? Rational.Parse(((double)amount).ToString("R", CultureInfo.InvariantCulture))
            : amount;

    private static Rational? WholeSeconds(Print print, TimeUnit? unit)
    {
        if (unit is null || print.LastDigit * unit.Seconds > MaxLastDigitSeconds)
        {
            return null;
        }

        return NearestMultiple(print, unit.Seconds, DateNoiseSeconds / unit.Seconds);
    }

    private static Rational? SimpleFraction(Print print)
    {
        for (int denominator = 1; denominator <= MaxDenominator; denominator++)
        {
            if (NearestMultiple(print, denominator, noise: 0) is { } fraction)
            {
                return fraction;
            }
        }

        return null;
    }

    /// <summary>The multiple of 1 / <paramref name="denominator"/> that would be printed so, if there is one.</summary>
    private static Rational? NearestMultiple(Print print, long denominator, double noise)
    {
        double numerator = Math.Round(print.Size * denominator);
        double candidate = numerator / denominator;
        double error = Math.Abs(candidate - print.Size);
        bool isRounded = error <= print.LastDigit / 2;
        bool isNoisy = print.Digits >= MinDigitsInFull && error <= Math.Max(noise, RelativeNoise * print.Size);
        bool isSingle = print.Digits <= MaxSingleDigits && (float)candidate == (float)print.Size;
        if (numerator == 0 || !(isRounded || isNoisy || isSingle))
        {
            return null;
        }

        // A fraction whose decimals end would have been printed as it is, but for noise.
        Rational fraction = (Rational)(long)numerator / denominator;
        return isRounded || isNoisy || fraction.DecimalPlaces() is null ? fraction : null;
    }

    /// <param name="Size">The number without its sign.</param>
    /// <param name="Digits">Its significant digits.</param>
    /// <param name="LastDigit">The value of a 1 in its last place.</param>
    private readonly record struct Print(double Size, int Digits, double LastDigit);
}
