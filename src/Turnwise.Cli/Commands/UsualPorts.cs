using System.Net;
using Turnwise.Web;
using Turnwise.Web.Hosting;

namespace Turnwise.Cli.Commands;

/// <summary>Where the server listens when no port is asked for.</summary>
internal static class UsualPorts
{
    public const int First = 5180;
    public const int AnyFree = 0;

    private const int Count = 10;

    /// <summary>
    /// A browser stores the page's work by port. So where the first is taken every day, the next is tried before one
    /// at random.
    /// </summary>
    public static Server? TryStart(ServerOptions options, Action<string> log) =>
        Enumerable
            .Range(options.Port, Count)
            .Where(port => port <= IPEndPoint.MaxPort)
            .Append(AnyFree)
            .Select(port => Server.TryStart(options with { Port = port }, log))
            .FirstOrDefault(server => server is not null);
}
