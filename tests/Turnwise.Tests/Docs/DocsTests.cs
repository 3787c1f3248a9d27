using System.Text.RegularExpressions;
using Turnwise.Planning.Settings;

namespace Turnwise.Tests.Docs;

public partial class DocsTests
{
    private static readonly Dictionary<string, string> Pages = Directory
        .GetFiles(Path.Combine(Folder.Repository, "docs"), "*.md")
        .Append(Path.Combine(Folder.Repository, "README.md"))
        .ToDictionary(path => Path.GetRelativePath(Folder.Repository, path).Replace('\\', '/'), File.ReadAllText);

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/algorithms.md")]
    [InlineData("docs/command-line.md")]
    [InlineData("docs/next-day.md")]
    public void Commands_print_what_is_shown(string page)
    {
        using var folder = new Folder();
        CopyExamples(folder["examples"]);
        ShownCommand[] commands = [.. Blocks(page, "console").SelectMany(ShownCommands)];
        Assert.NotEmpty(commands);
        foreach (ShownCommand command in commands)
        {
            Run run = folder.Spawn(command.Arguments);
            bool isAsShown = run.Exit is 0 or 1 && command.Shows(run.Output);
            Assert.True(isAsShown, $"{command.Arguments} gives:\n{run.Output}{run.Error}");
        }
    }

    [Fact]
    public void The_readmes_first_command_is_the_one_shown_with_its_output()
    {
        string firstCommand = Blocks("README.md", "sh")[0].Split('\n')[0];
        string arguments = firstCommand.Split(" -- ")[1];
        Assert.Contains($"$ turnwise {arguments}\n", Pages["README.md"]);
    }

    [Fact]
    public void The_json_problem_is_solved()
    {
        string problem = Assert.Single(Blocks("docs/files.md", "json"));
        Assert.Equal("b1 maintenance a1", Folder.Piped(problem, "solve --format json").Ids);
    }

    [Fact]
    public void The_librarys_examples_are_compiled_and_print_what_is_shown()
    {
        string source = Path.Combine(Folder.Repository, "tests", "Turnwise.Tests", "Docs", "LibraryExamples.cs");
        string compiled = Unindent(File.ReadAllText(source));
        string[] examples = Blocks("docs/library.md", "csharp");
        Assert.NotEmpty(examples);
        Assert.All(examples, example => Assert.Contains(Unindent(example), compiled));
        Assert.Equal(string.Concat(Blocks("docs/library.md", "text")), new LibraryExamples().Run());
    }

    [Fact]
    public void Every_option_is_documented() =>
        Assert.All(Setting.All.Where(setting => !setting.IsPartOfOrder), setting =>
            Assert.Matches($"`{setting.Option}[ `]", Pages["docs/command-line.md"])
        );

    [Fact]
    public void Links_lead_to_files()
    {
        string[] targets = [.. Pages.Keys.SelectMany(LinkTargets)];
        Assert.NotEmpty(targets);
        Assert.All(targets, target => Assert.True(File.Exists(target), target));
    }

    private static void CopyExamples(string destination)
    {
        string examples = Folder.Example("");
        foreach (string example in Directory.GetFiles(examples, "*", SearchOption.AllDirectories))
        {
            string copy = Path.Combine(destination, Path.GetRelativePath(examples, example));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(example, copy);
        }
    }

    private static IEnumerable<ShownCommand> ShownCommands(string block)
    {
        foreach (string commandAndOutput in block.Split("$ turnwise ", StringSplitOptions.RemoveEmptyEntries))
        {
            string[] parts = commandAndOutput.Split('\n', count: 2);
            yield return new ShownCommand(Arguments: parts[0], Output: parts[1]);
        }
    }

    private static IEnumerable<string> LinkTargets(string page)
    {
        string folder = Path.Combine(Folder.Repository, Path.GetDirectoryName(page));
        return Link().Matches(Pages[page]).Select(link => Path.Combine(folder, link.Groups[1].Value));
    }

    private static string Unindent(string code) => string.Join('\n', code.Split('\n').Select(line => line.Trim()));

    private static string[] Blocks(string page, string language) =>
        [.. Regex.Matches(Pages[page], $"(?s)```{language}\n(.*?)```").Select(block => block.Groups[1].Value)];

    [GeneratedRegex(@"\]\((?!https:)([^)#]+)")]
    private static partial Regex Link();

    /// <summary>A command in the docs. In its output, a line with only … stands for any lines.</summary>
    private sealed record ShownCommand(string Arguments, string Output)
    {
        public bool Shows(string printed)
        {
            string pattern = string.Join("(?s:.*)", Output.Split("…\n").Select(Regex.Escape));
            return Regex.IsMatch(printed, $@"\A{pattern}\z");
        }
    }
}
