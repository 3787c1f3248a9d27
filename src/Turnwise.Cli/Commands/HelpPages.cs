using System.CommandLine;
using Turnwise.Cli.Parsing;
using Turnwise.Cli.Terminals;

namespace Turnwise.Cli.Commands;

/// <summary>The help pages. Unlike those of System.CommandLine, they have examples and the exit statuses.</summary>
internal static class HelpPages
{
    private const int OptionColumnWidth = 30;

    public static void Write(Command command, ConsoleWriter writer)
    {
        writer.Paragraph(command.Description ?? "");
        if (command is ToolCommand subcommand)
        {
            WriteUsage(subcommand, writer);
            WriteExamples(subcommand.Examples, writer);
            WriteOptions(subcommand, writer);
        }
        else
        {
            WriteOverview([.. command.Subcommands.OfType<ToolCommand>()], writer);
        }

        if (command is PlanCommand or RootCommand)
        {
            WriteExitStatuses(writer);
        }
    }

    private static void WriteExitStatuses(ConsoleWriter writer)
    {
        writer.Heading("Exit status");
        writer.Paragraph(
            "0 done; 1 no schedule exists, the checked order breaks a rule, or the chosen offer cannot be made; "
                + "2 bad input or usage; 3 time ran out with no schedule.",
            lead: "  "
        );
    }

    private static void WriteOverview(ToolCommand[] commands, ConsoleWriter writer)
    {
        writer.Heading("Commands");
        foreach (ToolCommand command in commands)
        {
            writer.Paragraph(command.Description ?? "", lead: $"  {command.Name, -9}");
        }

        WriteExamples([.. commands.Select(command => command.Examples[0]), "solve --help", "--version"], writer);
    }

    private static void WriteUsage(ToolCommand command, ConsoleWriter writer)
    {
        writer.Heading("Usage");
        writer.Line($"  turnwise {command.Name} {command.Usage}");
        foreach (Argument operand in command.Arguments)
        {
            writer.Paragraph(operand.Description ?? "", lead: $"  {operand.Name} is ");
        }
    }

    private static void WriteExamples(IEnumerable<string> examples, ConsoleWriter writer)
    {
        writer.Heading("Examples");
        writer.Lines(examples.Select(example => $"  turnwise {example}"));
    }

    private static void WriteOptions(ToolCommand command, ConsoleWriter writer)
    {
        if (command.Options.Count == 0)
        {
            return;
        }

        writer.Heading("Options");
        foreach (Option option in command.Options)
        {
            string usage = $"  {string.Join(", ", [.. option.Aliases, option.Name])} {option.HelpName}";
            if (usage.Length >= OptionColumnWidth)
            {
                writer.Line(usage);
                usage = "";
            }

            string repeatable = option.IsRepeatable() ? " Repeatable." : "";
            writer.Paragraph(option.Description + repeatable, lead: usage.PadRight(OptionColumnWidth));
        }
    }
}
