namespace Turnwise.Numbers;

/// <summary>The longest rising subsequence of distinct numbers, by patience sorting.</summary>
internal static class RisingSubsequence
{
    private const int None = -1;

    /// <summary>By place, whether the number is in one such subsequence.</summary>
    public static bool[] MarkLongest(ReadOnlySpan<int> numbers)
    {
        // For each length, the least number that ends a subsequence so long, and its place.
        List<int> ends = [];
        var endPlaces = new int[numbers.Length];
        var placesBefore = new int[numbers.Length];
        for (int place = 0; place < numbers.Length; place++)
        {
            int length = ~ends.BinarySearch(numbers[place]);
            if (length == ends.Count)
            {
                ends.Add(numbers[place]);
            }

            ends[length] = numbers[place];
            endPlaces[length] = place;
            placesBefore[place] = length == 0 ? None : endPlaces[length - 1];
        }

        var isMember = new bool[numbers.Length];
        int last = ends.Count == 0 ? None : endPlaces[ends.Count - 1];
        for (int place = last; place != None; place = placesBefore[place])
        {
            isMember[place] = true;
        }

        return isMember;
    }
}
