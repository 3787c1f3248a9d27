using System.CommandLine;
using Turnwise.Cli.Desktop;
using Turnwise.Cli.Parsing;
using Turnwise.Cli.Terminals;
using Turnwise.Formats;
using Turnwise.Web;
using Turnwise.Web.Hosting;

namespace Turnwise.Cli.Commands;

/// <summary><c>open</c>: the page in the browser, for a planner. It is what a double click runs.</summary>
internal sealed class OpenCommand : ToolCommand
{
    public const string CommandName = "open";

    private readonly Argument<string[]> _lists = new("JOBS")
    {
        Description = "a CSV, Excel or JSON file for the page to show. It may be left out.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Terminal _terminal;

    public OpenCommand(Terminal terminal)
        : base(CommandName, "Open the page in the browser, as a double click does.", ["open orders.xlsx", "open"])
    {
        _terminal = terminal;
        Add(_lists);
    }

    public override string Usage => $"[{_lists.Name}]";

    protected override int Run(ParseResult parsed)
    {
        string folder = UserFolder();
        var droppedLists = new DroppedLists(Path.Combine(folder, "dropped"));
        string? ticket = null;
        if (OnlyList(parsed) is { } list)
        {
            ticket = droppedLists.Offer(list)
                ?? throw new UsageException($"Cannot write in {folder}. Open the page alone, and drop the list on it.");
        }

        using var instance = new PageInstance(folder);
        if (instance.FindOrClaim() is { } running)
        {
            Uri page = DroppedLists.PageWith(running, ticket);
            _terminal.Print($"Turnwise is already running, at {page}\n");
            WebBrowser.Open(page);
            return ExitStatus.Done;
        }

        var options = new ServerOptions { Port = UsualPorts.First, DroppedLists = droppedLists };
        using Server server = UsualPorts.TryStart(options, _terminal.Tell)
            ?? throw new UsageException("Cannot start the page: this computer lets it listen on no port.");
        instance.Announce(server.Address);
        Welcome(DroppedLists.PageWith(server.Address, ticket));
        server.WaitForShutdown();
        return ExitStatus.Done;
    }

    private static string UserFolder()
    {
        string applicationData = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        return Path.Combine(applicationData, "Turnwise");
    }

    private string? OnlyList(ParseResult parsed)
    {
        string[] lists = parsed.GetValue(_lists) ?? [];
        if (lists.Length > 1)
        {
            throw new UsageException($"The page opens one list at a time, but {lists.Length} were given.");
        }

        if (lists is not [var list])
        {
            return null;
        }

        Source.RequireFile(list);
        return list;
    }

    private void Welcome(Uri page)
    {
        _terminal.SetTitle("Turnwise");
        var writer = new ConsoleWriter(_terminal);
        writer.Line("Turnwise is running.");
        writer.Line();
        writer.Line("Its page opens in your browser. If it does not, go to");
        writer.Line($"  {page}");
        writer.Line();
        writer.Line("Keep this window open while you plan. Close it to stop Turnwise.");
        writer.Line("Your lists stay on this computer.");
        writer.Flush();
        WebBrowser.Open(page);
    }
}
