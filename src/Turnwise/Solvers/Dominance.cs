using Turnwise.Numbers;

namespace Turnwise.Solvers;

/// <summary>Compares vectors of costs or bounds, which have one entry for each agent.</summary>
internal static class Dominance<T>
    where T : struct, IInteger<T>
{
    public static Comparer<T[]> Lexicographic { get; } =
        Comparer<T[]>.Create((first, second) => first.AsSpan().SequenceCompareTo(second));

    /// <summary>Whether <paramref name="point"/> is nowhere above <paramref name="bounds"/>.</summary>
    public static bool IsWithin(ReadOnlySpan<T> point, ReadOnlySpan<T> bounds)
    {
        // Points are often sorted by the first agent, so the last is the likeliest to decide.
        for (int agent = bounds.Length - 1; agent >= 0; agent--)
        {
            if (point[agent] > bounds[agent])
            {
                return false;
            }
        }

        return true;
    }
}
