using System.CommandLine;
using System.CommandLine.Help;
using Turnwise.Files;

namespace Turnwise.Cli;

/// <summary>The exit statuses, which scripts rely on.</summary>
internal static class Exit
{
    public const int Done = 0, NoSchedule = 1, BadInput = 2, OutOfTime = 3, Fault = 70;
}

/// <summary>The <c>turnwise</c> command: picks the subcommand, and turns every failure into a message and an exit status.</summary>
internal static class Tool
{
    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            var root = new Command("turnwise", "Plans one machine that several parties share, and proves the plan best.")
            {
                new HelpOption { Recursive = true },
                new VersionOption(),
                new PlanCommand(Work.Solve, "solve", "Find the best schedule for the joint objective."),
                new PlanCommand(Work.Front, "front", "List every trade-off at which no agent can gain unless another loses."),
                new PlanCommand(Work.Check, "check", "Score an order of the jobs, and say what beats it."),
            };

            // An argument that starts with @ is a name here, not a file of further arguments.
            ParseResult parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
            return parsed.Action is HelpAction ? Help.Show(parsed.CommandResult.Command, terminal)
                : parsed.Errors.Count > 0 || parsed.UnmatchedTokens.Count > 0 ? throw Usage(parsed)
                : parsed.CommandResult.Command is Subcommand command ? command.Run(parsed, terminal)
                : Help.ShowVersion(terminal);
        }
        catch (InputException fault)
        {
            terminal.Tell($"turnwise: {fault.Message}");
            return Exit.BadInput;
        }
        catch (Exception fault) when (fault is OutOfMemoryException or IOException)
        {
            terminal.Tell(fault is IOException ? $"turnwise: cannot write the result: {fault.Message}." : "turnwise: there is not enough memory for this list. Use fewer rows, or a computer with more.");
            return Exit.BadInput;
        }
        catch (Exception fault)
        {
            terminal.Tell($"turnwise: a fault in Turnwise itself stopped the work. Please report it with the input. ({fault.GetType().Name}: {fault.Message})");
            return Exit.Fault;
        }
    }

    private static InputException Usage(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        string[] known = command is Subcommand ? [.. command.Options.Select(option => option.Name)] : [.. command.Subcommands.Select(other => other.Name)];
        string? unknown = command is not Subcommand ? parsed.Tokens.Select(token => token.Value).FirstOrDefault()
            : parsed.CommandResult.Tokens.Select(token => token.Value).Concat(parsed.UnmatchedTokens).FirstOrDefault(token => token.Length > 1 && token[0] == '-')?.Split('=')[0];
        string complaint = unknown is not null
            ? $"There is no {(command is Subcommand ? $"option {Wording.Quote(unknown)} for {command.Name}" : $"command {Wording.Quote(unknown)}")}."
                + (Wording.Nearest(unknown, known) is { } nearest ? $" Did you mean {nearest}?" : "")
            : parsed.UnmatchedTokens is [var extra, ..] ? $"Did not expect {Wording.Quote(extra)}. A value with spaces in it needs quotes."
            : parsed.Errors[0].Message;
        return new($"{complaint}\nSee turnwise {(command is Subcommand ? $"{command.Name} " : "")}--help.");
    }
}

/// <summary>A command that does work, and has examples in its help.</summary>
internal abstract class Subcommand(string name, string description) : Command(name, description)
{
    public abstract string[] Examples { get; }

    public abstract int Run(ParseResult parsed, Terminal terminal);
}
