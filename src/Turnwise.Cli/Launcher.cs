using Turnwise.Cli.Commands;
using Turnwise.Cli.Desktop;
using Turnwise.Cli.Terminals;

namespace Turnwise.Cli;

/// <summary>Turns a double click, or a file dropped on the program, into <c>turnwise open</c>.</summary>
internal static class Launcher
{
    public static int Run(string[] args, Terminal terminal, Func<Launch> detect)
    {
        // A file manager passes nothing but the full paths of what was dropped.
        bool mayBeFromDesktop = Array.TrueForAll(args, word => Path.IsPathFullyQualified(word) && Path.Exists(word));
        Launch launch = mayBeFromDesktop ? detect() : Launch.CommandLine;
        return launch == Launch.CommandLine ? Tool.Run(args, terminal) : OpenPage(args, terminal, launch);
    }

    private static int OpenPage(string[] dropped, Terminal terminal, Launch launch)
    {
        string[] command = [OpenCommand.CommandName, .. dropped];
        if (launch == Launch.WithoutWindow && TerminalWindow.TryRunThisProgram(command))
        {
            return ExitStatus.Done;
        }

        int status = Tool.Run(command, terminal);
        if (status != ExitStatus.Done && launch == Launch.InOwnWindow)
        {
            // The window closes with the process, and would take the message with it.
            terminal.Tell("Press Enter to close this window.");
            terminal.Input.ReadByte();
        }

        return status;
    }
}
