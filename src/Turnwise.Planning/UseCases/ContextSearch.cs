using Turnwise.Checking;
using Turnwise.Planning.Reading;

namespace Turnwise.Planning.UseCases;

/// <summary>
/// The short extra searches that put an outcome in context, for the report and the page. Each is made once.
/// </summary>
internal sealed class ContextSearch(
    SolveOutcome outcome,
    SharedTimeLimit timeLimit,
    IProgress<SolveProgress>? progress = null,
    CancellationToken token = default
)
{
    private readonly Request _request = outcome.Request;
    private Front? _front = outcome.Front;
    private ReportData? _reportData;

    /// <summary>The schedule to compare with. By default the user's order, or else the list's.</summary>
    public Schedule? Own { get; init; }

    private bool HasOneAgent => outcome.Resolved.Agents.Count == 1;

    /// <summary>
    /// The outcome's own front, or the one to show beside its schedule. It may take all the time that is left.
    /// </summary>
    public Front? Front()
    {
        if (_front is null && outcome.Schedule is not null && !HasOneAgent)
        {
            _front = SearchFront();
        }

        return _front;
    }

    public ReportData ReportData()
    {
        _reportData ??= SearchReportData();
        return _reportData;
    }

    private ReportData SearchReportData()
    {
        var data = new ReportData(outcome, Own ?? outcome.Verdict?.Schedule ?? TimeGivenOrder());
        bool hasPoints = outcome.Schedule is not null || outcome.Front is { Points.Count: > 0 };
        if (!hasPoints)
        {
            return data;
        }

        // Other plans would count the promised order in a cost, and could not be compared with the offer's.
        if (outcome.Promise is not null)
        {
            return data with { Best = outcome.Schedule };
        }

        // The front comes last, since the others often end early and leave it their time.
        int frontSearches = _front is null && !HasOneAgent ? 1 : 0;
        bool bestIsFair = _request.Problem.Objectives.SequenceEqual([Objective.Fair]);
        int fairSearches = HasOneAgent || bestIsFair ? 0 : 1;
        Schedule? best = outcome.Solution?.Schedule ?? Solve(_request.Problem, 1 + fairSearches + frontSearches);
        data = data with { Best = best };
        if (!HasOneAgent)
        {
            Problem fairProblem = _request.Problem with { Objectives = [Objective.Fair] };
            data = data with { Fair = bestIsFair ? best : Solve(fairProblem, 1 + frontSearches) };
        }

        return data with
        {
            Front = Front(),
        };
    }

    private Schedule TimeGivenOrder()
    {
        StatedOrder order = GivenOrder.Stated(_request);
        return _request.Trace(() => Scheduler.Time(outcome.Resolved, order));
    }

    private Front SearchFront()
    {
        if (timeLimit.ForContext(outcome.Resolved, searchesLeft: 1) is not { } options)
        {
            return new Front(outcome.Resolved, Status.Unknown);
        }

        return _request.Trace(() => Scheduler.Front(_request.Problem, options, progress, token));
    }

    private Schedule? Solve(Problem problem, int searchesLeft)
    {
        if (timeLimit.ForContext(outcome.Resolved, searchesLeft) is not { } options)
        {
            return null;
        }

        Schedule schedule = _request.Trace(() => Scheduler.Solve(problem, options, progress, token)).Schedule;
        return schedule.Count > 0 ? schedule : null;
    }
}
