using System.Diagnostics;
using Turnwise.Benchmarks.Checking;

namespace Turnwise.Benchmarks;

/// <summary>The installed tool's own server, on a free port of loopback.</summary>
internal sealed class LocalServer(InstalledTool tool) : IDisposable
{
    public Process Process { get; } = Processes.Start(tool.Command, "serve", "--port", "0", "--no-browser");

    public Uri Address => field ??= ReadAddress();

    public void Dispose()
    {
        Process.Kill();
        Process.Dispose();
    }

    /// <summary>The server's first line ends with its address.</summary>
    private Uri ReadAddress()
    {
        string firstLine = Process.StandardOutput.ReadLine() ?? "";
        var address = new Uri(firstLine.Split(' ')[^1]);
        Answer.Require(address.IsLoopback, "the server is not on loopback");
        return address;
    }
}
