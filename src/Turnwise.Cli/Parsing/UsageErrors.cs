using System.CommandLine;
using static Turnwise.Formats.Output.DisplayText;

namespace Turnwise.Cli.Parsing;

/// <summary>What can be wrong with the form of a command line.</summary>
internal static class UsageErrors
{
    public static UsageException UnknownCommand(Command root, string typed)
    {
        string[] names = [.. root.Subcommands.Select(command => command.Name)];
        return new UsageException($"There is no command {Quote(typed)}.{Suggest(typed, names)}\nSee turnwise --help.");
    }

    public static UsageException UnknownOption(Command command, string word)
    {
        string typed = OptionWord.Split(word).Name;
        string? nearest = Nearest(typed, command.Options.Select(option => option.Name));
        string suggestion = nearest is null ? "" : $" Did you mean {nearest}?";
        return InCommand(command, $"There is no option {Quote(typed)} for {command.Name}.{suggestion}");
    }

    public static UsageException UnexpectedWord(Command command, string word) =>
        InCommand(command, $"Did not expect {Quote(word)}. A value with spaces in it needs quotes.");

    public static UsageException MissingValue(Command command, Option option) =>
        InCommand(command, $"{option.Name} needs a value: {option.Name} {option.HelpName}");

    public static UsageException FlagWithValue(Command command, Option option) =>
        InCommand(command, $"{option.Name} takes no value.");

    public static UsageException RepeatedOption(Command command, Option option) =>
        InCommand(command, $"{option.Name} is given more than once.");

    public static UsageException InCommand(Command command, string complaint) =>
        new($"{complaint}\nSee turnwise {command.Name} --help.");
}
