using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Turnwise.Cli.Desktop;

/// <summary>
/// Finder opens a Terminal window and types the program's path into its shell. All that sets this apart from a user's
/// typing is that the shell has only just started.
/// </summary>
/// <param name="IsInTerminalApp">Whether it writes to a window of Terminal.</param>
/// <param name="IsInFirstShell">Whether the window's own shell started it, and no script.</param>
/// <param name="ShellAge">How long that shell has been running.</param>
internal sealed record MacLaunchSigns(bool IsInTerminalApp, bool IsInFirstShell, TimeSpan ShellAge)
{
    // Room for a slow profile, and for the system's check of a new program.
    private static readonly TimeSpan NewShellAge = TimeSpan.FromSeconds(5);

    public Launch Launch =>
        IsInTerminalApp && IsInFirstShell && ShellAge < NewShellAge ? Launch.InOwnWindow : Launch.CommandLine;

    public static MacLaunchSigns Read()
    {
        using Process shell = Process.GetProcessById(GetParentProcessId());
        using Process self = Process.GetCurrentProcess();
        return new MacLaunchSigns(
            Environment.GetEnvironmentVariable("TERM_PROGRAM") == "Apple_Terminal" && !Console.IsOutputRedirected,
            Environment.GetEnvironmentVariable("SHLVL") == "1",
            self.StartTime - shell.StartTime
        );
    }

    [DllImport("libc", EntryPoint = "getppid")]
    private static extern int GetParentProcessId();
}
