using Turnwise.Formats;
using Turnwise.Messages;

namespace Turnwise.Cli;

/// <summary>An option of a command.</summary>
/// <param name="Name">With its dashes.</param>
/// <param name="Placeholder">Its value in the help. Empty for a flag.</param>
/// <param name="Help">What it means.</param>
/// <param name="Repeatable">Whether it may be given more than once.</param>
/// <param name="Alias">A short name.</param>
internal sealed record Option(
    string Name,
    string Placeholder,
    string Help,
    bool Repeatable = false,
    string? Alias = null
);

/// <summary>A command line, sorted into options and at most one operand.</summary>
internal sealed class Arguments
{
    private readonly Dictionary<string, List<string>> _values = [];

    // Not System.CommandLine: loading that takes a tenth of a small run, and the grammar is this short.
    public Arguments(Command command, string[] args)
    {
        bool optionsEnded = false;
        for (int i = 0; i < args.Length; i++)
        {
            string arg = args[i];
            if (!optionsEnded && arg == "--")
            {
                optionsEnded = true;
            }
            else if (optionsEnded || arg is not ['-', _, ..])
            {
                Operand =
                    Operand is null && command.Operand is not null
                        ? arg
                        : throw Refuse($"Did not expect {Phrases.Quote(arg)}. A value with spaces in it needs quotes.");
            }
            else
            {
                string[] parts = arg.Split('=', 2);
                Option option = command.Options.Find(known => known.Name == parts[0] || known.Alias == parts[0])
                    ?? throw Refuse(
                        $"There is no option {Phrases.Quote(parts[0])} for {command.Name}.{(Phrases.Nearest(parts[0], command.Options.ConvertAll(known => known.Name)) is { } nearest ? $" Did you mean {nearest}?" : "")}"
                    );
                string value =
                    option.Placeholder == ""
                        ? (parts.Length == 1 ? "true" : throw Refuse($"{option.Name} takes no value."))
                    : parts.Length == 2 ? parts[1]
                    : ++i < args.Length && args[i] is not ['-', '-', >= 'a' and <= 'z', ..] ? args[i]
                    : throw Refuse($"{option.Name} needs a value: {option.Name} {option.Placeholder}");
                if (!_values.TryAdd(option.Name, [value]))
                {
                    _values[option.Name]
                        .Add(option.Repeatable ? value : throw Refuse($"{option.Name} is given more than once."));
                }
            }
        }

        InputException Refuse(string complaint) => new($"{complaint}\nSee turnwise {command.Name} --help.");
    }

    public string? Operand { get; }

    public List<string> All(string option) => _values.TryGetValue(option, out List<string>? values) ? values : [];

    public string? One(string option) => All(option) is [var value] ? value : null;
}

/// <summary>One of the tool's commands.</summary>
internal abstract class Command(string name, string description)
{
    public string Name => name;

    public string Description => description;

    /// <summary>What its one operand is, if it takes one.</summary>
    public virtual string? Operand => null;

    public abstract List<Option> Options { get; }

    public abstract string[] Examples { get; }

    public abstract int Run(Arguments arguments, Terminal terminal);
}
