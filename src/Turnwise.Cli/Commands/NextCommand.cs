using System.CommandLine;
using System.CommandLine.Parsing;
using Turnwise.Cli.Parsing;
using Turnwise.Formats;
using Turnwise.Planning.Views;

namespace Turnwise.Cli.Commands;

/// <summary>Ends a refusal with the user's own command, and the options that it lacked.</summary>
internal static class NextCommand
{
    public static string Describe(InputException refusal, NextStepView step, ParseResult parsed)
    {
        string command = string.Join(' ', Words(step, parsed).Select(ShellText.Quote));
        return $"{Wording.Default.Describe(refusal)}\n{step.Guesses}\nThen run:\n  turnwise {command}";
    }

    private static List<string> Words(NextStepView step, ParseResult parsed)
    {
        List<string> words = [];
        Token? previous = null;
        foreach (Token token in parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash))
        {
            Add(token.Value, isValue: previous is { Type: TokenType.Option } && token.Type == TokenType.Argument);
            previous = token;
        }

        foreach (SettingReference offer in step.Choices)
        {
            words.Add(offer.Option);
            Add(offer.Text ?? "", isValue: true);
        }

        words.AddRange(
            parsed.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash).Select(token => token.Value)
        );
        return words;

        void Add(string word, bool isValue)
        {
            if (isValue && OptionWord.LooksLikeLongOption(word))
            {
                words[^1] += $"={word}";
            }
            else
            {
                words.Add(word);
            }
        }
    }
}
