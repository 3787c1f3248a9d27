using System.Text.RegularExpressions;
using Turnwise.Planning.Settings;

namespace Turnwise.Tests.Docs;

public partial class DocsTests
{
    private static readonly Dictionary<string, string> Pages = Directory
        .GetFiles(Path.Combine(Folder.Repository, "docs"), "*.md")
        .Append(Path.Combine(Folder.Repository, "README.md"))
        .ToDictionary(path => Path.GetRelativePath(Folder.Repository, path).Replace('\\', '/'), File.ReadAllText);

    /// <summary>A line with only … stands for any lines.</summary>
    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/algorithms.md")]
    [InlineData("docs/command-line.md")]
    public void Commands_print_what_is_shown(string page)
    {
        using var folder = new Folder();
        Directory.CreateDirectory(folder["examples"]);
        Array.ForEach(Directory.GetFiles(Folder.Example("")), example =>
            File.Copy(example, Path.Combine(folder["examples"], Path.GetFileName(example)))
        );
        string[][] commands =
        [
            .. Blocks(page, "console")
                .SelectMany(block => block.Split("$ turnwise ", StringSplitOptions.RemoveEmptyEntries))
                .Select(command => command.Split('\n', 2)),
        ];
        Assert.NotEmpty(commands);
        foreach (string[] command in commands)
        {
            Run run = folder.Spawn(command[0]);
            Assert.True(
                run.Exit < 2
                    && Regex.IsMatch(
                        run.Output,
                        $@"\A{string.Join("(?s:.*)", command[1].Split("…\n").Select(Regex.Escape))}\z"
                    ),
                $"{command[0]} gives:\n{run.Output}{run.Error}"
            );
        }
    }

    [Fact]
    public void The_readmes_first_command_is_the_one_shown_with_its_output() =>
        Assert.Contains(
            $"$ turnwise {Blocks("README.md", "sh")[0].Split('\n')[0].Split(" -- ")[1]}\n",
            Pages["README.md"]
        );

    [Fact]
    public void The_json_problem_is_solved() =>
        Assert.Equal(
            "b1 maintenance a1",
            Folder.Piped(Blocks("docs/files.md", "json").Single(), "solve --format json").Ids
        );

    [Fact]
    public void The_librarys_examples_are_compiled_and_print_what_is_shown()
    {
        string compiled = Unindent(
            File.ReadAllText(Path.Combine(Folder.Repository, "tests", "Turnwise.Tests", "Docs", "LibraryExamples.cs"))
        );
        Assert.All(Blocks("docs/library.md", "csharp"), block => Assert.Contains(Unindent(block), compiled));
        string printed = new LibraryExamples().Run();
        Assert.True(string.Concat(Blocks("docs/library.md", "text")) == printed, printed);

        static string Unindent(string code) => string.Join('\n', code.Split('\n').Select(line => line.Trim()));
    }

    [Fact]
    public void Every_option_is_documented() =>
        Assert.All(Setting.All.Except([Setting.MaintainBefore]), setting =>
            Assert.Matches($"`{setting.Option}[ `]", Pages["docs/command-line.md"])
        );

    [Fact]
    public void Links_lead_to_files() =>
        Assert.All(Pages, page =>
            Assert.All(Link().Matches(page.Value), link =>
                Assert.True(
                    File.Exists(Path.Combine(Folder.Repository, Path.GetDirectoryName(page.Key), link.Groups[1].Value)),
                    link.Value
                )
            )
        );

    private static string[] Blocks(string page, string language) =>
        [.. Regex.Matches(Pages[page], $"(?s)```{language}\n(.*?)```").Select(block => block.Groups[1].Value)];

    [GeneratedRegex(@"\]\((?!https:)([^)#]+)")]
    private static partial Regex Link();
}
