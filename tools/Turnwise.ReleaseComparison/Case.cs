namespace Turnwise.ReleaseComparison;

/// <summary>One command that both builds run, in a folder of its own.</summary>
/// <param name="Group">Its row in the table.</param>
/// <param name="Name">The name of its folder, which stays the same from run to run.</param>
/// <param name="Arguments">What follows the program's name.</param>
internal sealed record Case(string Group, string Name, IReadOnlyList<string> Arguments)
{
    public string Program { get; init; } = "Turnwise.Cli.dll";

    /// <summary>The contents of the folder's files, by name.</summary>
    public IReadOnlyDictionary<string, byte[]> Files { get; init; } = new Dictionary<string, byte[]>();

    /// <summary>The name of the file that is piped in, if any is.</summary>
    public string? StandardInput { get; init; }

    /// <summary>
    /// Whether the search is free to return any of several equally good schedules, as it is in a hard problem. Only
    /// the proven values are compared then.
    /// </summary>
    public bool AllowsAnyOptimum { get; init; }

    /// <summary>The command as it would be typed in the case's folder.</summary>
    public string CommandLine(string buildFolder)
    {
        IEnumerable<string> words = Arguments.Prepend(Path.Combine(buildFolder, Program)).Select(QuoteForShell);
        string command = $"dotnet {string.Join(' ', words)}";
        return StandardInput is null ? command : $"{command} < {StandardInput}";
    }

    private static string QuoteForShell(string word)
    {
        bool isPlain =
            word.Length > 0 && word.All(letter => char.IsLetterOrDigit(letter) || "-_./=:,".Contains(letter));
        return isPlain ? word : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
    }
}
