using System.Text.Json;
using Turnwise.Planning.Output;

namespace Turnwise.Cli;

/// <summary>
/// A small run is nearly all loading of code. While the first core reads the options and the file, the second solves
/// a throwaway problem, so that the solver and the JSON writer are loaded by the time they are needed.
/// </summary>
internal static class Warmup
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(Run) { IsBackground = true }.UnsafeStart();
        }
    }

    private static void Run()
    {
        var jobs = new Job[48];
        for (int j = 0; j < jobs.Length; j++)
        {
            jobs[j] = new Job($"{j}", j % 2 == 0 ? "A" : "B", 1 + (j % 7), 2 * j, 1 + (j % 3));
        }

        Solution solution = Scheduler.Solve(new Problem(jobs));
        using Utf8JsonWriter json = JsonResult.Writer(Stream.Null, indented: true);
        JsonResult.Texts(json, "jobs", solution.Schedule.CriticalJobs["A"].Select(job => job.Id));
        JsonResult.Number(json, "objective", solution.Objective ?? 0);
    }
}
