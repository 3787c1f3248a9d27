using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Replanning;
using Turnwise.Results;
using Turnwise.Timing;

namespace Turnwise.Solvers.Measures;

/// <summary>The answer of both stages.</summary>
/// <param name="Best">The final plan, with what is proven of the objectives.</param>
/// <param name="Measures">Each of <see cref="Problem.Then"/>, as the search has it.</param>
internal sealed record MeasuredBest<T>(BestPlan<T> Best, MeasureValue[] Measures);

/// <summary>
/// What follows the search for the objectives where a problem has <see cref="Problem.Then"/> or a previous plan. It
/// settles which costs the agents keep, and has a <see cref="MeasureSearch{T}"/> find the best plan with those.
/// </summary>
internal sealed class SecondStage<T>
    where T : struct, IInteger<T>
{
    // What is kept back from a first stage that may use all of its time.
    private const double ReservedShare = 0.2;
    private const double MaxReservedSeconds = 10;

    private readonly SolverContext<T> _context;

    public SecondStage(SolverContext<T> context)
    {
        _context = context;
        SearchBudget budget = context.Budget;
        if (SolveOptions.MayTakeLong(Resolved))
        {
            double reserved = Math.Min(ReservedShare * budget.RemainingSeconds, MaxReservedSeconds);
            budget = budget.Share(1, budget.RemainingSeconds - reserved);
        }

        Plan? start = context.Request.StartingPlan ?? (Resolved.IsHard ? ChooseStartingPlan() : null);
        SolveRequest request = context.Request with { Budget = budget, StartingPlan = start };
        FirstContext = new SolverContext<T>(context.Problem, request) { Notices = context.Notices };
    }

    /// <summary>For the search for the objectives.</summary>
    public SolverContext<T> FirstContext { get; }

    private ResolvedProblem Resolved => _context.Problem.Resolved;

    /// <summary>The fair objective has no goal until its ranges are known.</summary>
    private Goal FirstGoal => Resolved.Objectives[0].Goal ?? Goal.Sum(Resolved.Agents.Count);

    private ScheduleDecoder<T> Decoder => field ??= new ScheduleDecoder<T>(_context.Problem);

    private List<Plan> Carried => field ??= [.. CarryPreviousPlan()];

    public static bool IsNeeded(SolverContext<T> context) =>
        context.Request.Purpose == Purpose.UsersQuestion && context.Problem.Resolved.HasSecondStage;

    /// <param name="first">The answer for the objectives.</param>
    /// <param name="solver">The solver that gave it.</param>
    public MeasuredBest<T> Run(BestPlan<T> first, ISolver<T> solver)
    {
        ScoredPlan<T> own = Decoder.Score(first.Plan, first.Costs)
            ?? throw new InvalidOperationException("The search's plan does not have the costs that it claims.");
        BestPlan<T> best = first with { Costs = own.Costs, CostsAreExact = true };
        foreach (Plan plan in Carried)
        {
            if (
                Decoder.Score(plan, _context.Limits) is { } carried
                && TieKeeper<T>.Prefer(carried, best, solver, _context) is { } kept
            )
            {
                best = kept;
                break;
            }
        }

        // Only the exact method has no limit by default, and this stage is not exact.
        double seconds = _context.Options.TimeLimit is null ? SolveOptions.DefaultSeconds : double.PositiveInfinity;
        SearchBudget budget = _context.Budget.Share(1, seconds);
        var problem = new MeasureProblem<T>(Decoder, best.Costs);
        var progress = new MeasureProgress<T>(problem, best.Plan, budget.Progress);
        if (best.Plan != first.Plan)
        {
            progress.Take(progress.Best);
        }

        new MeasureSearch<T>(problem, progress, _context.Options, budget).Run(Carried);
        return new MeasuredBest<T>(
            best with
            {
                Plan = progress.Best.Plan,
                Costs = progress.Best.Costs,
            },
            [.. Resolved.Stated.Then.Select(ValueOf)]
        );

        MeasureValue ValueOf(Measure measure)
        {
            int rank = problem.RankOf(measure);
            return new MeasureValue(
                measure,
                problem.Unscale(measure, progress.Best.Values[rank]),
                isProven: rank < progress.ProvenRanks
            );
        }
    }

    /// <summary>One that breaks a rule is still of use, since the search may mend it.</summary>
    private Plan? ChooseStartingPlan() =>
        Carried
            .Select(plan => Decoder.Score(plan, _context.Limits))
            .OfType<ScoredPlan<T>>()
            .MinBy(plan => _context.Problem.ValueOf(FirstGoal, plan.Costs))
            ?.Plan
        ?? Carried.LastOrDefault();

    /// <summary>With new jobs last and then by due date, each with any early stops and then without.</summary>
    private IEnumerable<Plan> CarryPreviousPlan()
    {
        if (Resolved.Previous is not { } previous)
        {
            yield break;
        }

        bool hasNewJobs = previous.Jobs.Length < Resolved.Jobs.Length;
        foreach (NewJobs place in hasNewJobs ? Enum.GetValues<NewJobs>() : [NewJobs.Last])
        {
            Plan plan = new CarriedPlan(Resolved, previous, place).ToPlan();
            yield return plan;
            if (plan.EarlyStops is not null)
            {
                yield return plan with
                {
                    EarlyStops = null,
                };
            }
        }
    }
}
