using System.Diagnostics;

namespace Turnwise.Tests.Cli;

/// <summary>What only a process of its own can show.</summary>
public sealed class ProcessTests : IDisposable
{
    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_computers_language_and_zone_change_nothing()
    {
        string command =
            $"solve '{Folder.Example("press-shop.csv")}' --start '2026-03-27 08:00' --shifts 'Mon-Fri 08:00-17:00' --format json";
        Run usual = _folder.Spawn(command, ("TZ", "UTC"), ("LC_ALL", "C"));
        Assert.Equal("optimal", $"{usual.Json["status"]}");
        Assert.Equal(usual, _folder.Spawn(command, ("TZ", "Europe/Berlin"), ("LC_ALL", "tr_TR.UTF-8")));
    }

    [Fact]
    public void A_closed_pipe_is_no_fault()
    {
        using Process process = _folder
            .With("jobs.csv", CommandTests.Long(20_000))
            .Start("dotnet", [Folder.ToolFile, "solve", "jobs.csv", "--format", "csv"]);
        Assert.StartsWith("type,id,", process.StandardOutput.ReadLine());
        process.StandardOutput.Close();
        Assert.Equal("", process.StandardError.ReadToEnd());
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
    }

    [Fact]
    public void A_full_disk_behind_standard_output_is_reported()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux has /dev/full.");
        const string Script = "exec dotnet \"$0\" solve \"$1\" > /dev/full";
        Process process = _folder.Start("sh", ["-c", Script, Folder.ToolFile, Folder.Example("two-agents.csv")]);
        Folder.Finish(process).Refuses("No space left");
    }

    [Fact]
    public void A_signal_during_a_write_leaves_the_earlier_file_whole()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no kill command.");
        Process process = _folder
            .With("jobs.csv", CommandTests.Long(2500))
            .With("plan.csv", "earlier")
            .Start("dotnet", [Folder.ToolFile, "front", "jobs.csv", "--schedules", "-o", "plan.csv"]);
        SpinWait.SpinUntil(() =>
            process.HasExited
            || new DirectoryInfo(_folder.Root).GetFiles("*.tmp").Any(file => file is { Exists: true, Length: > 0 })
        );

        // Ctrl+C takes the same path, but a test run in the background hands its children an ignored SIGINT.
        Folder.Finish(_folder.Start("sh", ["-c", $"kill -TERM {process.Id}"]));
        const int EndedBySigterm = 128 + 15;
        Assert.Equal(EndedBySigterm, Folder.Finish(process).Exit);
        Assert.Equal("earlier", File.ReadAllText(_folder["plan.csv"]));
        Assert.Equal(["jobs.csv", "plan.csv"], _folder.Names);
    }
}
