namespace Turnwise.Tests.Cli;

/// <summary>The form of a command line, above all where System.CommandLine's defaults are not the tool's.</summary>
public class CommandLineTests
{
    [Theory]
    [InlineData("--first b", "b")]
    [InlineData("--first=b", "b")]
    [InlineData("--first -x", "-x")]
    [InlineData("--first -o", "-o")]
    [InlineData("--first -o=1", "-o=1")]
    [InlineData("--first -o:1", "-o:1")]
    [InlineData("--first --", "--")]
    [InlineData("--first=--format", "--format")]
    [InlineData("--first @b", "@b")]
    [InlineData("--first=@b", "@b")]
    [InlineData("--first solve", "solve")]
    [InlineData("--first [suggest]", "[suggest]")]
    [InlineData("--first /h", "/h")]
    [InlineData("--first==b", "=b")]
    public void A_value_is_plain_text(string options, string id) =>
        Assert.Equal($"{id} a", Folder.Piped($"id,duration\na,1\n{id},2", $"solve {options} --format json").Ids);

    [Theory]
    [InlineData("solve --unit:hours -", "There is no option \"--unit:hours\" for solve.")]
    [InlineData("solve -oplan.csv -", "There is no option \"-oplan.csv\"")]
    [InlineData("solve -x", "There is no option \"-x\"")]
    [InlineData("solve --formt=json -", "There is no option \"--formt\" for solve. Did you mean --format?")]
    [InlineData("solve --version", "There is no option \"--version\"")]
    [InlineData("solve --schedules -", "There is no option \"--schedules\"")]
    [InlineData("solve - --unit", "--unit needs a value: --unit seconds|minutes|hours|days")]
    [InlineData("solve - --sheet --format json", "--sheet needs a value: --sheet NAME")]
    [InlineData("solve --format= -", "--format: Expected text, json or csv, but found \"\".")]
    [InlineData("solve -o=plan.pdf -", "but found \"plan.pdf\".")]
    [InlineData("front --schedules=true -", "--schedules takes no value.")]
    [InlineData("front --schedules=-", "--schedules takes no value.")]
    [InlineData("front --schedules --schedules -", "--schedules is given more than once.")]
    [InlineData("solve --unit hours --unit hours -", "--unit is given more than once.")]
    [InlineData("check --order a --order b -", "--order is given more than once.")]
    [InlineData("solve - more", "Did not expect \"more\". A value with spaces in it needs quotes.")]
    [InlineData("solve --focus A B -", "Did not expect \"-\".")]
    [InlineData("solve - -- --format", "Did not expect \"--format\".")]
    [InlineData("serve now", "Did not expect \"now\".")]
    [InlineData("solve", "Name a file of jobs")]
    [InlineData("--version solve", "There is no command \"--version\".")]
    [InlineData("-- solve -", "There is no command \"--\".")]
    [InlineData("[diagram] solve -", "There is no command \"[diagram]\".")]
    [InlineData("help slove", "Did you mean \"solve\"?")]
    public void A_malformed_line_gets_one_message(string line, string message)
    {
        Run run = Folder.Call(Folder.Words(line), "duration\n1"u8.ToArray());
        run.Refuses(message);
        Assert.Equal(1, run.Error.AsSpan().Count("turnwise: "));
    }

    [Theory]
    [InlineData("front --schedules true", "true")]
    [InlineData("solve @jobs", "@jobs")]
    [InlineData("solve solve", "solve")]
    [InlineData("solve front", "front")]
    [InlineData("solve /h", "/h")]
    [InlineData("solve -- --format", "--format")]
    [InlineData("solve -- --", "--")]
    public void Any_other_word_is_the_file(string line, string file) =>
        Folder.Call(Folder.Words(line)).Refuses($"There is no file \"{file}\".");

    [Theory]
    [InlineData("", "\nCommands\n")]
    [InlineData("help", "\nCommands\n")]
    [InlineData("-?", "\nCommands\n")]
    [InlineData("help solve", "turnwise solve JOBS [options]")]
    [InlineData("--help front", "turnwise front JOBS [options]")]
    [InlineData("serve -h", "turnwise serve [options]")]
    [InlineData("check a b --bad --sheet -?", "turnwise check JOBS [options]")]
    public void Help_is_given_however_it_is_asked_for(string line, string part)
    {
        Run run = Folder.Call(Folder.Words(line));
        Assert.Equal((0, ""), (run.Exit, run.Error));
        Assert.Contains(part, run.Output);
    }

    [Fact]
    public void The_version_is_three_numbers() =>
        Assert.Matches(@"\A\d+\.\d+\.\d+\n\z", Folder.Call(["--version"]).Output);
}
