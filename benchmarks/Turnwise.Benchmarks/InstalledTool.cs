using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Turnwise.Benchmarks;

/// <summary>The tool as a user has it: packed, then installed from its package into a scratch folder.</summary>
internal sealed class InstalledTool : IDisposable
{
    private string? _command;

    public static string Repository { get; } = FindRepository(new DirectoryInfo(AppContext.BaseDirectory));

    public string Scratch { get; } = Directory.CreateTempSubdirectory("turnwise-benchmarks-").FullName;

    public string Command => _command ??= Install();

    public static Process Start(string command, params string[] arguments) =>
        Process.Start(
            new ProcessStartInfo(command, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        ) ?? throw new InvalidOperationException($"Cannot start {command}.");

    /// <summary>Runs a program to its end, and gives its standard output.</summary>
    public static string Run(string command, params string[] arguments)
    {
        using Process process = Start(command, arguments);
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"{command} failed: {output}{process.StandardError.ReadToEnd()}");
    }

    public void Dispose() => Directory.Delete(Scratch, recursive: true);

    private static string FindRepository(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "Turnwise.slnx"))
            ? folder.FullName
            : FindRepository(folder.Parent ?? throw new InvalidOperationException("Run this inside the repository."));

    private string Install()
    {
        (string project, string packages, string runtime) = (
            Path.Combine(Repository, "src", "Turnwise.Cli"),
            Path.Combine(Scratch, "packages"),
            RuntimeInformation.RuntimeIdentifier
        );
        Run("dotnet", "pack", project, "-o", packages, $"-p:ToolRuntimes={runtime}", "--disable-build-servers");
        Run(
            "dotnet",
            "tool",
            "install",
            "Turnwise.Cli",
            "--tool-path",
            Path.Combine(Scratch, "tool"),
            "--source",
            packages
        );
        return Path.Combine(Scratch, "tool", "turnwise");
    }
}
