using System.Runtime.InteropServices;

namespace Turnwise.Cli.Desktop;

/// <summary>Explorer gives a program a console of its own. A shell or a script shares its console with it.</summary>
internal sealed record WindowsLaunchSigns(uint ProcessesOnConsole, bool IsRedirected)
{
    public Launch Launch => ProcessesOnConsole == 1 && !IsRedirected ? Launch.InOwnWindow : Launch.CommandLine;

    public static WindowsLaunchSigns Read()
    {
        bool isRedirected = Console.IsInputRedirected || Console.IsOutputRedirected || Console.IsErrorRedirected;

        // The count is given even where the list has no room for all.
        return new WindowsLaunchSigns(GetConsoleProcessList(out _, capacity: 1), isRedirected);
    }

    [DllImport("kernel32.dll")]
    private static extern uint GetConsoleProcessList(out uint firstProcess, uint capacity);
}
