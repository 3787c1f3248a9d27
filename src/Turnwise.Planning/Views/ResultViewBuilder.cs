using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Settings;
using Turnwise.Planning.UseCases;
using Turnwise.Problems;
using Turnwise.Results;

namespace Turnwise.Planning.Views;

/// <summary>Builds the one view of an outcome.</summary>
internal static class ResultViewBuilder
{
    public static ResultView Build(SolveOutcome outcome, Wording wording)
    {
        Request request = outcome.Request;
        ResolvedProblem resolved = outcome.Resolved;
        var scale = new TimeScale(request.Clock.Unit, request.Clock.Calendar);
        MeasureView[] measures = MeasureView.Of(outcome.Solution, scale, wording);
        PromiseView? promise = new PromiseViewBuilder(outcome, scale, wording).Build();
        return new ResultView
        {
            Status = outcome.Status,
            Headline = wording.Word(Headline(outcome)),
            Doubts = [.. request.Notices.Doubts.Select(doubt => DoubtView.Of(doubt, wording))],
            ProblemSummary = string.Join(", ", Summary.ProblemFacts(outcome).Select(wording.Word)),
            ObjectiveLines = promise?.PlanLines
                ?? [.. Summary.ObjectiveLines(outcome, wording), .. measures.Select(measure => measure.Sentence)],
            ObjectiveValues = outcome.Solution?.Objectives ?? [],
            LowerBound = outcome.Solution?.Bound?.RoundedDown(),
            TimeScale = scale,
            List = JobList(request, resolved),
            Agents = new LazyList<AgentView>(resolved.Agents.Count, agent => Agent(resolved, agent, wording)),
            Machines = Array.ConvertAll(resolved.Machines, MachineView.Of),
            ListsMachines = request.Settings.GivesMachines,
            Horizon = resolved.Horizon,
            Schedule = ScheduleViewBuilder.Build(outcome.Schedule, wording),
            ListOrder = new Lazy<ScheduleView>(() => ScheduleViewBuilder.Build(Scheduler.Time(resolved), wording)),
            Front = FrontViewBuilder.Build(outcome.Front, wording),
            ShowsPointSchedules = outcome.Front is not null && request.Settings.IsOn(Setting.Schedules),
            Verdict = Verdict(outcome.Verdict, wording),
            Conflict = Conflict(outcome, wording),
            Promise = promise,
            Measures = measures,
            MachineWear = MachineWearView.Of(resolved),
            ReadingNotices = request.Notices.Word(wording),
            SolvingNotices = SolvingNotices(outcome).ConvertAll(wording.Word),
        };
    }

    private static Message Headline(SolveOutcome outcome)
    {
        Message status = Summary.Headline(outcome);
        int doubts = outcome.Request.Notices.Doubts.Count;
        return doubts == 0 ? status : SummaryMessages.StatusWithDoubts(status, doubts);
    }

    private static JobListView JobList(Request request, ResolvedProblem resolved) =>
        new()
        {
            Title = Path.GetFileName(request.Layout.Table.Name),
            Jobs = request.Problem.Jobs,
            AgentOfJob = resolved.Agents.OfJob,
            EndsOrder = request.Problem.List.IsLastStep,
            HasSteps = Summary.OrderCount(request.Problem) < request.Problem.Jobs.Count,
            HasFocus = request.Problem.Focus.Count > 0,
            IsAscii = () => request.Layout.Table.IsAscii,
            CarriedColumns = new CarriedColumns(request, resolved),
        };

    private static AgentView Agent(ResolvedProblem resolved, int agent, Wording wording) =>
        new(
            resolved.Agents.Names[agent],
            wording.Word(Summary.Measure(resolved.AgentCosts[agent])),
            resolved.Limits[agent]
        );

    private static VerdictView? Verdict(Verdict? verdict, Wording wording)
    {
        if (verdict is null)
        {
            return null;
        }

        return new VerdictView(
            ScheduleViewBuilder.Violations(verdict.Violations, wording),
            verdict.IsNondominated,
            ScheduleViewBuilder.Build(verdict.DominatedBy, wording)
        );
    }

    private static ConflictView? Conflict(SolveOutcome outcome, Wording wording)
    {
        if (outcome.Result is not { Conflict: { } conflict } result)
        {
            return null;
        }

        Problem problem = outcome.Request.Problem;
        return new ConflictView(
            wording.Word(conflict.Reason),
            conflict.Machine,
            conflict.Jobs,
            new LazyList<int>(conflict.Jobs.Count, index => problem.List.Places[conflict.Jobs[index].Name]),
            [.. result.Remedies.Select(remedy => Remedy(outcome.Resolved, remedy, wording))]
        );
    }

    private static RemedyView Remedy(ResolvedProblem resolved, Remedy remedy, Wording wording)
    {
        Rational? currentLimit = resolved.Limits[resolved.Agents.Require(remedy.Agent, nameof(Problem.Limits))];
        Message advice = SummaryMessages.RaiseLimit(remedy.Agent, currentLimit, remedy.Limit);
        return new RemedyView(remedy.Agent, remedy.Limit, wording.Word(advice));
    }

    private static List<Message> SolvingNotices(SolveOutcome outcome)
    {
        List<Message> notices = [.. outcome.Result?.NoticeMessages ?? outcome.Verdict?.NoticeMessages ?? []];
        notices.AddRange(Advice.OnUnusedChoices(outcome));
        if (Advice.For(outcome) is { } advice)
        {
            notices.Add(advice);
        }

        return notices;
    }
}
