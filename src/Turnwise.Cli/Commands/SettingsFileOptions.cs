using System.CommandLine;
using Turnwise.Cli.Parsing;
using Turnwise.Formats;
using Turnwise.Formats.Output;
using Turnwise.Planning.Output;
using Turnwise.Planning.Reading;
using Turnwise.Planning.UseCases;
using static Turnwise.Formats.Output.DisplayText;

namespace Turnwise.Cli.Commands;

/// <summary>The options that carry a shop's settings from one day to the next.</summary>
internal sealed class SettingsFileOptions
{
    private const string Extension = ".json";

    private readonly Option<string> _read = OptionKinds.Single(
        "--settings",
        "FILE",
        "Take settings from a JSON problem without jobs. Options win over it."
    );

    private readonly Option<string> _save = OptionKinds.Single(
        "--save-settings",
        "FILE",
        "Save the settings to a .json file, without those that are true of today only. It may be the one just read."
    );

    public IEnumerable<Option> All => [_read, _save];

    /// <summary>Gives the lines that tell the user what was saved.</summary>
    public static IReadOnlyList<string> Save(Request request, OutputFile target)
    {
        var file = new SettingsFile(request, Path.GetDirectoryName(Path.GetFullPath(target.Name)) ?? ".");
        target.Write(file.Write);
        return [$"Wrote {target.Name}.", .. file.Notices(Wording.Default)];
    }

    public SavedSettings? Read(ParseResult parsed, Func<string, Source> open) =>
        parsed.GetValue(_read) is { } path ? SavedSettings.Read(open(path)) : null;

    public string[] InputPaths(ParseResult parsed) => parsed.GetValue(_read) is { } path ? [path] : [];

    /// <summary>
    /// The file to save to, if any. It may be the one that was read, unless that has jobs, which would be lost.
    /// </summary>
    public OutputFile? Target(ParseResult parsed, SavedSettings? saved, IEnumerable<string> inputs, string[] outputs)
    {
        if (parsed.GetValue(_save) is not { } path)
        {
            return null;
        }

        if (!path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase))
        {
            throw new UsageException(
                $"{_save.Name}: Expected a name that ends in {Extension}, but found {Quote(path)}."
            );
        }

        if (Array.Exists(outputs, output => Path.GetRelativePath(output, path) == "."))
        {
            throw new UsageException($"{_save.Name}: The result is to be written to {path} too. Choose another name.");
        }

        return new OutputFile(path, saved is { HasJobs: true } ? inputs.Concat(InputPaths(parsed)) : inputs);
    }
}
