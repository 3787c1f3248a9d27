namespace Turnwise.Benchmarks;

/// <summary>The tool as a user has it: packed, then installed from its package into a scratch folder.</summary>
internal sealed class InstalledTool : IDisposable
{
    private readonly Lazy<string> _command;

    public InstalledTool() => _command = new Lazy<string>(Install);

    public static string Repository { get; } = FindRepository();

    public string Scratch { get; } = Directory.CreateTempSubdirectory("turnwise-benchmarks-").FullName;

    /// <summary>The tool's path. The first use installs it.</summary>
    public string Command => _command.Value;

    public void Dispose() => Directory.Delete(Scratch, recursive: true);

    private static string FindRepository()
    {
        for (DirectoryInfo? folder = new(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "Turnwise.slnx")))
            {
                return folder.FullName;
            }
        }

        throw new InvalidOperationException("Run this inside the repository.");
    }

    private string Install()
    {
        string project = Path.Combine(Repository, "src", "Turnwise.Cli");
        string packages = Path.Combine(Scratch, "packages");
        string toolFolder = Path.Combine(Scratch, "tool");
        Processes.Run("dotnet", "pack", project, "-o", packages, "--disable-build-servers");
        Processes.Run("dotnet", "tool", "install", "Turnwise.Cli", "--tool-path", toolFolder, "--source", packages);
        return Path.Combine(toolFolder, "turnwise");
    }
}
