using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Turnwise.Cli;
using Turnwise.Cli.Terminals;

namespace Turnwise.Tests.Support;

/// <summary>What one run of the tool gave.</summary>
internal sealed record Run(int Exit, string Output, string Error)
{
    public JsonNode Json => Exit == 2 ? throw new InvalidOperationException(Error) : JsonNode.Parse(Output);

    public string Ids => string.Join(" ", Json["schedule"].AsArray().Select(entry => entry["id"] ?? entry["type"]));

    public string Points =>
        string.Join(
            " ",
            Json["points"]
                .AsArray()
                .Select(point => $"({string.Join(", ", point["costs"].AsObject().Select(cost => cost.Value))})")
        );

    /// <summary>Bad input: status 2, nothing on standard output, and a message with each of these parts.</summary>
    public void Refuses(params string[] parts)
    {
        Assert.True(Exit == 2, $"Status {Exit}: {Error}{Output}");
        Assert.Equal("", Output);
        Assert.DoesNotContain("Exception", Error);
        Assert.All(parts, part => Assert.True(Error.Contains(part), $"No \"{part}\" in: {Error}"));
    }
}

/// <summary>A scratch folder to run the tool in. In a command, @name stands for a file in it.</summary>
internal sealed partial class Folder : IDisposable
{
    public static string Repository { get; } = FindRepository(new DirectoryInfo(AppContext.BaseDirectory));

    public static string ToolFile { get; } = Path.Combine(AppContext.BaseDirectory, "Turnwise.Cli.dll");

    public string Root { get; } = Directory.CreateTempSubdirectory("turnwise-tests-").FullName;

    public string[] Names => [.. Directory.GetFileSystemEntries(Root).Select(Path.GetFileName).Order()];

    public string this[string name] => Path.Combine(Root, name);

    public static string Example(string name) => Path.Combine(Repository, "examples", name);

    /// <summary>Splits at spaces, except within quotes.</summary>
    public static string[] Words(string command) =>
        [
            .. Word()
                .Matches(command)
                .Select(word => word.Value is ['"' or '\'', .. var quoted, _] ? quoted : word.Value),
        ];

    /// <summary>Runs the tool in this process, on a list given as standard input.</summary>
    public static Run Piped(string list, string command) => Piped(Encoding.UTF8.GetBytes(list), command);

    public static Run Piped(byte[] list, string command) => Call([.. Words(command), "-"], list);

    public static Run Call(string[] arguments, byte[] input = null, bool screen = false)
    {
        var output = new MemoryStream();
        var error = new MemoryStream();
        var terminal = new Terminal(() => new MemoryStream(input ?? []), output, error) { OutputIsScreen = screen };
        int exit = Tool.Run(arguments, terminal);
        return new(exit, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    public Folder With(string name, string text) => With(name, Encoding.UTF8.GetBytes(text));

    public Folder With(string name, byte[] bytes)
    {
        File.WriteAllBytes(this[name], bytes);
        return this;
    }

    public Run Run(string command)
    {
        Run run = Call([.. Words(command).Select(word => word is ['@', .. var name] ? this[name] : word)]);
        return run with { Error = run.Error.Replace(Root + Path.DirectorySeparatorChar, "") };
    }

    /// <summary>Starts a program of its own in this folder.</summary>
    public Process Start(
        string program,
        IEnumerable<string> arguments,
        params (string Name, string Value)[] environment
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        foreach ((string name, string value) in environment)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start);
    }

    public Run Spawn(string command, params (string Name, string Value)[] environment) =>
        Finish(Start("dotnet", [ToolFile, .. Words(command)], environment));

    public static Run Finish(Process process)
    {
        using (process)
        {
            Task<string> error = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return new(process.ExitCode, output, error.Result);
        }
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);

    private static string FindRepository(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "Turnwise.slnx")) ? folder.FullName : FindRepository(folder.Parent);

    [GeneratedRegex("\"[^\"]*\"|'[^']*'|\\S+")]
    private static partial Regex Word();
}
