using System.Text.RegularExpressions;

namespace Turnwise.Tests.Cli;

public class CompletionTests
{
    [Theory]
    [InlineData("s", "serve solve")]
    [InlineData("--", "--help --version")]
    [InlineData("solve jobs.csv --maintain", "--maintain-every --maintain-on-change")]
    [InlineData("solve --format ", "csv json text")]
    [InlineData("solve --unit h", "hours")]
    [InlineData("solve --cost total", "total-completion total-tardiness")]
    [InlineData("solve --limit \"Birch & Co=1\" --meth", "--method")]
    [InlineData("front --sch", "--schedules")]
    [InlineData("solve --sch", "")]
    [InlineData("serve --no", "--no-browser")]
    public void Commands_options_and_choices_are_completed(string line, string expected) =>
        Assert.Equal(expected, Suggestions("[suggest]", line));

    [Theory]
    [InlineData("solve ")]
    [InlineData("solve ord")]
    [InlineData("solve jobs.csv -o ")]
    public void A_file_is_left_to_the_shell(string line) => Assert.Equal("", Suggestions("[suggest]", line));

    [Theory]
    [InlineData("[suggest:2]", "fr jobs.csv", "front")]
    [InlineData("[suggest:15]", "solve --method", "fast reference")]
    [InlineData("[suggest:x]", "ch", "check")]
    public void The_directive_may_give_the_cursor(string directive, string line, string expected) =>
        Assert.Equal(expected, Suggestions(directive, line));

    [Fact]
    public void The_documented_lines_work_in_bash()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no bash.");
        string page = File.ReadAllText(Path.Combine(Folder.Repository, "docs", "install.md"));
        string script = $$"""
            turnwise() { dotnet "$0" "$@"; }
            {{Regex.Match(page, "(?s)```bash\n(.*?)```").Groups[1].Value}}
            COMP_LINE='turnwise solve --method  jobs.csv' COMP_POINT=24 _turnwise
            echo "${COMPREPLY[*]}"
            """;
        using var folder = new Folder();
        Run run = Folder.Finish(folder.Start("bash", ["-c", script, Folder.ToolFile]));
        Assert.Equal(new Run(0, "fast reference\n", ""), run);
    }

    private static string Suggestions(string directive, string line)
    {
        Run run = Folder.Call([directive, line]);
        Assert.Equal((0, ""), (run.Exit, run.Error));
        return run.Output.Replace('\n', ' ').Trim();
    }
}
