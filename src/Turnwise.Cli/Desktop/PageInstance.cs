using System.Globalization;
using System.Net;

namespace Turnwise.Cli.Desktop;

/// <summary>
/// Keeps a user to one server for <c>turnwise open</c>. A browser stores a planner's work by address, so a second
/// server on another port would show an empty page. The first holds a lock on one file, and puts its port in another.
/// </summary>
internal sealed class PageInstance(string folder) : IDisposable
{
    private const int MostLooks = 100;

    private static readonly TimeSpan LookInterval = TimeSpan.FromMilliseconds(100);

    private FileStream? _lock;

    private string PortFile => Path.Combine(folder, "page.port");

    /// <summary>The address of the server that is running. Null where this process is to be that server.</summary>
    public Uri? FindOrClaim()
    {
        // After two quick double clicks, the first has the lock and no port yet.
        for (int look = 0; look < MostLooks && !TryClaim(); look++)
        {
            if (ReadPort() is { } port)
            {
                return new UriBuilder(Uri.UriSchemeHttp, IPAddress.Loopback.ToString(), port).Uri;
            }

            Thread.Sleep(LookInterval);
        }

        return null;
    }

    public void Announce(Uri address)
    {
        if (_lock is null)
        {
            return;
        }

        try
        {
            File.WriteAllText(PortFile, address.Port.ToString(CultureInfo.InvariantCulture));
        }
        catch (IOException)
        {
            // The next double click starts a server of its own.
        }
    }

    public void Dispose() => _lock?.Dispose();

    /// <summary>False while another process holds the lock.</summary>
    private bool TryClaim()
    {
        string lockFile = Path.Combine(folder, "page.lock");
        try
        {
            Directory.CreateDirectory(folder);
            _lock = new FileStream(lockFile, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            File.Delete(PortFile);
            return true;
        }
        catch (IOException) when (_lock is null && File.Exists(lockFile))
        {
            return false;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // The page works without the folder.
            return true;
        }
    }

    private int? ReadPort()
    {
        try
        {
            return ushort.TryParse(File.ReadAllText(PortFile), out ushort port) ? port : null;
        }
        catch (IOException)
        {
            return null;
        }
    }
}
