namespace Turnwise.Benchmarks;

/// <summary>The command line.</summary>
internal sealed record Arguments
{
    public const string Usage = "Usage: [--orlib FOLDER] [--sets FOLDER] [--only SECTION...] [--write] [--quick]";

    public string? OrLibraryFolder { get; private init; }

    public string? SetsFolder { get; private init; }

    /// <summary>The names of the sections to run. Empty for all.</summary>
    public IReadOnlyList<string> Only { get; private init; } = [];

    public Effort Effort { get; private init; } = new(IsQuick: false);

    public bool WritesFigures => !Effort.IsQuick && (AsksToWrite || Only.Count == 0);

    private bool AsksToWrite { get; init; }

    /// <exception cref="ArgumentException">The words make no sense.</exception>
    public static Arguments Parse(string[] words)
    {
        var arguments = new Arguments();
        int next = 0;
        while (next < words.Length)
        {
            string[] values = [.. words.Skip(next + 1).TakeWhile(word => !word.StartsWith('-'))];
            arguments = arguments.With(words[next], values);
            next += 1 + values.Length;
        }

        if (arguments is { AsksToWrite: true, Effort.IsQuick: true })
        {
            throw new ArgumentException("A quick run has no figures worth writing.");
        }

        return arguments;
    }

    private static string ExistingFolder(string path) =>
        Directory.Exists(path) ? path : throw new ArgumentException($"There is no folder {path}.");

    private Arguments With(string option, string[] values) =>
        (option, values) switch
        {
            ("--orlib", [string folder]) => this with { OrLibraryFolder = ExistingFolder(folder) },
            ("--sets", [string folder]) => this with { SetsFolder = ExistingFolder(folder) },
            ("--only", [_, ..]) => this with { Only = [.. Only, .. values.SelectMany(names => names.Split(','))] },
            ("--write", []) => this with { AsksToWrite = true },
            ("--quick", []) => this with { Effort = new Effort(IsQuick: true) },
            _ => throw new ArgumentException($"Cannot read \"{string.Join(' ', [option, .. values])}\"."),
        };
}
