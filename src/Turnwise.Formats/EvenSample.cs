namespace Turnwise.Formats;

internal static class EvenSample
{
    /// <summary>At most so many of the items, evenly spread, both ends included.</summary>
    public static IEnumerable<T> Of<T>(IReadOnlyList<T> items, int maxCount)
    {
        int count = Math.Clamp(maxCount, 0, items.Count);
        int gaps = Math.Max(1, count - 1);
        long lastIndex = items.Count - 1;
        return Enumerable.Range(0, count).Select(place => items[(int)(lastIndex * place / gaps)]);
    }
}
