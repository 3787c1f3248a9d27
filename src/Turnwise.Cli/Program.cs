using Turnwise.Cli;
using Turnwise.Cli.Desktop;
using Turnwise.Cli.Terminals;

Terminal terminal = Terminal.OfProcess();
using WindowsColour? colour = terminal.OutputIsScreen ? WindowsColour.Enable() : null;
terminal.ShowsEscapeCodes = colour is { IsEnabled: false };
return Launcher.Run(args, terminal, LaunchDetector.Detect);
