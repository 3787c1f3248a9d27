using System.Text;
using Turnwise.Cli;
using Turnwise.Cli.Commands;
using Turnwise.Cli.Desktop;
using Turnwise.Cli.Terminals;
using Turnwise.Web;
using Turnwise.Web.Hosting;

namespace Turnwise.Tests.Packaging;

public sealed class LaunchTests : IDisposable
{
    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void On_windows_only_a_console_of_its_own_is_a_double_click()
    {
        var explorer = new WindowsLaunchSigns(ProcessesOnConsole: 1, IsRedirected: false);
        Assert.Equal(Launch.InOwnWindow, explorer.Launch);
        Assert.Equal(Launch.CommandLine, (explorer with { ProcessesOnConsole = 2 }).Launch);
        Assert.Equal(Launch.CommandLine, (explorer with { ProcessesOnConsole = 0 }).Launch);
        Assert.Equal(Launch.CommandLine, (explorer with { IsRedirected = true }).Launch);
    }

    [Fact]
    public void On_macos_only_a_new_terminal_window_is_a_double_click()
    {
        var finder = new MacLaunchSigns(IsInTerminalApp: true, IsInFirstShell: true, TimeSpan.FromSeconds(1));
        Assert.Equal(Launch.InOwnWindow, finder.Launch);
        Assert.Equal(Launch.CommandLine, (finder with { ShellAge = TimeSpan.FromMinutes(1) }).Launch);
        Assert.Equal(Launch.CommandLine, (finder with { IsInFirstShell = false }).Launch);
        Assert.Equal(Launch.CommandLine, (finder with { IsInTerminalApp = false }).Launch);
    }

    [Fact]
    public void On_linux_only_a_desktop_with_no_terminal_and_no_script_is_a_double_click()
    {
        var files = new LinuxLaunchSigns(HasDesktop: true, HasTerminal: false, OutputIsPiped: false, "nautilus");
        Assert.Equal(Launch.WithoutWindow, files.Launch);
        Assert.Equal(Launch.CommandLine, (files with { HasDesktop = false }).Launch);
        Assert.Equal(Launch.CommandLine, (files with { HasTerminal = true }).Launch);
        Assert.Equal(Launch.CommandLine, (files with { OutputIsPiped = true }).Launch);
        Assert.Equal(Launch.CommandLine, (files with { Parent = "dash" }).Launch);
        Assert.Equal(Launch.CommandLine, (files with { Parent = "python3.11" }).Launch);
    }

    [Fact]
    public void With_no_arguments_a_command_line_gets_the_help() =>
        Assert.Equal(Folder.Call(["--help"]), Start(Launch.CommandLine));

    [Fact]
    public void A_command_is_run_even_in_a_window_of_its_own() =>
        Assert.Equal(Folder.Call(["--version"]), Start(Launch.InOwnWindow, "--version"));

    [Fact]
    public void A_window_stays_open_on_a_refusal()
    {
        Start(Launch.InOwnWindow, _folder.Root).Refuses("is a folder", "Press Enter");
        _folder.With("a.csv", "").With("b.csv", "");
        Start(Launch.InOwnWindow, _folder["a.csv"], _folder["b.csv"]).Refuses("one list at a time", "Press Enter");
    }

    [Fact]
    public void A_second_double_click_finds_the_first_server_while_that_runs()
    {
        var address = new Uri("http://127.0.0.1:5183/");
        using var second = new PageInstance(_folder["state"]);
        using (var first = new PageInstance(_folder["state"]))
        {
            Assert.Null(first.FindOrClaim());
            first.Announce(address);
            Assert.Equal(address, second.FindOrClaim());
        }

        Assert.Null(second.FindOrClaim());
    }

    [Fact]
    public void The_page_starts_without_a_folder_for_its_port()
    {
        using var instance = new PageInstance(Path.Combine(_folder.With("file", "")["file"], "state"));
        Assert.Null(instance.FindOrClaim());
        instance.Announce(new Uri("http://127.0.0.1:5183/"));
        Assert.Equal(["file"], _folder.Names);
    }

    [Fact]
    public void A_taken_port_gives_way_to_another()
    {
        using Server first = Server.TryStart(new ServerOptions(), Assert.Fail);
        using Server second = UsualPorts.TryStart(new ServerOptions { Port = first.Address.Port }, Assert.Fail);
        Assert.NotEqual(first.Address.Port, second.Address.Port);
    }

    [Fact]
    public void A_screen_that_would_print_escape_codes_gets_none()
    {
        var output = new MemoryStream();
        var terminal = new Terminal(() => Stream.Null, output, Stream.Null)
        {
            OutputIsScreen = true,
            ShowsEscapeCodes = true,
        };
        Assert.Equal(0, Tool.Run(["solve", Folder.Example("two-agents.csv")], terminal));
        Assert.DoesNotContain((byte)'\e', output.ToArray());
    }

    private static Run Start(Launch launch, params string[] arguments)
    {
        var output = new MemoryStream();
        var error = new MemoryStream();
        int exit = Launcher.Run(arguments, new Terminal(() => Stream.Null, output, error), () => launch);
        return new Run(exit, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }
}
