using Turnwise.Messages;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning;

/// <summary>A request with its one result: a solution, a front or a verdict. Every view is made from this.</summary>
internal sealed record Answer(Request Request)
{
    public const long MaxRows = 5_000_000;

    public Solution? Solution { get; init; }

    public Front? Front { get; init; }

    public Verdict? Verdict { get; init; }

    public Result? Result => (Result?)Solution ?? Front;

    public ResolvedProblem Model => Result?.Model ?? Verdict!.Schedule.Model;

    public Status Status => Result?.Status ?? (Verdict!.Violations.Count == 0 ? Status.Feasible : Status.Infeasible);

    /// <summary>The one schedule of a solution or a verdict, where there is one.</summary>
    public Schedule? Schedule => (Solution?.Schedule ?? Verdict?.Schedule) is { Count: > 0 } schedule ? schedule : null;

    public bool WithSchedules => Request.Settings.IsOn(Setting.Schedules);

    /// <summary>Whether there is a schedule or a front to put in a table.</summary>
    public bool HasTable => Schedule is not null || Front?.Points.Count > 0;

    /// <summary>The notices that came of solving, as opposed to reading.</summary>
    public IEnumerable<string> Notices => (Result?.Notices ?? Verdict!.Notices).Concat(Hints());

    /// <summary>The options for a search that only adds context to this answer, and so gets little time.</summary>
    public SolveOptions Sideline(SolveOptions options) =>
        options with
        {
            Method = Method.Fast,
            MaxSeconds = Math.Min(options.MaxSeconds, Model.IsHard || Model.Agents.Count > 2 ? 2 : 10),
        };

    /// <summary>The answer's own front, or the one to show beside its schedule.</summary>
    public Front? FrontBeside(
        SolveOptions options,
        IProgress<SolveProgress>? progress = null,
        CancellationToken token = default
    ) =>
        Front
        ?? (
            Schedule is null || Model.Agents.Count == 1
                ? null
                : Request.Trace(() => Scheduler.Front(Request.Problem, Sideline(options), progress, token))
        );

    public static string Name(Status status) =>
        status switch
        {
            Status.Optimal => "optimal",
            Status.Feasible => "feasible",
            Status.Infeasible => "infeasible",
            _ => "unknown",
        };

    public static string Name(EntryKind kind) =>
        kind switch
        {
            EntryKind.Job => "job",
            EntryKind.Maintenance => "maintenance",
            _ => "changeover",
        };

    private IEnumerable<string> Hints()
    {
        Layout layout = Request.Layout;
        if (Status == Status.Infeasible && Model.Wear.FailsAfter is not null)
        {
            yield return $"Try --maintain-every {Request.Problem.WearLimit}{(Request.Problem.Maintenance is null ? ", with --maintenance for its length" : "")}.";
        }
        else if (Status == Status.Infeasible && layout[Field.Due] < 0 && layout[Field.Deadline] is int column and >= 0)
        {
            string header = layout.Headers[column];
            yield return $"Column {Phrases.Quote(header)} was read as hard deadlines. If jobs may be late, read it as due dates: --column {(header.All(char.IsLetterOrDigit) ? $"due={header}" : $"\"due={header}\"")}";
        }

        if (Result?.Status is Status.Feasible or Status.Unknown && !(Front?.IsCutByMemory ?? false))
        {
            yield return Model.Agents.Count > 2 && !Model.IsHard
                ? $"For more, raise --time-limit. For a proof at once, set one agent against the rest with --focus{(Front is null && !Request.Problem.Objectives.Contains(Objective.Fair) ? ", or use --objective fair, a max(...) or ranked objectives" : "")}."
                : "For more, raise --time-limit.";
        }
    }
}
