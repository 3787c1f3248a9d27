using Turnwise.Benchmarks.Checking;
using Turnwise.Benchmarks.Measuring;

namespace Turnwise.Benchmarks.Sections;

/// <summary>The installed tool, from the start of its process to the end.</summary>
internal static class WholeTool
{
    private const int StartUpRuns = 41;

    public static IReadOnlyList<string> MaintenanceOptions { get; } =
    ["--maintain-every", $"{Generator.MaintainEvery}", "--maintenance", $"{Generator.Maintenance}"];

    public static void Run(BenchmarkRun run)
    {
        run.Report.Table("The installed tool");
        StartUp(run.Report, run.Tool);
        LongList(run.Report, run.Tool, run.Effort.Jobs(1_000_000));
    }

    private static void StartUp(Report report, InstalledTool tool)
    {
        Problem problem = new Generator(100).Make();
        Rational optimum = Answer.ObjectiveOf(Scheduler.Solve(problem));
        string[] arguments = ["solve", WriteList(problem, tool.Scratch), "--format", "json", .. MaintenanceOptions];
        string emptyProgram = BuildEmptyProgram(tool.Scratch);
        string turnwise = tool.Command;

        // In turns, so that both see the same machine.
        List<double> toolTimes = [];
        List<double> emptyTimes = [];
        for (int i = 0; i < StartUpRuns; i++)
        {
            Timed<string> run = Timings.Once(() => Processes.Run(turnwise, arguments));
            Answer.Require(Answer.ObjectiveInJson(run.Result) == optimum, "the tool and the library differ");
            toolTimes.Add(run.Seconds);
            emptyTimes.Add(Timings.Once(() => Processes.Run(emptyProgram)).Seconds);
        }

        double toolSeconds = Timings.Median(toolTimes);
        double emptySeconds = Timings.Median(emptyTimes);
        double ratio = toolSeconds / emptySeconds;
        report.Row(
            "100 jobs, JSON output",
            $"{Timings.Show(toolSeconds)}, {ratio:0.0} times an empty .NET program ({Timings.Show(emptySeconds)})",
            Target.AtMost(4, "times", ratio)
        );
    }

    private static void LongList(Report report, InstalledTool tool, int jobs)
    {
        Problem problem = new Generator(jobs).Make();
        string plan = Path.Combine(tool.Scratch, "plan.csv");
        string[] arguments = ["solve", WriteList(problem, tool.Scratch), "-o", plan, .. MaintenanceOptions];
        string turnwise = tool.Command;
        Timed<long> run = Timings.Repeatedly(() => Processes.RunForPeakMiB(turnwise, arguments));

        Verdict written = Scheduler.Check(problem, ReadOrder(plan));
        Answer.Require(
            written.Costs.SequenceEqual(Scheduler.Solve(problem).Costs),
            "the written schedule has other costs"
        );

        long peakMiB = run.Result;
        report.RowInSorts($"{jobs:N0}-row CSV, schedule written", run.Seconds, jobs, mostSorts: 60);
        report.Row("Its memory", $"{peakMiB} MiB at most", Target.AtMost(800, "MiB", peakMiB));
    }

    /// <summary>Writes the jobs as a CSV file, and returns its path.</summary>
    private static string WriteList(Problem problem, string folder)
    {
        string path = Path.Combine(folder, $"{problem.Jobs.Count}.csv");
        IEnumerable<string> rows = problem.Jobs.Select(job =>
            $"{job.Id},{job.Agent},{job.Duration},{job.Due},{job.Weight}"
        );
        File.WriteAllLines(path, rows.Prepend("id,agent,duration,due,weight"));
        return path;
    }

    /// <summary>The ids of a CSV schedule's jobs. Its first two columns are the type and the id.</summary>
    private static IEnumerable<string> ReadOrder(string plan) =>
        File.ReadLines(plan)
            .Select(line => line.Split(','))
            .Where(cells => cells[0] == "job")
            .Select(cells => cells[1]);

    /// <summary>Builds a .NET program that does nothing, and returns its path.</summary>
    private static string BuildEmptyProgram(string scratch)
    {
        string project = Path.Combine(scratch, "empty");
        string output = Path.Combine(project, "out");
        Processes.Run("dotnet", "new", "console", "-o", project, "--no-restore");
        File.WriteAllText(Path.Combine(project, "Program.cs"), "return;");
        Processes.Run("dotnet", "build", project, "-c", "Release", "-o", output, "--disable-build-servers");
        return Path.Combine(output, "empty");
    }
}
