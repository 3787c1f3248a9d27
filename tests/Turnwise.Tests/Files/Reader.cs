using System.Text;
using Turnwise.Cli.Commands;
using Turnwise.Formats;
using Turnwise.Planning.Output;
using Turnwise.Planning.Reading;
using Turnwise.Planning.UseCases;

namespace Turnwise.Tests.Files;

/// <summary>Reads files as the tool does, and stops before the search.</summary>
internal sealed class Reader
{
    private readonly Dictionary<string, byte[]> _files = [];

    public static Request Read(string list, string options = "") => new Reader().With("jobs", list).Read(options);

    public static string Notices(Request request) => string.Join('\n', request.Notices);

    public static string Saved(Request request)
    {
        var saved = new MemoryStream();
        ProblemFile.Write(request, saved);
        return Encoding.UTF8.GetString(saved.ToArray());
    }

    public Reader With(string name, string text) => With(name, Encoding.UTF8.GetBytes(text));

    public Reader With(string name, byte[] bytes)
    {
        _files[name] = bytes;
        return this;
    }

    /// <summary>Reads the file called jobs.</summary>
    public Request Read(string options)
    {
        var settings = new SettingOptions(UseCase.Check);
        var command = new System.CommandLine.Command("check");
        foreach (System.CommandLine.Option option in settings.All)
        {
            command.Add(option);
        }

        System.CommandLine.ParseResult parsed = command.Parse(Folder.Words(options));
        Assert.Empty(parsed.Errors);
        return new InputFiles("jobs", settings.Read(parsed), name => new Source(name, _files[name])).Read();
    }
}
