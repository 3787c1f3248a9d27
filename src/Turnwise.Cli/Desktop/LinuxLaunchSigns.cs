namespace Turnwise.Cli.Desktop;

/// <summary>
/// A file manager starts a program on a desktop with no terminal. So may a script, but that is its parent, or reads
/// its output.
/// </summary>
/// <param name="HasDesktop">Whether there is a display.</param>
/// <param name="HasTerminal">Whether it has a controlling terminal, redirected or not.</param>
/// <param name="OutputIsPiped">Whether standard output is a pipe.</param>
/// <param name="Parent">The file name of the program that started it, if that is known.</param>
internal sealed record LinuxLaunchSigns(bool HasDesktop, bool HasTerminal, bool OutputIsPiped, string Parent)
{
    // Places in /proc/PID/stat, counted from the field after the program's name.
    private const int ParentField = 1;
    private const int TerminalField = 4;

    private static readonly string[] ScriptRunners =
    [
        "sh",
        "bash",
        "busybox",
        "csh",
        "dash",
        "fish",
        "ksh",
        "tcsh",
        "zsh",
        "pwsh",
        "make",
        "timeout",
        "xargs",
        "dotnet",
        "java",
        "node",
        "perl",
        "php",
        "python",
        "ruby",
    ];

    public Launch Launch =>
        HasDesktop && !HasTerminal && !OutputIsPiped && !ParentRunsScripts ? Launch.WithoutWindow : Launch.CommandLine;

    // A name may end in a version, as python3.11 does.
    private bool ParentRunsScripts => ScriptRunners.Contains(Parent.TrimEnd([.. "0123456789."]));

    public static LinuxLaunchSigns Read()
    {
        string status = File.ReadAllText("/proc/self/stat");
        string[] fields = status[(status.LastIndexOf(')') + 1)..].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return new LinuxLaunchSigns(
            WebBrowser.HasDesktop(),
            HasTerminal: fields[TerminalField] != "0",
            OutputIsPiped: LinkTarget("/proc/self/fd/1").StartsWith("pipe:", StringComparison.Ordinal),
            Parent: Path.GetFileName(LinkTarget($"/proc/{fields[ParentField]}/exe"))
        );
    }

    private static string LinkTarget(string link) => new FileInfo(link).LinkTarget ?? "";
}
