using Turnwise.Cli.Text;

namespace Turnwise.Cli;

/// <summary>The help pages, with examples and the exit statuses.</summary>
internal static class Help
{
    private const int NameWidth = 30;

    public static int Show(Command[] commands, Terminal terminal)
    {
        var page = new Page(terminal);
        page.Prose("Turnwise plans one machine that several parties share, and proves the plan best.");
        page.Heading("Commands");
        Array.ForEach(commands, command => page.Prose(command.Description, $"  {command.Name, -7}"));
        Examples(page, [.. commands.Select(command => command.Examples[0]), "solve --help", "--version"]);
        return Finish(page);
    }

    public static int Show(Command command, Terminal terminal)
    {
        var page = new Page(terminal);
        page.Prose(command.Description);
        page.Heading("Usage");
        page.Line($"  turnwise {command.Name}{(command.Operand is null ? "" : " JOBS")} [options]");
        if (command.Operand is not null)
        {
            page.Prose(command.Operand, "  JOBS is ");
        }

        Examples(page, command.Examples);
        page.Heading("Options");
        foreach (Option option in command.Options)
        {
            string name = $"  {(option.Alias is null ? "" : $"{option.Alias}, ")}{option.Name} {option.Placeholder}";
            if (name.Length >= NameWidth)
            {
                page.Line(name);
            }

            page.Prose(
                option.Help + (option.Repeatable ? " Repeatable." : ""),
                (name.Length < NameWidth ? name : "").PadRight(NameWidth)
            );
        }

        return Finish(page);
    }

    public static int ShowVersion(Terminal terminal)
    {
        var page = new Page(terminal);
        page.Line(typeof(Help).Assembly.GetName().Version?.ToString(3) ?? "");
        page.Flush();
        return Exit.Done;
    }

    private static void Examples(Page page, string[] examples)
    {
        page.Heading("Examples");
        Array.ForEach(examples, example => page.Line($"  turnwise {example}"));
    }

    private static int Finish(Page page)
    {
        page.Heading("Exit status");
        page.Prose(
            "0 done; 1 no schedule exists, or the checked order breaks a rule; 2 bad input or usage; 3 time ran out with no schedule.",
            "  "
        );
        page.Flush();
        return Exit.Done;
    }
}
