using System.CommandLine;
using System.Net;
using Turnwise.Cli.Desktop;
using Turnwise.Cli.Parsing;
using Turnwise.Cli.Terminals;
using Turnwise.Formats;
using Turnwise.Web;
using Turnwise.Web.Hosting;
using static Turnwise.Formats.Output.DisplayText;

namespace Turnwise.Cli.Commands;

/// <summary><c>serve</c>: the page and the HTTP API, until Ctrl+C.</summary>
internal sealed class ServeCommand : ToolCommand
{
    private const int SecondsPerDay = 86_400;
    private const int MostSolves = 1000;

    private static readonly ServerOptions Defaults = new();

    private readonly Option<string> _port = OptionKinds.Single(
        "--port",
        "N",
        $"The port, or {UsualPorts.AnyFree} for any free one. "
            + $"Default: {UsualPorts.First}, or a free one if that is taken."
    );

    private readonly Option<string> _host = OptionKinds.Single(
        "--host",
        "ADDRESS",
        "The IP address to listen on. Default: 127.0.0.1, this computer only. There is no login."
    );

    private readonly Option<string[]> _allowHost = OptionKinds.Repeatable(
        "--allow-host",
        "NAME",
        "A name that the server is reached by, behind a proxy."
    );

    private readonly Option<bool> _noBrowser = OptionKinds.Flag("--no-browser", "Do not open the browser.");

    private readonly Option<string> _maxBody = OptionKinds.Single(
        "--max-body",
        "MB",
        $"The largest request. Default: {Defaults.MaxBodyMegabytes}."
    );

    private readonly Option<string> _maxSeconds = OptionKinds.Single(
        "--max-seconds",
        "N",
        $"The longest that one solve may take. Default: {Defaults.MaxSeconds}."
    );

    private readonly Option<string> _maxSolves = OptionKinds.Single(
        "--max-solves",
        "N",
        "The most solves at once. Default: one per core, and at least 4."
    );

    private readonly Terminal _terminal;

    public ServeCommand(Terminal terminal)
        : base(
            "serve",
            "Start the local page and the HTTP API.",
            ["serve", "serve --port 8080 --allow-host plans.example.com --no-browser"]
        )
    {
        _terminal = terminal;
        Add(_port);
        Add(_host);
        Add(_allowHost);
        Add(_noBrowser);
        Add(_maxBody);
        Add(_maxSeconds);
        Add(_maxSolves);
    }

    protected override int Run(ParseResult parsed)
    {
        ServerOptions options = ReadOptions(parsed);
        using Server server = Start(options, parsed);
        if (!IPAddress.IsLoopback(options.Address))
        {
            _terminal.Tell($"Warning: there is no login. Anyone who can reach {options.Address} can use this server.");
        }

        _terminal.Print($"Turnwise is at {server.Address}\n");
        _terminal.Tell("Press Ctrl+C to stop.");
        if (!parsed.GetValue(_noBrowser) && _terminal.OutputIsScreen)
        {
            WebBrowser.Open(server.Address);
        }

        server.WaitForShutdown();
        return ExitStatus.Done;
    }

    private static int? ReadWhole(ParseResult parsed, Option<string> option, int least, int most)
    {
        if (parsed.GetValue(option) is not { } text)
        {
            return null;
        }

        if (!int.TryParse(text, out int value) || value < least || value > most)
        {
            throw new UsageException(
                $"{option.Name}: Expected a whole number from {least} to {most}, but found {Quote(text)}."
            );
        }

        return value;
    }

    private ServerOptions ReadOptions(ParseResult parsed)
    {
        const int MostMegabytes = Source.MaxBytes / ServerOptions.BytesPerMegabyte;
        return new ServerOptions
        {
            Address = ReadAddress(parsed),
            Port = ReadWhole(parsed, _port, UsualPorts.AnyFree, IPEndPoint.MaxPort) ?? UsualPorts.First,
            AllowedHosts = parsed.GetValue(_allowHost) ?? [],
            MaxBodyMegabytes = ReadWhole(parsed, _maxBody, 1, MostMegabytes) ?? Defaults.MaxBodyMegabytes,
            MaxSeconds = ReadWhole(parsed, _maxSeconds, 1, SecondsPerDay) ?? Defaults.MaxSeconds,
            MaxSolves = ReadWhole(parsed, _maxSolves, 1, MostSolves) ?? Defaults.MaxSolves,
        };
    }

    private IPAddress ReadAddress(ParseResult parsed)
    {
        string? host = parsed.GetValue(_host);
        if (host is null or "localhost")
        {
            return Defaults.Address;
        }

        if (!IPAddress.TryParse(host, out IPAddress? address))
        {
            throw new UsageException($"--host: Expected an IP address such as 0.0.0.0, but found {Quote(host)}.");
        }

        return address;
    }

    private Server Start(ServerOptions options, ParseResult parsed)
    {
        Server? server = parsed.GetValue(_port) is null
            ? UsualPorts.TryStart(options, _terminal.Tell)
            : Server.TryStart(options, _terminal.Tell);
        return server
            ?? throw new UsageException(
                $"Cannot listen on port {options.Port} of {options.Address}: it is in use, or not open to this user. "
                    + "Choose another with --port."
            );
    }
}
