using Turnwise.Formats;
using Turnwise.Planning;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.SecondFiles;
using Turnwise.Planning.Settings;

namespace Turnwise.Cli;

/// <summary>What is asked of a problem.</summary>
internal enum Work
{
    Solve,
    Front,
    Check,
}

/// <summary><c>solve</c>, <c>front</c> and <c>check</c>: options in, an answer out.</summary>
internal sealed class PlanCommand(Work work, string name, string description) : Command(name, description)
{
    public override string Operand => "a CSV, Excel or JSON file, or - for standard input.";

    public override List<Option> Options =>
        field ??= [
            new(
                "--output",
                "FILE",
                "Also write the result to a .json, .csv, .xlsx or .html file.",
                Repeatable: true,
                Alias: "-o"
            ),
            new("--format", "text|json|csv", "The format of standard output. Default: text."),
            .. Array.ConvertAll(Array.FindAll(Setting.All, Applies), setting => new Option(
                setting.Option,
                setting.Placeholder,
                setting.Help,
                IsPerAgent(setting) || (setting.Kind == SettingKind.Repeatable && setting != Setting.Order)
            )),
        ];

    public override string[] Examples =>
        work switch
        {
            Work.Solve =>
            [
                "solve orders.csv --maintain-every 10 --maintenance 30",
                "solve orders.xlsx --start \"2026-03-02 08:00\" --shifts \"Mon-Fri 08:00-17:00\" -o plan.xlsx",
                "solve orders.csv --objective Acme --limit \"Birch & Co=12\"",
                "solve orders.csv --cost \"w*max(0,C-d)^2\" --objective \"2*A + B\" --format json",
            ],
            Work.Front =>
            [
                "front orders.csv --focus Acme -o trade-offs.html",
                "front orders.csv --cost lateness --format csv",
            ],
            _ => ["check orders.csv --order plan.xlsx", "check orders.csv --maintain-every 10 --maintenance 30"],
        };

    public override int Run(Arguments arguments, Terminal terminal)
    {
        string jobs = arguments.Operand
            ?? throw new InputException($"Name a file of jobs, such as: turnwise {Examples[0]}");
        SettingValues settings = Settings(arguments);
        (string? changeovers, string? order) = (settings.One(Setting.Changeovers), settings.One(Setting.Order));
        using var outputs = new Outputs(
            terminal,
            arguments.One("--format"),
            [.. arguments.All("--output")],
            [jobs, changeovers ?? "", order ?? ""]
        );
        using var progress = new ProgressLine(terminal);
        NoticeList notices = [];
        Request request;
        try
        {
            request = progress.During("Reading", () =>
            {
                if (changeovers is not null)
                {
                    ChangeoverFile.Read(Open(changeovers), settings, notices);
                    settings.Set(Setting.Changeovers);
                }

                Request read = Request.Read(Open(jobs), settings, notices);
                if (order is not null)
                {
                    OrderFile.Read(Open(order), settings, read.Problem, notices);
                }

                return read;
            });
        }
        finally
        {
            // How the file was read often explains why it was refused.
            foreach (string notice in notices.Word(Wording.Default))
            {
                terminal.Tell(notice);
            }
        }

        SolveOptions options = SolveOptionsBuilder.Build(settings);
        if (request.Rows.Count > 300_000)
        {
            // Reading and searching each leave buffers several times the file's size, which would stay resident beside the next stage's.
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive);
            options = options with { AfterSearch = GC.Collect };
        }

        Answer answer = progress.During("Solving", () => work switch
            {
                Work.Solve => request.Solve(options, progress),
                Work.Front => request.Front(options, progress),
                _ => request.Check(options, progress),
            });
        outputs.Write(answer, options, progress);
        return answer.Status == Status.Infeasible ? Exit.NoSchedule
            : answer.Status == Status.Unknown ? Exit.OutOfTime
            : Exit.Done;

        Source Open(string path) =>
            path == "-" ? Source.FromStream("standard input", terminal.Input) : Source.FromFile(path);
    }

    private static bool IsPerAgent(Setting setting) => setting == Setting.Cost || setting == Setting.Limit;

    private static SettingValues Settings(Arguments arguments)
    {
        var settings = new SettingValues();
        foreach (Setting setting in Setting.All)
        {
            List<string> values = arguments.All(setting.Option);
            if (IsPerAgent(setting))
            {
                values.ForEach(value => settings.SetForAgent(setting, value));
            }
            else if (values.Count > 0)
            {
                settings.Set(setting, values);
            }
        }

        return settings;
    }

    private bool Applies(Setting setting) =>
        setting != Setting.MaintainBefore
        && (setting != Setting.Order || work == Work.Check)
        && (setting != Setting.Schedules || work == Work.Front);
}
