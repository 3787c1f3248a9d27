using Turnwise.Checking;
using Turnwise.Formats;
using Turnwise.Planning.Editing;
using Turnwise.Planning.Reading;
using Turnwise.Problems;
using Turnwise.Replanning;

namespace Turnwise.Planning.UseCases;

/// <summary>The use cases of the planning board. Each starts from the plan on the board, where there is one.</summary>
internal sealed class BoardPlanner(Upload upload, Request request, SolveOptions options, CancellationToken token)
{
    private ResolvedProblem Resolved => field ??= request.Trace(() => Replanner.Resolve(request.Problem));

    /// <summary>Times and checks the plan, or else the list's order, without any search.</summary>
    public SolveOutcome Time()
    {
        Schedule schedule = request.Trace(TimePlan);
        List<Violation> violations = RuleChecker.FindViolations(schedule);
        if (violations.Count == 0 && upload.Plan?.Proof?.SolutionOf(schedule) is { } solution)
        {
            return new SolveOutcome(request, solution);
        }

        return new SolveOutcome(request, new Verdict(schedule, violations) { NoticeMessages = Resolved.Notices() });
    }

    public SolveOutcome Solve(IProgress<SolveProgress>? progress = null)
    {
        // Few moves are counted from the real previous plan, which must then stay.
        if (upload.Plan is null || request.Problem.Then.Contains(Measure.Moves))
        {
            return new Planner(request, options, progress, token).Solve();
        }

        SolveOutcome outcome = new Planner(FromChosenPlan(), options, progress, token).Solve();
        if (outcome is not { Solution: { } found, Schedule: { } schedule })
        {
            return outcome;
        }

        return new SolveOutcome(request, SearchProof.Of(found).SolutionOf(Adopt(schedule)) ?? found);
    }

    /// <summary>The outcome of a search that is still running.</summary>
    public SolveOutcome Preview(Schedule schedule)
    {
        Schedule own = upload.Plan is null ? schedule : Adopt(schedule);
        return new SolveOutcome(request, new Solution(own.Problem, Status.Feasible, own));
    }

    /// <summary>The trade-offs, with the board's plan to compare them with.</summary>
    public ReportData TradeOffs()
    {
        Request plain = request with { Problem = Resolved.Stated with { Then = [], Previous = [] } };
        var timeLimit = new SharedTimeLimit(options);
        SolveOutcome outcome = new Planner(plain, timeLimit.ForMainSearch(UseCase.Front), token: token).Front();
        return new ContextSearch(outcome, timeLimit, token: token) { Own = request.Trace(TimePlan) }.ReportData();
    }

    /// <summary>The plan, and its trade-offs where two agents make them quick to find and easy to read.</summary>
    public ReportData Report()
    {
        SolveOutcome outcome = Time();
        Schedule schedule = outcome.Schedule ?? throw new InvalidOperationException("A timed plan has a schedule.");
        if (Resolved.Agents.Count != 2)
        {
            return new ReportData(outcome, schedule) { HasChart = false };
        }

        // A search's plan is compared with the list's order. Any other is itself the one to compare.
        if (outcome.Solution is not null)
        {
            ChosenPlan.None.ApplyTo(request.Settings);
        }

        return new ContextSearch(outcome, new SharedTimeLimit(options), token: token).ReportData();
    }

    /// <summary>The offers for the order that was added last, with the board's plan as their baseline.</summary>
    public BoardPromise Promise()
    {
        if (upload.Edits.Added is not [.., var order])
        {
            throw new InputException(EditMessages.AddedOrderIsIncomplete());
        }

        if (!request.Rows.Where((_, job) => request.Problem.Jobs[job].Id == order.Id).Contains(EditedList.NoRow))
        {
            throw new InputException(UseCaseMessages.RushOrderIsListed(order.Id)) { Setting = "id" };
        }

        Request steady = FromChosenPlan();
        Promise promise = steady.Trace(() =>
            Scheduler.Promise(steady.Problem, order.Id, options, progress: null, token)
        );
        return new BoardPromise(
            new SolveOutcome(steady, promise),
            [.. promise.Offers.Select(offer => Adopt(offer.Schedule))]
        );
    }

    /// <summary>The freeze has become pins by then, so it still holds what the real previous plan had.</summary>
    private Request FromChosenPlan() =>
        request with
        {
            Problem = Resolved.Stated with { Previous = [.. PlannedJobs()] },
        };

    /// <summary>
    /// Times the plan of a problem that has another previous plan or other costs, as one of the request.
    /// </summary>
    private Schedule Adopt(Schedule schedule) => PlanTimer.Time(Resolved, schedule.Plan);

    /// <summary>The plan's jobs that are not done.</summary>
    private IEnumerable<PlannedJob> PlannedJobs() =>
        upload.Plan?.AsPlannedJobs().Where(job => request.Problem.List.Places.ContainsKey(job.Name)) ?? [];

    private Schedule TimePlan()
    {
        if (upload.Plan is null)
        {
            return Scheduler.Time(Resolved, GivenOrder.Stated(request));
        }

        PlannedJob[] jobs = [.. PlannedJobs()];
        if (jobs.Length < request.Problem.Jobs.Count && jobs.Length > 0)
        {
            var carrying = new ResolvedProblem(FromChosenPlan().Problem);
            PreviousPlan previous = carrying.Previous ?? throw new InvalidOperationException("The plan has jobs.");
            return FixedStartKeeper.Time(Resolved, new CarriedPlan(carrying, previous, NewJobs.Last).ToPlan());
        }

        IEnumerable<string> afterStops = jobs.Where(job => job.FollowsMaintenance).Select(job => job.Name);
        var order = new StatedOrder(jobs.Select(job => job.Name), afterStops)
        {
            Machines = [.. jobs.Select(job => job.Machine)],
        };
        return FixedStartKeeper.Time(Resolved, StatedPlan.Read(Resolved, order));
    }
}

/// <param name="Outcome">The promise.</param>
/// <param name="Plans">Each offer's plan, as it would be on the board.</param>
internal sealed record BoardPromise(SolveOutcome Outcome, IReadOnlyList<Schedule> Plans);
