using System.Net;

namespace Turnwise.Web.Hosting;

/// <summary>Where the server listens, and its caps.</summary>
internal sealed record ServerOptions
{
    public const int BytesPerMegabyte = 1024 * 1024;

    public IPAddress Address
    {
        get => field ?? IPAddress.Loopback;
        init;
    }

    public int Port { get; init; }

    public IReadOnlyList<string> AllowedHosts { get; init; } = [];

    /// <summary>Null for a server that hands the page no file from the disk.</summary>
    public DroppedLists? DroppedLists { get; init; }

    public int MaxBodyMegabytes { get; init; } = 64;

    public int MaxSeconds { get; init; } = 60;

    public int MaxSolves { get; init; } = Math.Max(4, Environment.ProcessorCount);

    /// <summary>How long a request may wait to be run, so that a burst of quick ones is served, not refused.</summary>
    public TimeSpan MaxWait { get; init; } = TimeSpan.FromSeconds(3);
}
