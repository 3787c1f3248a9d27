namespace Turnwise.Solvers.Heuristic;

/// <summary>Compares the ratings of <see cref="CostTally{T}"/>.</summary>
internal static class Ratings
{
    // The same terms summed in another order differ in their last bits, which must not pass for a gain.
    private const double Tolerance = 1e-13;

    public static int Compare(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        for (int index = 0; index < first.Length; index++)
        {
            if (Math.Abs(first[index] - second[index]) > Tolerance * Math.Abs(second[index]))
            {
                return first[index] < second[index] ? -1 : 1;
            }
        }

        return 0;
    }

    public static int CompareWithoutStrain(ReadOnlySpan<double> first, ReadOnlySpan<double> second) =>
        Compare(first[..^1], second[..^1]);

    public static double BreachOf(ReadOnlySpan<double> rating) => rating[0];
}
