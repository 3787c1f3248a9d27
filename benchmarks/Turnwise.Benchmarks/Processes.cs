using System.Diagnostics;
using Turnwise.Benchmarks.Checking;

namespace Turnwise.Benchmarks;

/// <summary>Runs other programs.</summary>
internal static class Processes
{
    private const long BytesPerMiB = 1 << 20;
    private const int PollMilliseconds = 5;

    public static Process Start(string command, params string[] arguments)
    {
        var start = new ProcessStartInfo(command, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        return Process.Start(start) ?? throw new InvalidOperationException($"Cannot start {command}.");
    }

    /// <summary>Runs a program to its end, and gives its standard output.</summary>
    public static string Run(string command, params string[] arguments)
    {
        using Process process = Start(command, arguments);
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{command} failed: {output}{process.StandardError.ReadToEnd()}");
        }

        return output;
    }

    /// <summary>Runs a program to its end, and gives the system's own high-water mark of its resident memory.</summary>
    public static long RunForPeakMiB(string command, params string[] arguments)
    {
        using Process process = Start(command, arguments);
        long peak = 0;
        try
        {
            while (!process.WaitForExit(PollMilliseconds))
            {
                peak = Math.Max(peak, process.PeakWorkingSet64);
                process.Refresh();
            }
        }
        catch (InvalidOperationException)
        {
            // It ended between the wait and the reading.
        }

        Answer.Require(process.ExitCode == 0, "the tool failed");
        return peak / BytesPerMiB;
    }

    public static long ResidentMiB(Process process)
    {
        process.Refresh();
        return process.WorkingSet64 / BytesPerMiB;
    }
}
