using Turnwise.Messages;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading;

internal sealed partial record Request
{
    public Answer Solve(
        SolveOptions options,
        IProgress<SolveProgress>? progress = null,
        CancellationToken token = default
    ) => new(this) { Solution = Trace(() => Scheduler.Solve(Problem, options, progress, token)) };

    public Answer Front(
        SolveOptions options,
        IProgress<SolveProgress>? progress = null,
        CancellationToken token = default
    )
    {
        Front front = Trace(() => Scheduler.Front(Problem, options, progress, token));
        long rows = front.Points.Count * (Problem.Jobs.Count + front.Model.Wear.Stops(front.Model.Wear.Total));
        return Settings.IsOn(Setting.Schedules) && rows > Answer.MaxRows
            ? throw Settings.Refuse(
                Setting.Schedules,
                $"The schedules of {Phrases.Count(front.Points.Count, "point")} would take {Phrases.Number(rows)} rows; the limit is {Phrases.Number(Answer.MaxRows)}. For one point's schedule, solve with its costs as limits."
            )
            : new(this) { Front = front };
    }

    public Answer Check(
        SolveOptions options,
        IProgress<SolveProgress>? progress = null,
        CancellationToken token = default
    ) =>
        new(this)
        {
            Verdict = Trace(() =>
                Scheduler.Check(
                    Problem,
                    Settings.Has(Setting.Order) ? Settings.All(Setting.Order) : null,
                    Settings.All(Setting.MaintainBefore),
                    options,
                    progress,
                    token
                )
            ),
        };
}
