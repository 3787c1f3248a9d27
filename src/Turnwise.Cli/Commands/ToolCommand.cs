using System.CommandLine;

namespace Turnwise.Cli.Commands;

/// <summary>One of the tool's commands.</summary>
internal abstract class ToolCommand : Command
{
    protected ToolCommand(string name, string description, IReadOnlyList<string> examples)
        : base(name, description)
    {
        Examples = examples;
        SetAction(Run);
    }

    /// <summary>Command lines for the help, without the tool's own name.</summary>
    public IReadOnlyList<string> Examples { get; }

    /// <summary>What follows the command's name, for the help.</summary>
    public virtual string Usage => string.Join(' ', [.. Arguments.Select(operand => operand.Name), "[options]"]);

    /// <summary>Gives the exit status.</summary>
    protected abstract int Run(ParseResult parsed);
}
