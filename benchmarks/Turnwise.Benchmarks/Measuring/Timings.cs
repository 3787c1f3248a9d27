using System.Diagnostics;

namespace Turnwise.Benchmarks.Measuring;

/// <summary>Times work.</summary>
internal static class Timings
{
    private const int MinRuns = 3;
    private const int MaxRuns = 1001;
    private const double EnoughSeconds = 1.5;

    /// <summary>A run longer than this leaves enough garbage to slow the next one.</summary>
    private const double LongRunSeconds = 0.02;

    public static Timed<T> Once<T>(Func<T> work)
    {
        long start = Stopwatch.GetTimestamp();
        T result = work();
        return new Timed<T>(Stopwatch.GetElapsedTime(start).TotalSeconds, result);
    }

    /// <summary>The median time of at least three runs, after one to warm up, and the last result.</summary>
    public static Timed<T> Repeatedly<T>(Func<T> work)
    {
        T result = work();
        List<double> times = [];
        while (times.Count < MinRuns || (times.Sum() < EnoughSeconds && times.Count < MaxRuns))
        {
            if (times.Count == 0 || times[^1] > LongRunSeconds)
            {
                GC.Collect();
            }

            Timed<T> run = Once(work);
            result = run.Result;
            times.Add(run.Seconds);
        }

        return new Timed<T>(Median(times), result);
    }

    public static double Median(IReadOnlyCollection<double> values) => values.Order().ElementAt(values.Count / 2);

    public static string Show(double seconds) =>
        seconds switch
        {
            >= 1 => $"{seconds:0.0#} s",
            >= 0.01 => $"{seconds * 1000:0} ms",
            _ => $"{seconds * 1000:0.0#} ms",
        };
}
