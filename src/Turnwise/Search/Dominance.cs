using Turnwise.Numbers;

namespace Turnwise.Search;

/// <summary>Compares vectors of costs or bounds, one per agent.</summary>
internal static class Dominance<T>
    where T : struct, IInteger<T>
{
    public static Comparer<T[]> InAgentOrder =>
        Comparer<T[]>.Create((first, second) => first.AsSpan().SequenceCompareTo(second));

    /// <summary>Whether <paramref name="point"/> is nowhere above <paramref name="bounds"/>.</summary>
    public static bool Holds(ReadOnlySpan<T> bounds, ReadOnlySpan<T> point)
    {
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
