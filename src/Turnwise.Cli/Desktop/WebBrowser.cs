using System.ComponentModel;
using System.Diagnostics;

namespace Turnwise.Cli.Desktop;

/// <summary>The user's own browser.</summary>
internal static class WebBrowser
{
    private static readonly TimeSpan TimeToHandOver = TimeSpan.FromSeconds(3);

    public static bool HasDesktop() => !OperatingSystem.IsLinux() || IsSet("DISPLAY") || IsSet("WAYLAND_DISPLAY");

    /// <summary>Does nothing where there is no browser, so the caller prints the address as well.</summary>
    public static void Open(Uri address)
    {
        if (!HasDesktop())
        {
            return;
        }

        try
        {
            using Process? opener = Process.Start(new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true });

            // A terminal that closes with this process would end the opener before it has reached the browser.
            opener?.WaitForExit(TimeToHandOver);
        }
        catch (Win32Exception)
        {
            // No program is set to open addresses.
        }
    }

    private static bool IsSet(string variable) => !string.IsNullOrEmpty(Environment.GetEnvironmentVariable(variable));
}
