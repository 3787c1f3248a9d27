using Turnwise.Planning;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Settings;

namespace Turnwise.Web;

/// <summary>An answer with what a chart needs around it: the front, the best joint point, the fair point and the list's own order.</summary>
internal sealed class Study
{
    public Study(
        Answer answer,
        SolveOptions options,
        IProgress<SolveProgress>? progress = null,
        CancellationToken token = default
    )
    {
        Answer = answer;
        Request request = answer.Request;
        bool ordered = request.Settings.Has(Setting.Order);
        Own = answer.Verdict?.Schedule
            ?? request.Trace(() =>
                Scheduler.Time(
                    answer.Model,
                    ordered ? request.Settings.All(Setting.Order) : null,
                    request.Settings.All(Setting.MaintainBefore)
                )
            );
        OwnName = ordered ? "Your order" : "List's order";
        if (!answer.HasTable)
        {
            return;
        }

        Front = answer.FrontBeside(options, progress, token);
        Best = answer.Solution?.Schedule ?? Beside(request.Problem);
        Fair =
            answer.Model.Agents.Count == 1 ? null
            : request.Problem.Objectives is [var only] && only == Objective.Fair ? Best
            : Beside(request.Problem with { Objectives = [Objective.Fair] });

        Schedule? Beside(Problem problem) =>
            request.Trace(() => Scheduler.Solve(problem, answer.Sideline(options), progress, token)).Schedule
                is { Count: > 0 } schedule
                ? schedule
                : null;
    }

    public Answer Answer { get; }

    public Front? Front { get; }

    public Schedule? Best { get; }

    public Schedule? Fair { get; }

    public Schedule Own { get; }

    public string OwnName { get; }
}
