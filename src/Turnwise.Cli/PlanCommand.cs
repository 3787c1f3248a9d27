using System.CommandLine;
using Turnwise.Files;
using Turnwise.Files.Settings;

namespace Turnwise.Cli;

/// <summary>What is asked of a problem.</summary>
internal enum Work
{
    Solve,
    Front,
    Check,
}

/// <summary><c>solve</c>, <c>front</c> and <c>check</c>: options in, an answer out.</summary>
internal sealed class PlanCommand : Subcommand
{
    private readonly Work _work;
    private readonly Argument<string> _jobs = new("JOBS") { Description = "A CSV, Excel or JSON file, or - for standard input.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string> _format = new("--format") { HelpName = "text|json|csv", Description = "The format of standard output. Default: text." };
    private readonly Option<string[]> _output = new("--output", "-o") { HelpName = "FILE", Description = "Also write the result to a .json, .csv, .xlsx or .html file. Repeatable.", Arity = ArgumentArity.OneOrMore };
    private readonly Dictionary<Setting, Option> _options = [];

    public PlanCommand(Work work, string name, string description)
        : base(name, description)
    {
        _work = work;
        Add(_jobs);
        Add(_output);
        Add(_format);
        foreach (Setting setting in Setting.All)
        {
            if (setting != Setting.MaintainBefore && (setting != Setting.Order || work == Work.Check) && (setting != Setting.Schedules || work == Work.Front))
            {
                Option option = setting.Kind == SettingKind.Flag ? new Option<string[]>(setting.Option) { Arity = ArgumentArity.Zero } : new Option<string[]>(setting.Option) { Arity = ArgumentArity.OneOrMore };
                (option.HelpName, option.Description) = (setting.Placeholder, setting.Help);
                Add(_options[setting] = option);
            }
        }
    }

    public override string[] Examples => _work switch
    {
        Work.Solve =>
        [
            "solve orders.csv --maintain-every 10 --maintenance 30",
            "solve orders.xlsx --start \"2026-03-02 08:00\" --shifts \"Mon-Fri 08:00-17:00\" -o plan.xlsx",
            "solve orders.csv --objective Acme --limit \"Birch & Co=12\"",
            "solve orders.csv --cost \"w*max(0,C-d)^2\" --objective \"2*A + B\" --format json",
        ],
        Work.Front => ["front orders.csv --focus Acme -o trade-offs.html", "front orders.csv --cost lateness --format csv"],
        _ => ["check orders.csv --order plan.xlsx", "check orders.csv --maintain-every 10 --maintenance 30"],
    };

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        string jobs = parsed.GetValue(_jobs) ?? throw new InputException($"Name a file of jobs, such as: turnwise {Examples[0]}");
        SettingValues settings = Settings(parsed);
        (string? changeovers, string? order) = (settings.One(Setting.Changeovers), settings.One(Setting.Order));
        using var outputs = new Outputs(terminal, parsed.GetValue(_format), parsed.GetValue(_output) ?? [], [jobs, changeovers ?? "", order ?? ""]);
        using var progress = new ProgressLine(terminal);
        List<string> notices = [];
        Request request;
        try
        {
            request = progress.During("Reading", () =>
            {
                if (changeovers is not null)
                {
                    SecondFiles.ReadChangeovers(Open(changeovers), settings, notices);
                    settings.Set(Setting.Changeovers);
                }

                Request read = Request.Read(Open(jobs), settings, notices);
                if (order is not null)
                {
                    SecondFiles.ReadOrder(Open(order), settings, read.Problem.List.Places, notices);
                }

                return read;
            });
        }
        finally
        {
            // How the file was read often explains why it was refused.
            notices.ForEach(terminal.Tell);
        }

        SolveOptions options = ProblemBuilder.Options(settings);
        Answer answer = progress.During("Solving", () => _work switch
        {
            Work.Solve => request.Solve(options, progress),
            Work.Front => request.Front(options, progress),
            _ => request.Check(options, progress),
        });
        outputs.Write(answer, options, progress);
        return answer.Status == Status.Infeasible ? Exit.NoSchedule : answer.Status == Status.Unknown ? Exit.OutOfTime : Exit.Done;

        Source Open(string path) => path == "-" ? Source.FromStream("standard input", terminal.Input) : Source.FromFile(path);
    }

    private SettingValues Settings(ParseResult parsed)
    {
        var settings = new SettingValues();
        foreach ((Setting setting, Option option) in _options)
        {
            if (parsed.GetResult(option) is not { } given)
            {
                continue;
            }

            string[] values = setting.Kind == SettingKind.Flag ? ["true"] : [.. given.Tokens.Select(token => token.Value)];
            if (setting == Setting.Cost || setting == Setting.Limit)
            {
                Array.ForEach(values, value => SetForAgent(settings, setting, value));
            }
            else
            {
                settings.Set(setting, values.Length == 1 || (setting.Kind == SettingKind.Repeatable && setting != Setting.Order) ? values : throw settings.Refuse(setting, "It is given more than once."));
            }
        }

        return settings;
    }

    private static void SetForAgent(SettingValues settings, Setting setting, string text)
    {
        // A name may hold =, and a value never does.
        int equals = text.LastIndexOf('=');
        if (equals < 0)
        {
            settings.Set(setting, setting == Setting.Cost && !settings.Has(setting) ? text
                : throw settings.Refuse(setting, setting == Setting.Cost ? "The cost for all agents is given more than once." : $"Expected {setting.Placeholder}, but found {Wording.Quote(text)}."));
            return;
        }

        string agent = text[..equals].Trim();
        if (!(setting == Setting.Cost ? settings.AgentCosts : settings.Limits).TryAdd(agent, text[(equals + 1)..]))
        {
            throw settings.Refuse(setting, $"It is given more than once for {Wording.Quote(agent)}.");
        }
    }
}
