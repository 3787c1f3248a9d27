using System.Text;
using Turnwise.Cli;
using Turnwise.Cli.Terminals;
using Turnwise.Formats;
using Turnwise.Formats.Output;

namespace Turnwise.Tests.Packaging;

/// <summary>
/// Outputs that cannot be replaced. Only Windows locks an open file, so a folder that appears in its place during the
/// work stands in for that.
/// </summary>
public sealed class OpenOutputTests : IDisposable
{
    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void An_open_file_is_named_before_the_work_and_the_result_is_saved_beside_it()
    {
        var file = new OutputFile(_folder["plan.csv"], []) { IsLocked = _ => true };
        Assert.Contains(
            "plan.csv is open in Excel or another program. Close it now",
            file.WarnIfLocked(Wording.Default)
        );

        Directory.CreateDirectory(_folder["plan.csv"]);
        _folder.With("plan (2).csv", "an earlier copy");
        var fault = Assert.Throws<InputException>(() => file.Write(stream => stream.Write("the result"u8)));

        Assert.Contains("plan.csv is open in Excel", fault.Message);
        Assert.EndsWith("plan (3).csv.", fault.Message);
        Assert.Equal("the result", File.ReadAllText(_folder["plan (3).csv"]));
        Assert.Equal("an earlier copy", File.ReadAllText(_folder["plan (2).csv"]));
        Assert.Equal(["plan (2).csv", "plan (3).csv", "plan.csv"], _folder.Names);
    }

    [Fact]
    public void A_file_that_is_closed_in_time_is_replaced()
    {
        var file = new OutputFile(_folder.With("plan.csv", "earlier")["plan.csv"], []) { IsLocked = _ => true };
        file.Write(stream => stream.Write("the result"u8));
        Assert.Equal("the result", File.ReadAllText(_folder["plan.csv"]));
        Assert.Equal(["plan.csv"], _folder.Names);
    }

    [Fact]
    public void One_failed_output_loses_no_other_and_gives_status_2()
    {
        var output = new MemoryStream();
        var error = new MemoryStream();
        var terminal = new Terminal(BlockWorkbookAndOpenList, output, error);

        int exit = Tool.Run(["solve", "-", "-o", _folder["plan.xlsx"], "-o", _folder["plan.csv"]], terminal);

        Assert.Equal(2, exit);
        Assert.Contains("Optimal schedule, proven", Encoding.UTF8.GetString(output.ToArray()));
        Assert.EndsWith("plan (2).xlsx.\n", Encoding.UTF8.GetString(error.ToArray()));
        Assert.Equal(["plan (2).xlsx", "plan.csv", "plan.xlsx"], _folder.Names);
        string list = Folder.Example("two-agents.csv");
        Assert.Equal(0, Folder.Call(["check", list, "--order", _folder["plan (2).xlsx"]]).Exit);
    }

    [Theory]
    [InlineData("~$plan.xlsx")]
    [InlineData(".~lock.plan.xlsx#")]
    public void Where_an_open_file_can_be_replaced_the_user_is_told_to_open_it_again(string ownerFile)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows does not replace an open file.");
        string command = $"solve '{Folder.Example("two-agents.csv")}' -o @plan.xlsx";
        Assert.EndsWith("Wrote plan.xlsx.\n", _folder.Run(command).Error);

        Run run = _folder.With(ownerFile, "").Run(command);
        Assert.Equal(0, run.Exit);
        Assert.Contains("open it again", run.Error);
    }

    private MemoryStream BlockWorkbookAndOpenList()
    {
        Directory.CreateDirectory(_folder["plan.xlsx"]);
        return new MemoryStream(File.ReadAllBytes(Folder.Example("two-agents.csv")));
    }
}
