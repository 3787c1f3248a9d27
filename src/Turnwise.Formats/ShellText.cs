namespace Turnwise.Formats;

/// <summary>Writes words so that a shell hands them on unchanged.</summary>
internal static class ShellText
{
    private const string PlainSigns = "-_=./:+";
    private const string ActiveInDoubleQuotes = "\"$`!";

    /// <summary>The word in quotes, if it needs any.</summary>
    public static string Quote(string word)
    {
        bool isPlain =
            word != "" && word.All(character => char.IsLetterOrDigit(character) || PlainSigns.Contains(character));
        return isPlain ? word : InQuotes(word);
    }

    /// <summary>Double quotes are preferred, since every shell knows them.</summary>
    public static string InQuotes(string word)
    {
        bool hasActiveBackslash = word.EndsWith('\\') || word.Contains(@"\\", StringComparison.Ordinal);
        if (!hasActiveBackslash && !word.AsSpan().ContainsAny(ActiveInDoubleQuotes))
        {
            return $"\"{word}\"";
        }

        string quote = OperatingSystem.IsWindows() ? "''" : @"'\''";
        return $"'{word.Replace("'", quote, StringComparison.Ordinal)}'";
    }
}
