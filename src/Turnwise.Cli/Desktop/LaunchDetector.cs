using System.ComponentModel;

namespace Turnwise.Cli.Desktop;

/// <summary>Tells a double click from a command. No system says which it was, so each has its own signs.</summary>
internal static class LaunchDetector
{
    public static Launch Detect()
    {
        if (Path.GetFileNameWithoutExtension(Environment.ProcessPath) is null or "dotnet")
        {
            return Launch.CommandLine;
        }

        try
        {
            return ReadSigns();
        }
        catch (Exception fault)
            when (fault is IOException or UnauthorizedAccessException or ArgumentException or Win32Exception)
        {
            // The parent has gone, or may not be looked at.
            return Launch.CommandLine;
        }
    }

    private static Launch ReadSigns()
    {
        if (OperatingSystem.IsWindows())
        {
            return WindowsLaunchSigns.Read().Launch;
        }

        if (OperatingSystem.IsMacOS())
        {
            return MacLaunchSigns.Read().Launch;
        }

        return OperatingSystem.IsLinux() ? LinuxLaunchSigns.Read().Launch : Launch.CommandLine;
    }
}
