using System.Diagnostics;
using System.Text.Json;
using static Turnwise.Benchmarks.Report;

namespace Turnwise.Benchmarks;

/// <summary>The installed tool, from the start of its process to the end.</summary>
internal static class WholeTool
{
    private static readonly string[] Maintenance = ["--maintain-every", "10", "--maintenance", "30"];

    public static void Run(Report report, InstalledTool tool)
    {
        report.Table("The installed tool");
        (Problem hundred, string small) = Write(100, tool);
        string empty = BuildEmptyProgram(tool),
            command = tool.Command;
        List<double> ours = [],
            floor = [];
        for (int run = 0; run < 41; run++)
        {
            // In turns, so that both see the same machine.
            (double seconds, string json) = Once(() =>
                InstalledTool.Run(command, ["solve", small, "--format", "json", .. Maintenance])
            );
            Require(Objective(json) == Scheduler.Solve(hundred).Objective, "the tool and the library differ");
            ours.Add(seconds);
            floor.Add(Once(() => InstalledTool.Run(empty)).Seconds);
        }

        (double whole, double bare) = (ours.Order().ElementAt(20), floor.Order().ElementAt(20));
        report.Row(
            "100 jobs, JSON output",
            $"{Show(whole)}, {whole / bare:0.0} times an empty .NET program ({Show(bare)})",
            "2.5 times",
            whole / bare <= 2.5
        );

        (Problem million, string large) = Write(1_000_000, tool);
        string plan = Path.Combine(tool.Scratch, "plan.csv");
        (double time, long peak) = Once(() => PeakMemory(command, ["solve", large, "-o", plan, .. Maintenance]));
        IEnumerable<string> order = File.ReadLines(plan)
            .Where(line => line.StartsWith("job,", StringComparison.Ordinal))
            .Select(line => line.Split(',')[1]);
        Require(
            Scheduler.Check(million, order).Costs.SequenceEqual(Scheduler.Solve(million).Costs),
            "the written schedule has other costs"
        );
        report.Row(
            "1,000,000-row CSV, schedule written",
            $"{peak >> 20} MiB at most, {Show(time)}",
            "800 MiB",
            peak >> 20 <= 800
        );
    }

    public static Rational Objective(string json)
    {
        using JsonDocument result = JsonDocument.Parse(json);
        return Rational.Parse(result.RootElement.GetProperty("objective").GetRawText());
    }

    private static (Problem Problem, string Path) Write(int jobs, InstalledTool tool)
    {
        (Problem problem, string path) = (new Generator(jobs).Make(), Path.Combine(tool.Scratch, $"{jobs}.csv"));
        File.WriteAllLines(
            path,
            problem
                .Jobs.Select(job => $"{job.Id},{job.Agent},{job.Duration},{job.Due},{job.Weight}")
                .Prepend("id,agent,duration,due,weight")
        );
        return (problem, path);
    }

    private static string BuildEmptyProgram(InstalledTool tool)
    {
        string folder = Path.Combine(tool.Scratch, "empty");
        InstalledTool.Run("dotnet", "new", "console", "-o", folder, "--no-restore");
        File.WriteAllText(Path.Combine(folder, "Program.cs"), "return;");
        InstalledTool.Run(
            "dotnet",
            "build",
            folder,
            "-c",
            "Release",
            "-o",
            Path.Combine(folder, "out"),
            "--disable-build-servers"
        );
        return Path.Combine(folder, "out", "empty");
    }

    /// <summary>The system's own high-water mark of resident memory, read until the process ends.</summary>
    private static long PeakMemory(string command, string[] arguments)
    {
        using Process process = InstalledTool.Start(command, arguments);
        long peak = 0;
        try
        {
            for (; !process.WaitForExit(5); process.Refresh())
            {
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
        }
        catch (InvalidOperationException)
        {
            // It ended between the wait and the reading.
        }

        Require(process.ExitCode == 0, "the tool failed");
        return peak;
    }
}
