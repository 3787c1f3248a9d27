using System.CommandLine;
using Turnwise.Cli.Commands;
using Turnwise.Cli.Parsing;
using Turnwise.Cli.Terminals;
using Turnwise.Formats;

namespace Turnwise.Cli;

/// <summary>The <c>turnwise</c> command: runs a subcommand, and gives every failure a message and a status.</summary>
internal static class Tool
{
    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            ParseResult parsed = ToolParser.Parse(CommandTree.Build(terminal), args);

            // Failures are reported below, and signals keep their usual effect of ending the process at once.
            var invocation = new InvocationConfiguration
            {
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            };
            return parsed.Invoke(invocation);
        }
        catch (Exception fault)
        {
            string? reason = DescribeRefusal(fault);
            terminal.Tell($"turnwise: {reason ?? DescribeOwnFault(fault)}");
            return reason is null ? ExitStatus.Fault : ExitStatus.BadInput;
        }
    }

    /// <summary>Null where the fault is not the input's or the computer's, but Turnwise's own.</summary>
    private static string? DescribeRefusal(Exception fault) =>
        fault switch
        {
            InputException input => Wording.Default.Describe(input),
            UsageException => fault.Message,
            IOException => $"cannot write the result: {fault.Message}.",
            OutOfMemoryException =>
                "there is not enough memory for this list. Use fewer rows, or a computer with more.",
            _ => null,
        };

    private static string DescribeOwnFault(Exception fault) =>
        "a fault in Turnwise itself stopped the work. Please report it with the input. "
        + $"({fault.GetType().Name}: {fault.Message})";
}
