using System.Runtime.InteropServices;

namespace Turnwise.Cli.Terminals;

/// <summary>Has a Windows console obey colour codes until this is disposed. Unasked, it prints them.</summary>
internal sealed class WindowsColour : IDisposable
{
    private const int StandardOutputHandle = -11;
    private const uint ProcessedOutput = 0x1;
    private const uint VirtualTerminalProcessing = 0x4;

    private readonly nint _console = GetStdHandle(StandardOutputHandle);
    private readonly uint _earlierMode;

    private WindowsColour() =>
        IsEnabled =
            GetConsoleMode(_console, out _earlierMode)
            && SetConsoleMode(_console, _earlierMode | ProcessedOutput | VirtualTerminalProcessing);

    /// <summary>False on a console that is too old for it.</summary>
    public bool IsEnabled { get; }

    /// <summary>Null on other systems, whose terminals need no asking.</summary>
    public static WindowsColour? Enable() => OperatingSystem.IsWindows() ? new WindowsColour() : null;

    public void Dispose()
    {
        if (IsEnabled)
        {
            SetConsoleMode(_console, _earlierMode);
        }
    }

    [DllImport("kernel32.dll")]
    private static extern nint GetStdHandle(int which);

    [DllImport("kernel32.dll")]
    private static extern bool GetConsoleMode(nint console, out uint mode);

    [DllImport("kernel32.dll")]
    private static extern bool SetConsoleMode(nint console, uint mode);
}
