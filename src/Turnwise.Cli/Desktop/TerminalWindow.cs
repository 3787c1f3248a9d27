using System.ComponentModel;
using System.Diagnostics;

namespace Turnwise.Cli.Desktop;

/// <summary>A new terminal window on a Linux desktop.</summary>
internal static class TerminalWindow
{
    // Each with the words that come before a command. The first two stand for the user's own choice.
    private static readonly string[][] Emulators =
    [
        ["xdg-terminal-exec"],
        ["x-terminal-emulator", "-e"],
        ["ptyxis", "--"],
        ["kgx", "--"],
        ["gnome-terminal", "--"],
        ["konsole", "-e"],
        ["xfce4-terminal", "-x"],
        ["xterm", "-e"],
    ];

    private static readonly TimeSpan TimeToFail = TimeSpan.FromSeconds(2);

    /// <summary>False where no terminal can be started.</summary>
    public static bool TryRunThisProgram(string[] arguments) =>
        Environment.ProcessPath is { } program
        && Emulators.Any(emulator => TryStart(emulator[0], [.. emulator.Skip(1), program, .. arguments]));

    private static bool TryStart(string emulator, string[] arguments)
    {
        try
        {
            // Some stay as long as their window, and some hand it to a service and end.
            using Process process = Process.Start(emulator, arguments);
            return !process.WaitForExit(TimeToFail) || process.ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
