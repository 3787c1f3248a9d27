using Turnwise.Formats.Cells;

namespace Turnwise.Planning.Reading.Previous;

/// <summary>Reads the numbers in a plan's file.</summary>
internal static class PlanNumbers
{
    /// <summary>The places to which a result rounds up a number with no finite decimal form.</summary>
    private const int RoundedPlaces = 6;

    /// <summary>With a larger denominator, a fraction could lie so close by chance.</summary>
    private const int MaxDenominator = 360;

    private static readonly Rational LastPlace = 1 / Rational.Pow(10, RoundedPlaces);

    /// <summary>
    /// A number that a result had rounded is restored, or three jobs of 20 minutes would count as more than an hour.
    /// </summary>
    public static Rational? Read(ReadOnlySpan<char> text, DecimalMark mark)
    {
        if (!NumberText.TryRead(text, mark, out Rational number))
        {
            return null;
        }

        return number.DecimalPlaces() == RoundedPlaces ? Restore(number) : number;
    }

    private static Rational Restore(Rational rounded)
    {
        for (int denominator = 3; denominator <= MaxDenominator; denominator++)
        {
            Rational fraction = (rounded * denominator).Floor() / denominator;
            if (rounded - fraction < LastPlace && fraction.DecimalPlaces() is null)
            {
                return fraction;
            }
        }

        return rounded;
    }
}
