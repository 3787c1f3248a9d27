using System.CommandLine;
using Turnwise.Cli.Text;

namespace Turnwise.Cli;

/// <summary>The help pages, with examples and the exit statuses.</summary>
internal static class Help
{
    private const int NameWidth = 30;

    public static int Show(Command command, Terminal terminal)
    {
        var page = new Page(terminal);
        page.Prose(command.Description ?? "");
        page.Heading("Usage");
        page.Line(command is Subcommand ? $"  turnwise {command.Name}{string.Concat(command.Arguments.Select(argument => $" {argument.Name}"))} [options]" : "  turnwise COMMAND [options]");
        page.Line();
        foreach (Symbol symbol in command.Subcommands.Concat<Symbol>(command.Arguments))
        {
            page.Prose(symbol.Description ?? "", $"  {symbol.Name,-7}");
        }

        page.Heading("Examples");
        foreach (string example in command is Subcommand own ? own.Examples : command.Subcommands.OfType<Subcommand>().Select(other => other.Examples[0]).Append("solve --help"))
        {
            page.Line($"  turnwise {example}");
        }

        page.Heading("Options");
        foreach (Option option in command.Options)
        {
            string name = $"  {(option.Aliases.Contains("-o") ? "-o, " : "")}{option.Name} {option.HelpName}";
            if (name.Length >= NameWidth)
            {
                page.Line(name);
            }

            page.Prose(option.Description ?? "", (name.Length < NameWidth ? name : "").PadRight(NameWidth));
        }

        page.Heading("Exit status");
        page.Prose("0 done; 1 no schedule exists, or the checked order breaks a rule; 2 bad input or usage; 3 time ran out with no schedule.", "  ");
        page.Flush();
        return Exit.Done;
    }

    public static int ShowVersion(Terminal terminal)
    {
        var page = new Page(terminal);
        page.Line(typeof(Help).Assembly.GetName().Version?.ToString(3) ?? "");
        page.Flush();
        return Exit.Done;
    }
}
