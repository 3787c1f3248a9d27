using System.Text.RegularExpressions;
using Turnwise.Planning.Settings;

namespace Turnwise.Tests.Docs;

public partial class DocsTests
{
    private static readonly Dictionary<string, string> Pages = Directory
        .GetFiles(Path.Combine(Folder.Repository, "docs"), "*.md")
        .Append(Path.Combine(Folder.Repository, "README.md"))
        .ToDictionary(InRepository, File.ReadAllText);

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
    public void The_readmes_first_command_is_the_tools_command_that_opens_the_page()
    {
        string firstCommand = Blocks("README.md", "sh")[0].Split('\n')[0];
        Match parts = DotnetRun().Match(firstCommand);
        Assert.True(parts.Success, firstCommand);

        string project = Path.Combine(Folder.Repository, parts.Groups["project"].Value, "Turnwise.Cli.csproj");
        Assert.True(File.Exists(project), project);

        // The command itself would start a browser, so its help says what it does.
        Run help = Folder.Call([.. Folder.Words(parts.Groups["arguments"].Value), "--help"]);
        Assert.Equal(0, help.Exit);
        Assert.StartsWith("Open the page in the browser", help.Output);
    }

    [Fact]
    public void The_readme_links_to_every_page()
    {
        IEnumerable<string> linked = Links("README.md").Select(link => link.File);
        Assert.Empty(Pages.Keys.Except(["README.md", .. linked]));
    }

    [Fact]
    public void The_json_problem_is_solved()
    {
        string problem = Assert.Single(Blocks("docs/json.md", "json"));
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
        Link[] links = [.. Pages.Keys.SelectMany(Links)];
        Assert.NotEmpty(links);
        Assert.All(links, link => Assert.True(File.Exists(Path.Combine(Folder.Repository, link.File))));
    }

    [Fact]
    public void Anchors_lead_to_headings()
    {
        Link[] links = [.. Pages.Keys.SelectMany(Links).Where(link => link.Anchor != "")];
        Assert.NotEmpty(links);
        Assert.All(links, link => Assert.Contains(link.Anchor, Anchors(link.File)));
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

    private static IEnumerable<Link> Links(string page)
    {
        string folder = Path.Combine(Folder.Repository, Path.GetDirectoryName(page));
        foreach (Match match in LocalLink().Matches(Prose(page)))
        {
            string path = match.Groups["path"].Value;
            string file = path == "" ? page : InRepository(Path.Combine(folder, path));
            yield return new Link(page, file, match.Groups["anchor"].Value);
        }
    }

    /// <summary>The anchors that GitHub gives a page's headings.</summary>
    private static IEnumerable<string> Anchors(string page)
    {
        foreach (Match heading in Heading().Matches(Prose(page)))
        {
            string words = Punctuation().Replace(heading.Groups["text"].Value, "");
            yield return words.ToLowerInvariant().Replace(' ', '-');
        }
    }

    private static string Prose(string page) => CodeBlock().Replace(Pages[page], "");

    private static string InRepository(string path) => Path.GetRelativePath(Folder.Repository, path).Replace('\\', '/');

    private static string Unindent(string code) => string.Join('\n', code.Split('\n').Select(line => line.Trim()));

    private static string[] Blocks(string page, string language) =>
        [.. Regex.Matches(Pages[page], $"(?s)```{language}\n(.*?)```").Select(block => block.Groups[1].Value)];

    [GeneratedRegex(@"^dotnet run .*--project (?<project>\S+) -- (?<arguments>.+)$")]
    private static partial Regex DotnetRun();

    [GeneratedRegex(@"\]\((?!https?:)(?<path>[^)#]*)(#(?<anchor>[^)]+))?\)")]
    private static partial Regex LocalLink();

    [GeneratedRegex("^#+ (?<text>.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();

    [GeneratedRegex("```.*?```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    /// <summary>A link on a page to a file, both named from the repository's root. The anchor may be empty.</summary>
    private sealed record Link(string Page, string File, string Anchor);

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
