using System.Runtime.InteropServices;
using System.Text;

namespace Turnwise.Benchmarks.Measuring;

/// <summary>
/// Prints the tables as their rows come, each beside its target, and collects the figures alone for the docs.
/// </summary>
internal sealed class Report
{
    private const string ProcessorFile = "/proc/cpuinfo";
    private const long BytesPerGiB = 1L << 30;

    private readonly List<StringBuilder> _tables = [];
    private readonly SortTimes _sortTimes = new();

    /// <summary>In Markdown, each under its heading.</summary>
    public IEnumerable<string> Tables => _tables.Select(table => table.ToString().Trim());

    public void Table(string title)
    {
        Console.WriteLine($"\n## {title}\n\n| Work | Measured | Target | Met |\n|---|---|---|---|");
        _tables.Add(new StringBuilder($"## {title}\n\n| Work | Measured |\n|---|---|\n"));
    }

    public void Row(string work, string measured, Target? target = null)
    {
        string met = target switch
        {
            null => "",
            { IsMet: true } => "yes",
            _ => "**no**",
        };
        Console.WriteLine($"| {work} | {measured} | {target?.Text} | {met} |");
        _tables[^1].Append("| ").Append(work).Append(" | ").Append(measured).Append(" |\n");
    }

    /// <summary>A row in multiples of S, the time to sort as many keys as there are jobs.</summary>
    public void RowInSorts(string work, double seconds, int jobs, int? mostSorts = null)
    {
        double sorts = seconds / _sortTimes.SecondsFor(jobs);
        Target? target = mostSorts is { } most ? Target.AtMost(most, "S", sorts) : null;
        Row(work, $"{Timings.Show(seconds)} = {sorts:0.#} S", target);
    }

    /// <summary>When and where the figures were measured.</summary>
    public string Circumstances()
    {
        string sorts = _sortTimes.HasAny ? $"\nS is {_sortTimes}." : "";
        return $"Measured on {DateTime.Now:yyyy-MM-dd}: {Computer()}.{sorts}";
    }

    private static string Computer() =>
        string.Join(
            ", ",
            $"{Environment.ProcessorCount} cores",
            $"{ProcessorName()} ({RuntimeInformation.ProcessArchitecture})",
            $"{GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / BytesPerGiB} GiB",
            RuntimeInformation.OSDescription,
            RuntimeInformation.FrameworkDescription
        );

    private static string ProcessorName()
    {
        if (!File.Exists(ProcessorFile))
        {
            return "";
        }

        string? model = File.ReadLines(ProcessorFile)
            .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal));
        return model is null ? "" : model.Split(':')[1].Trim();
    }
}
