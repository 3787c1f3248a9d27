using System.CommandLine;
using System.CommandLine.Completions;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Turnwise.Cli.Parsing;
using Turnwise.Cli.Terminals;

namespace Turnwise.Cli.Commands;

/// <summary>The tool's commands, with its help, its version and its shell completion.</summary>
internal static class CommandTree
{
    public static RootCommand Build(Terminal terminal)
    {
        var root = new RootCommand("Turnwise plans machines that several customers share, and proves the plan best.")
        {
            PlanCommand.Solve(terminal),
            PlanCommand.Front(terminal),
            PlanCommand.Check(terminal),
            PlanCommand.Promise(terminal),
            new OpenCommand(terminal),
            new ServeCommand(terminal),
        };

        // The library's own help option would also take /h, which may be a file.
        root.Options.Clear();
        root.Add(
            new HelpOption(ToolParser.HelpOption, "-h", "-?")
            {
                Action = new PrintAction(terminal, (parsed, writer) =>
                    HelpPages.Write(parsed.CommandResult.Command, writer)
                ),
            }
        );
        root.Add(new VersionOption { Action = new PrintAction(terminal, (_, writer) => writer.Line(Version())) });

        SuggestDirective suggest = root.Directives.OfType<SuggestDirective>().Single();
        suggest.Action = new PrintAction(terminal, (parsed, writer) => writer.Lines(Completions.For(parsed, suggest)));
        return root;
    }

    private static string Version() => typeof(CommandTree).Assembly.GetName().Version?.ToString(3) ?? "";

    /// <summary>Prints a text in place of running a command.</summary>
    private sealed class PrintAction(Terminal terminal, Action<ParseResult, ConsoleWriter> write)
        : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            var writer = new ConsoleWriter(terminal);
            write(parseResult, writer);
            writer.Flush();
            return ExitStatus.Done;
        }
    }
}
