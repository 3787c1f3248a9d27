using System.CommandLine;
using System.CommandLine.Parsing;

namespace Turnwise.Cli.Parsing;

/// <summary>Parses a command line with System.CommandLine, and words the first error that it has.</summary>
internal static class ToolParser
{
    public const string HelpOption = "--help";
    public const string VersionOption = "--version";

    // A value may begin with @ or with a dash, and is plain text all the same.
    public static ParserConfiguration Configuration =>
        new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false };

    /// <exception cref="UsageException">The command line is malformed.</exception>
    public static ParseResult Parse(RootCommand root, string[] args)
    {
        ParseResult parsed = root.Parse(Normalize(root, args), Configuration);
        if (parsed.Errors.Count > 0)
        {
            throw FirstError(parsed);
        }

        return parsed;
    }

    private static List<string> Normalize(RootCommand root, string[] args) =>
        args switch
        {
            [] or ["help"] => [HelpOption],
            [var only] when AsksForHelp(only) => [HelpOption],
            [VersionOption] => [VersionOption],
            [var directive, .. var line] when IsSuggestDirective(directive) =>
            [
                directive,
                OptionWord.EndOfOptions,
                .. line,
            ],
            ["help" or HelpOption, var name] => [RequireCommand(root, name).Name, HelpOption],

            // Wherever it stands, and whatever else is wrong.
            _ when args.Any(AsksForHelp) => [RequireCommand(root, args[0]).Name, HelpOption],
            _ => [args[0], .. OptionSpelling.Normalize(RequireCommand(root, args[0]), args.Skip(1))],
        };

    private static bool AsksForHelp(string word) => word is HelpOption or "-h" or "-?";

    private static bool IsSuggestDirective(string word) =>
        word == "[suggest]" || (word.StartsWith("[suggest:", StringComparison.Ordinal) && word.EndsWith(']'));

    private static Command RequireCommand(RootCommand root, string name) =>
        root.Subcommands.FirstOrDefault(command => command.Name == name)
        ?? throw UsageErrors.UnknownCommand(root, name);

    private static UsageException FirstError(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        if (parsed.UnmatchedTokens is [var surplus, ..])
        {
            return UsageErrors.UnexpectedWord(command, surplus);
        }

        ParseError error = parsed.Errors[0];
        return error.SymbolResult is OptionResult { IdentifierTokenCount: > 1 } repeated
            ? UsageErrors.RepeatedOption(command, repeated.Option)
            : UsageErrors.InCommand(command, error.Message);
    }
}
