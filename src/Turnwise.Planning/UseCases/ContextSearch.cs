using Turnwise.Checking;
using Turnwise.Planning.Reading;

namespace Turnwise.Planning.UseCases;

/// <summary>The short extra searches that put an outcome in context, for the workbook, report and page.</summary>
internal sealed class ContextSearch(
    SolveOutcome outcome,
    IProgress<SolveProgress>? progress = null,
    CancellationToken token = default
)
{
    private readonly Request _request = outcome.Request;
    private readonly SolveOptions _options = SearchOptions.ForContext(outcome);

    private bool HasOneAgent => outcome.Resolved.Agents.Count == 1;

    /// <summary>The outcome's own front, or the one to show beside its schedule.</summary>
    public Front? Front()
    {
        if (outcome.Front is { } own)
        {
            return own;
        }

        if (outcome.Schedule is null || HasOneAgent)
        {
            return null;
        }

        return _request.Trace(() => Scheduler.Front(_request.Problem, _options, progress, token));
    }

    public ReportData ReportData()
    {
        var data = new ReportData(outcome, outcome.Verdict?.Schedule ?? TimeGivenOrder());
        bool hasPoints = outcome.Schedule is not null || outcome.Front is { Points.Count: > 0 };
        if (!hasPoints)
        {
            return data;
        }

        Front? front = Front();
        Schedule? best = outcome.Solution?.Schedule ?? Solve(_request.Problem);
        return data with { Front = front, Best = best, Fair = Fair(best) };
    }

    private Schedule TimeGivenOrder()
    {
        StatedOrder order = GivenOrder.Stated(_request);
        return _request.Trace(() => Scheduler.Time(outcome.Resolved, order));
    }

    private Schedule? Fair(Schedule? best)
    {
        if (HasOneAgent)
        {
            return null;
        }

        bool bestIsFair = _request.Problem.Objectives.SequenceEqual([Objective.Fair]);
        return bestIsFair ? best : Solve(_request.Problem with { Objectives = [Objective.Fair] });
    }

    private Schedule? Solve(Problem problem)
    {
        Schedule schedule = _request.Trace(() => Scheduler.Solve(problem, _options, progress, token)).Schedule;
        return schedule.Count > 0 ? schedule : null;
    }
}
