namespace Turnwise.Cli.Desktop;

/// <summary>How the program was started.</summary>
internal enum Launch
{
    /// <summary>From a shell, a script or another program.</summary>
    CommandLine,

    /// <summary>From the desktop, which made a window for it, as on Windows and macOS.</summary>
    InOwnWindow,

    /// <summary>From the desktop, with no terminal at all, as on Linux.</summary>
    WithoutWindow,
}
