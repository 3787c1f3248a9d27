using System.CommandLine;
using System.CommandLine.Completions;
using System.CommandLine.Parsing;

namespace Turnwise.Cli.Parsing;

/// <summary>
/// Answers <c>turnwise [suggest:POSITION] "LINE"</c>, which a shell calls to complete a word. The library's own answer
/// offers nothing more once a repeatable option has been given, and offers options where a file is wanted.
/// </summary>
internal static class Completions
{
    /// <summary>With none, shells fall back on the names of files.</summary>
    public static IEnumerable<string> For(ParseResult request, SuggestDirective directive)
    {
        string line = TextBeforeCursor(request, directive);
        List<string> words = [.. CommandLineParser.SplitCommandLine(line)];
        string partial = "";
        if (words.Count > 0 && !line.EndsWith(' '))
        {
            partial = words[^1];
            words.RemoveAt(words.Count - 1);
        }

        ParseResult finished = request.RootCommandResult.Command.Parse(words, ToolParser.Configuration);
        return Candidates(finished, partial)
            .Select(candidate => candidate.Label)
            .Where(label => label.StartsWith(partial, StringComparison.Ordinal));
    }

    private static string TextBeforeCursor(ParseResult request, SuggestDirective directive)
    {
        string line = request.Tokens.LastOrDefault(token => token.Type == TokenType.Argument)?.Value ?? "";
        string? position = request.GetResult(directive)?.Values.SingleOrDefault();
        if (!ushort.TryParse(position, out ushort cursor))
        {
            return line;
        }

        // Some shells trim the spaces between the last word and the cursor.
        return line.PadRight(cursor)[..cursor];
    }

    private static IEnumerable<CompletionItem> Candidates(ParseResult finished, string partial)
    {
        Command command = finished.CommandResult.Command;
        Option? option = finished.Tokens is [.., { Type: TokenType.Option } last]
            ? command.FindOption(last.Value)
            : null;
        if (option is not null && option.TakesValue())
        {
            return option.GetCompletions(CompletionContext.Empty);
        }

        bool wantsFile = command.Arguments.Count > 0 && !partial.StartsWith('-');
        return wantsFile ? [] : command.GetCompletions(CompletionContext.Empty);
    }
}
