using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Web;

namespace Turnwise.Cli;

/// <summary><c>serve</c>: the page and the HTTP API, until Ctrl+C.</summary>
internal sealed class ServeCommand() : Command("serve", "Start the local page and the HTTP API.")
{
    private const int UsualPort = 5180;

    public override List<Option> Options =>
        field ??= [
            new(
                "--port",
                "N",
                $"The port, or 0 for any free one. Default: {UsualPort}, or a free one if that is taken."
            ),
            new(
                "--host",
                "ADDRESS",
                "The IP address to listen on. Default: 127.0.0.1, this computer only. There is no login."
            ),
            new("--allow-host", "NAME", "A name that the server is reached by, behind a proxy.", Repeatable: true),
            new("--no-browser", "", "Do not open the browser."),
            new("--max-body", "MB", $"The largest request. Default: {new ServerOptions().MaxBodyBytes >> 20}."),
            new(
                "--max-seconds",
                "N",
                $"The longest that one solve may take. Default: {new ServerOptions().MaxSeconds}."
            ),
            new("--max-solves", "N", "The most solves at once. Default: one per core, and at least 4."),
        ];

    public override string[] Examples => ["serve", "serve --port 8080 --allow-host plans.example.com --no-browser"];

    public override int Run(Arguments arguments, Terminal terminal)
    {
        var usual = new ServerOptions();
        ServerOptions options = usual with
        {
            Address =
                arguments.One("--host") is not { } host || host == "localhost" ? usual.Address
                : IPAddress.TryParse(host, out IPAddress? address) ? address
                : throw new InputException(
                    $"--host: Expected an IP address such as 0.0.0.0, but found {Phrases.Quote(host)}."
                ),
            Port = Whole("--port", 0, IPEndPoint.MaxPort) ?? UsualPort,
            AllowedHosts = arguments.All("--allow-host"),
            MaxBodyBytes = Whole("--max-body", 1, Source.MaxBytes >> 20) << 20 ?? usual.MaxBodyBytes,
            MaxSeconds = Whole("--max-seconds", 1, 86_400) ?? usual.MaxSeconds,
            MaxSolves = Whole("--max-solves", 1, 1000) ?? usual.MaxSolves,
        };
        using Server server = Server.TryStart(options, terminal.Tell)
            ?? (arguments.One("--port") is null ? Server.TryStart(options with { Port = 0 }, terminal.Tell) : null)
            ?? throw new InputException(
                $"Cannot listen on port {options.Port} of {options.Address}: it is in use, or not open to this user. Choose another with --port."
            );
        if (!IPAddress.IsLoopback(options.Address))
        {
            terminal.Tell($"Warning: there is no login. Anyone who can reach {options.Address} can use this server.");
        }

        terminal.Output.Write(System.Text.Encoding.UTF8.GetBytes($"Turnwise is at {server.Address}\n"));
        terminal.Tell("Press Ctrl+C to stop.");
        if (arguments.One("--no-browser") is null && terminal.OutputIsScreen)
        {
            OpenBrowser(server.Address);
        }

        server.WaitForShutdown();
        return Exit.Done;

        int? Whole(string option, int least, int most) =>
            arguments.One(option) is not { } text ? null
            : int.TryParse(text, out int value) && value >= least && value <= most ? value
            : throw new InputException(
                $"{option}: Expected a whole number from {least} to {most}, but found {Phrases.Quote(text)}."
            );
    }

    private static void OpenBrowser(Uri address)
    {
        try
        {
            if (
                !OperatingSystem.IsLinux()
                || (
                    Environment.GetEnvironmentVariable("DISPLAY")
                    ?? Environment.GetEnvironmentVariable("WAYLAND_DISPLAY")
                )
                    is not (null or "")
            )
            {
                Process.Start(new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true })?.Dispose();
            }
        }
        catch (Win32Exception)
        {
            // There is no browser here, and the address has been printed.
        }
    }
}
