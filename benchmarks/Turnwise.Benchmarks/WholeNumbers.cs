using System.Globalization;

namespace Turnwise.Benchmarks;

/// <summary>Every number in the benchmarks' lists is whole.</summary>
internal static class WholeNumbers
{
    public static long Whole(Rational? value) => (long)value.GetValueOrDefault().Numerator;

    /// <summary>The numbers at the start of a text, up to any other word.</summary>
    public static IEnumerable<long> Read(string text)
    {
        foreach (string word in text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            if (!long.TryParse(word, CultureInfo.InvariantCulture, out long number))
            {
                yield break;
            }

            yield return number;
        }
    }
}
