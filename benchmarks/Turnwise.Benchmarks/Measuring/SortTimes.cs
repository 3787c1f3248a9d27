using System.Diagnostics;

namespace Turnwise.Benchmarks.Measuring;

/// <summary>
/// S, the time of Array.Sort on n random 64-bit keys with an index payload. Targets are multiples of it, so that they
/// hold on any computer.
/// </summary>
internal sealed class SortTimes
{
    private const int Runs = 9;

    private readonly SortedDictionary<int, double> _secondsByKeys = [];

    public bool HasAny => _secondsByKeys.Count > 0;

    public double SecondsFor(int keyCount)
    {
        if (!_secondsByKeys.TryGetValue(keyCount, out double seconds))
        {
            var random = new Random(1);
            seconds = Timings.Median([.. Enumerable.Range(0, Runs).Select(_ => TimeOneSort(keyCount, random))]);
            _secondsByKeys[keyCount] = seconds;
        }

        return seconds;
    }

    /// <summary>The times that have been measured.</summary>
    public override string ToString() =>
        string.Join(" and ", _secondsByKeys.Select(sort => $"{Timings.Show(sort.Value)} for {sort.Key:N0} keys"));

    private static double TimeOneSort(int keyCount, Random random)
    {
        long[] keys = [.. Enumerable.Range(0, keyCount).Select(_ => random.NextInt64())];
        int[] indexes = [.. Enumerable.Range(0, keyCount)];
        long start = Stopwatch.GetTimestamp();
        Array.Sort(keys, indexes);
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }
}
