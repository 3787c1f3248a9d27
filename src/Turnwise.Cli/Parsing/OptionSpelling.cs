using System.CommandLine;

namespace Turnwise.Cli.Parsing;

/// <summary>
/// Respells the words that System.CommandLine, which has no setting for them, would read otherwise than getopt does.
/// It drops the empty value of <c>--sheet=</c>, splits the value in <c>--first -o=1</c>, takes <c>--</c> for the end
/// of the options even as a value, and reads <c>--schedules=x</c> as a flag and a file.
/// </summary>
internal static class OptionSpelling
{
    public static List<string> Normalize(Command command, IEnumerable<string> words)
    {
        List<string> normalized = [];
        var rest = new Queue<string>(words);
        while (rest.TryPeek(out string? word) && word != OptionWord.EndOfOptions)
        {
            rest.Dequeue();
            OptionWord typed = OptionWord.Split(word);
            if (command.FindOption(typed.Name) is { } option)
            {
                normalized.AddRange(Spell(command, option, typed.Value ?? TakeValue(command, option, rest)));
            }
            else if (OptionWord.LooksLikeOption(word))
            {
                // The library would take an unknown option for the file, and --unit:hours for --unit hours.
                throw UsageErrors.UnknownOption(command, word);
            }
            else
            {
                normalized.Add(word);
            }
        }

        normalized.AddRange(rest);
        return normalized;
    }

    private static string? TakeValue(Command command, Option option, Queue<string> rest)
    {
        if (!option.TakesValue())
        {
            return null;
        }

        if (!rest.TryDequeue(out string? value) || OptionWord.LooksLikeLongOption(value))
        {
            throw UsageErrors.MissingValue(command, option);
        }

        return value;
    }

    private static string[] Spell(Command command, Option option, string? value)
    {
        if (value is not null && !option.TakesValue())
        {
            throw UsageErrors.FlagWithValue(command, option);
        }

        return value switch
        {
            null => [option.Name],
            "" => [option.Name, ""],
            _ => [$"{option.Name}={value}"],
        };
    }
}
