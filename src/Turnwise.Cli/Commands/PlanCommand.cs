using System.CommandLine;
using Turnwise.Cli.Parsing;
using Turnwise.Cli.Terminals;
using Turnwise.Formats;
using Turnwise.Formats.Output;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Settings;
using Turnwise.Planning.UseCases;
using Turnwise.Planning.Views;

namespace Turnwise.Cli.Commands;

/// <summary><c>solve</c>, <c>front</c>, <c>check</c> and <c>promise</c>: a file and options in, a result out.</summary>
internal sealed class PlanCommand : ToolCommand
{
    private readonly Argument<string> _jobs = new("JOBS")
    {
        Description = "a CSV, Excel or JSON file, or - for standard input.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string[]> _output = OptionKinds.Repeatable(
        "--output",
        "FILE",
        "Also write the result to a .json, .csv, .xlsx or .html file."
    );

    private readonly Option<string> _format = OptionKinds.Single(
        "--format",
        "text|json|csv",
        "The format of standard output. Default: text."
    );

    private readonly SettingsFileOptions _settingsFiles = new();
    private readonly UseCase _useCase;
    private readonly SettingOptions _settings;
    private readonly Terminal _terminal;

    private PlanCommand(UseCase useCase, string description, string[] examples, Terminal terminal)
        : base(UseCaseNames.Of(useCase), description, examples)
    {
        _useCase = useCase;
        _settings = new SettingOptions(useCase);
        _terminal = terminal;
        _output.Aliases.Add("-o");
        _format.CompletionSources.Add("text", "json", "csv");

        Add(_jobs);
        Add(_output);
        Add(_format);
        foreach (Option option in _settingsFiles.All.Concat(_settings.All))
        {
            Add(option);
        }
    }

    public static PlanCommand Solve(Terminal terminal) =>
        new(
            UseCase.Solve,
            "Find the best schedule for the joint objective.",
            [
                "solve orders.csv --maintain-every 10 --maintenance 30",
                "solve orders.xlsx --start \"2026-03-02 08:00\" --shifts \"Mon-Fri 08:00-17:00\" -o plan.xlsx",
                "solve tuesday.csv --settings shop.json --previous monday.xlsx --freeze \"8 h\" --then late-jobs",
                "solve orders.csv --objective Acme --limit \"Birch & Co=12\"",
                "solve orders.csv --cost \"w*max(0,C-d)^2\" --objective \"2*A + B\" --format json",
            ],
            terminal
        );

    public static PlanCommand Front(Terminal terminal) =>
        new(
            UseCase.Front,
            "List every trade-off at which no agent can gain unless another loses.",
            ["front orders.csv --focus Acme -o trade-offs.html", "front orders.csv --cost lateness --format csv"],
            terminal
        );

    public static PlanCommand Check(Terminal terminal) =>
        new(
            UseCase.Check,
            "Score an order of the jobs, and say what beats it.",
            ["check orders.csv --order plan.xlsx", "check orders.csv --maintain-every 10 --maintenance 30"],
            terminal
        );

    public static PlanCommand Promise(Terminal terminal) =>
        new(
            UseCase.Promise,
            "Say when one order can be finished, and who pays for an earlier date.",
            [
                "promise orders.csv --previous plan.xlsx --new duration=6 --new due=2026-03-05",
                "promise orders.csv --job SO-1042 --offer on-time -o plan.xlsx",
                "promise routing.csv --new step=10 --new machine=Saw --new duration=2 "
                    + "--new step=20 --new machine=Drill --new duration=1",
            ],
            terminal
        );

    protected override int Run(ParseResult parsed)
    {
        string jobsPath = parsed.GetValue(_jobs)
            ?? throw new UsageException($"Name a file of jobs, such as: turnwise {Examples[0]}");
        SettingValues settings = _settings.Read(parsed);
        SavedSettings? saved = _settingsFiles.Read(parsed, Open);
        var files = new InputFiles(jobsPath, settings, Open, saved);
        string[] outputPaths = parsed.GetValue(_output) ?? [];
        var outputs = new ResultOutputs(
            _terminal,
            parsed.GetValue(_format),
            outputPaths,
            [.. files.Paths, .. _settingsFiles.InputPaths(parsed)]
        );
        OutputFile? settingsTarget = _settingsFiles.Target(parsed, saved, files.Paths, outputPaths);
        using var progress = new ProgressLine(_terminal);

        // Handlers of signals lengthen the start, so a run that needs none has none.
        bool handlesSignals = outputs.HasFiles || settingsTarget is not null || _terminal.ErrorIsScreen;
        using Interruptions? interruptions = handlesSignals ? new Interruptions(_terminal, progress) : null;

        Request request = Read(files, parsed, progress);
        CancellationToken finish = interruptions?.BeginSearch() ?? CancellationToken.None;
        SolveOptions options = SearchOptions.ForOwnProcess(request) with { FinishToken = finish };
        var timeLimit = new SharedTimeLimit(options);
        SolveOptions mainOptions = outputs.NeedContext ? timeLimit.ForMainSearch(_useCase) : options;
        var planner = new Planner(request, mainOptions, _terminal.ErrorIsScreen ? progress : null);
        SolveOutcome outcome = progress.During("Solving", () => planner.Run(_useCase));
        ResultView view = ResultViewBuilder.Build(outcome, Wording.Default);
        outputs.Write(new ContextSearch(outcome, timeLimit), view, progress);
        if (settingsTarget is not null)
        {
            _terminal.TellAll(SettingsFileOptions.Save(request, settingsTarget));
        }

        return ExitStatus.Of(view.Promise?.StatusOfChoice ?? view.Status);
    }

    private Request Read(InputFiles files, ParseResult parsed, ProgressLine progress)
    {
        try
        {
            return progress.During("Reading", files.Read);
        }
        catch (InputException refusal)
        {
            if (files.NextStep is { } step)
            {
                throw new UsageException(NextCommand.Describe(refusal, NextStepView.Of(step, Wording.Default), parsed));
            }

            throw;
        }
        finally
        {
            // How the file was read often explains why it was refused.
            _terminal.TellAll(files.Notices.Word(Wording.Default));
        }
    }

    private Source Open(string path) =>
        path == Source.StandardInputPath ? Source.FromStream("standard input", _terminal.Input) : Source.FromFile(path);
}
