using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace Turnwise.Benchmarks;

/// <summary>Times work, and collects the tables.</summary>
internal sealed class Report
{
    private const string Begin = "<!-- figures -->",
        End = "<!-- /figures -->";
    private readonly StringBuilder _tables = new();
    private readonly Dictionary<int, double> _sorts = [];

    /// <summary>The median seconds of at least three runs, after one to warm up, and the last result.</summary>
    public static (double Seconds, T Result) Time<T>(Func<T> work)
    {
        T result = work();
        List<double> times = [];
        while (times.Count < 3 || (times.Sum() < 1.5 && times.Count < 1001))
        {
            if (times is [] or [.., > 0.02])
            {
                GC.Collect();
            }

            (double seconds, result) = Once(work);
            times.Add(seconds);
        }

        return (times.Order().ElementAt(times.Count / 2), result);
    }

    public static (double Seconds, T Result) Once<T>(Func<T> work)
    {
        long start = Stopwatch.GetTimestamp();
        T result = work();
        return (Stopwatch.GetElapsedTime(start).TotalSeconds, result);
    }

    public static string Show(double seconds) =>
        seconds >= 1 ? $"{seconds:0.0#} s"
        : seconds >= 0.01 ? $"{seconds * 1e3:0} ms"
        : $"{seconds * 1e3:0.0#} ms";

    public static void Require(bool right, string what)
    {
        if (!right)
        {
            throw new InvalidOperationException($"A timed answer is wrong: {what}.");
        }
    }

    /// <summary>S: the time of Array.Sort on n random 64-bit keys with an index payload.</summary>
    public double Sort(int n)
    {
        if (!_sorts.TryGetValue(n, out double seconds))
        {
            var random = new Random(1);
            _sorts[n] = seconds = Enumerable
                .Range(0, 9)
                .Select(_ =>
                {
                    (long[] keys, int[] index) = (
                        [.. Enumerable.Range(0, n).Select(_ => random.NextInt64())],
                        [.. Enumerable.Range(0, n)]
                    );
                    return Once(() =>
                    {
                        Array.Sort(keys, index);
                        return keys;
                    }).Seconds;
                })
                .Order()
                .ElementAt(4);
        }

        return seconds;
    }

    public void Table(string title) => Add($"\n## {title}\n\n| Work | Measured | Target | Met |\n|---|---|---|---|");

    public void Row(string work, string measured, string target = "", bool? met = null) =>
        Add($"| {work} | {measured} | {target} | {met switch { null => "", true => "yes", _ => "**no**" }} |");

    /// <summary>A row in multiples of S.</summary>
    public void Sorts(string work, double seconds, int n, int? most = null, string more = "") =>
        Row(
            work,
            $"{Show(seconds)} = {seconds / Sort(n):0.#} S{more}",
            most is null ? "" : $"{most} S",
            most is null ? null : seconds / Sort(n) <= most
        );

    public void WriteInto(string path)
    {
        string page = File.ReadAllText(path);
        string processor = File.Exists("/proc/cpuinfo")
            ? File.ReadLines("/proc/cpuinfo")
                .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))
                ?.Split(':')[1]
                .Trim()
                ?? ""
            : "";
        string machine =
            $"Measured on {DateTime.Now:yyyy-MM-dd}: {Environment.ProcessorCount} cores, {processor} ({RuntimeInformation.ProcessArchitecture}), "
            + $"{GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 30} GiB, {RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}.\n"
            + $"S is {string.Join(" and ", _sorts.OrderBy(sort => sort.Key).Select(sort => $"{Show(sort.Value)} for {sort.Key:N0} keys"))}.\n";
        File.WriteAllText(
            $"{path}.tmp",
            $"{page[..page.IndexOf(Begin, StringComparison.Ordinal)]}{Begin}\n{machine}{_tables}{page[page.IndexOf(End, StringComparison.Ordinal)..]}"
        );
        File.Move($"{path}.tmp", path, overwrite: true);
    }

    private void Add(string line)
    {
        Console.WriteLine(line);
        _tables.Append(line).Append('\n');
    }
}
