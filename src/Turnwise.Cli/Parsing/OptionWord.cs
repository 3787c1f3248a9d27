namespace Turnwise.Cli.Parsing;

/// <summary>One word of the form <c>--name</c> or <c>--name=value</c>.</summary>
internal sealed record OptionWord(string Name, string? Value)
{
    public const string EndOfOptions = "--";

    /// <summary>A lone dash is not one: it names standard input.</summary>
    public static bool LooksLikeOption(string word) => word is ['-', _, ..];

    /// <summary>Such a word is never the value of the option before it, although <c>-5</c> or <c>-x</c> is.</summary>
    public static bool LooksLikeLongOption(string word) => word is ['-', '-', >= 'a' and <= 'z', ..];

    public static OptionWord Split(string word)
    {
        string[] parts = word.Split('=', 2);
        return new OptionWord(parts[0], parts.ElementAtOrDefault(1));
    }
}
