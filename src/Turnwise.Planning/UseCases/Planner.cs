using Turnwise.Checking;
using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.Jobs;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.UseCases;

/// <summary>Runs a use case on a request. The library's refusals are traced to the cell or setting at fault.</summary>
internal sealed class Planner(
    Request request,
    SolveOptions options,
    IProgress<SolveProgress>? progress = null,
    CancellationToken token = default
)
{
    /// <summary>The most rows that the schedules of all of a front's points may take together.</summary>
    private const long MaxPointScheduleRows = 5_000_000;

    public SolveOutcome Run(UseCase useCase) =>
        useCase switch
        {
            UseCase.Solve => Solve(),
            UseCase.Front => Front(),
            UseCase.Check => Check(),
            UseCase.Promise => Promise(),
            _ => throw new ArgumentOutOfRangeException(nameof(useCase)),
        };

    public SolveOutcome Solve()
    {
        Solution solution = Search(() => Scheduler.Solve(request.Problem, options, progress, token));
        return new SolveOutcome(request, solution);
    }

    public SolveOutcome Front()
    {
        Front front = Search(() => Scheduler.Front(request.Problem, options, progress, token));
        if (request.Settings.IsOn(Setting.Schedules))
        {
            RequireSchedulesFit(front);
        }

        return new SolveOutcome(request, front);
    }

    public SolveOutcome Promise()
    {
        string id = OrderToPromise();
        Promise promise = Search(() => Scheduler.Promise(request.Problem, id, options, progress, token));
        return new SolveOutcome(request, promise);
    }

    private string OrderToPromise()
    {
        SettingValues settings = request.Settings;
        if (
            request.PromisedOrder is not { } id
            || (settings.Has(Setting.PromisedOrder) && settings.Has(Setting.NewOrder))
        )
        {
            throw new InputException(UseCaseMessages.PromiseNeedsOneOrder()) { Setting = Setting.PromisedOrder.Name };
        }

        var names = new JobNames(request.Problem.List);
        if (!names.Contains(id) && request.Listed.Finished.Contains(id))
        {
            throw settings.Refuse(Setting.PromisedOrder, UseCaseMessages.PromisedOrderIsFinished(id));
        }

        return names.Standard(id);
    }

    public SolveOutcome Check()
    {
        StatedOrder order = GivenOrder.Stated(request);
        Verdict verdict = Search(() => Scheduler.Check(request.Problem, order, options, progress, token));
        return new SolveOutcome(request, verdict);
    }

    private T Search<T>(Func<T> search)
    {
        if (request.Settings.IsOn(Setting.Strict) && request.Notices.Doubts.Count > 0)
        {
            Message reason = UseCaseMessages.DoubtsAreErrors(request.Notices.Doubts);
            throw request.Settings.Refuse(Setting.Strict, reason);
        }

        return request.Trace(search);
    }

    private void RequireSchedulesFit(Front front)
    {
        long stops = front.Problem.Machines.Sum(machine => machine.Policy.LeastStops(machine.TotalWear));
        long rows = front.Points.Count * (request.Problem.Jobs.Count + stops);
        if (rows > MaxPointScheduleRows)
        {
            throw request.Settings.Refuse(
                Setting.Schedules,
                UseCaseMessages.TooManyScheduleRows(front.Points.Count, rows, MaxPointScheduleRows)
            );
        }
    }
}
