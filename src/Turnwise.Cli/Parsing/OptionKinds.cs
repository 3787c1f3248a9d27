using System.CommandLine;
using System.CommandLine.Parsing;

namespace Turnwise.Cli.Parsing;

/// <summary>
/// The three kinds of option. Values stay text, since the settings are checked in one place for the command line, the
/// JSON problem and the page.
/// </summary>
internal static class OptionKinds
{
    /// <summary>With no value at all, so that the word after it may be a file called true.</summary>
    public static Option<bool> Flag(string name, string help) =>
        new(name)
        {
            Description = help,
            Arity = ArgumentArity.Zero,
            Validators = { RefuseRepetition },
        };

    public static Option<string> Single(string name, string placeholder, string help) =>
        new(name) { HelpName = placeholder, Description = help };

    public static Option<string[]> Repeatable(string name, string placeholder, string help) =>
        new(name)
        {
            HelpName = placeholder,
            Description = help,
            Arity = ArgumentArity.OneOrMore,
        };

    public static bool TakesValue(this Option option) => option.Arity.MaximumNumberOfValues > 0;

    public static bool IsRepeatable(this Option option) => option.Arity.MaximumNumberOfValues > 1;

    public static Option? FindOption(this Command command, string name) =>
        command.Options.FirstOrDefault(option => option.Name == name || option.Aliases.Contains(name));

    // The library refuses a second value by itself, but not a second flag.
    private static void RefuseRepetition(OptionResult flag)
    {
        if (flag.IdentifierTokenCount > 1)
        {
            flag.AddError($"{flag.Option.Name} is repeated.");
        }
    }
}
