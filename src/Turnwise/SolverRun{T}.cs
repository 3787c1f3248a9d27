using Turnwise.Checking;
using Turnwise.Explaining;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Promising;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Solvers;
using Turnwise.Solvers.Exact;
using Turnwise.Solvers.Heuristic;
using Turnwise.Solvers.Measures;
using Turnwise.Solvers.Reference;

namespace Turnwise;

/// <summary>
/// Picks a solver, and makes a result of what it finds: checked if it is a plan, and explained if there is none.
/// </summary>
internal sealed class SolverRun<T> : SolverRun
    where T : struct, IInteger<T>
{
    private readonly ResolvedProblem _problem;
    private readonly SolverContext<T> _context;
    private readonly ISolver<T> _solver;
    private readonly StructuralFinding? _structuralConflict;

    public SolverRun(ResolvedProblem problem, Scaling scaling, SolveRequest request)
    {
        _problem = problem;
        _context = new SolverContext<T>(new ScaledProblem<T>(problem, scaling), request);
        _solver = ChooseSolver(_context);
        _structuralConflict = new StructuralConflict(problem).Find();
    }

    private SearchProgress? Progress => _context.Budget.Progress;

    public override Solution Solve()
    {
        Progress?.FollowPlansOf(_context.Problem);
        var outcome = _structuralConflict is null ? SolveInStages() : SolverOutcome<MeasuredBest<T>>.Infeasible;
        if (outcome.Found is { } best)
        {
            Solution solution = SolutionOf(best.Best, best.Measures);
            Progress?.Finish(solution.Schedule);
            return solution;
        }

        // The plans that an explanation meets break the limits, and must not be reported.
        Progress?.Finish();
        if (!outcome.IsInfeasible)
        {
            return new Solution(_problem, Status.Unknown) { NoticeMessages = _context.Notices };
        }

        Explanation explanation = Explain();
        return new Solution(_problem, Status.Infeasible)
        {
            Conflict = explanation.Conflict,
            Remedies = explanation.Remedies,
            NoticeMessages = _context.Notices,
        };
    }

    public override Front FindFront()
    {
        var outcome = _structuralConflict is null ? _solver.FindFront() : SolverOutcome<FrontCosts<T>>.Infeasible;
        Progress?.Finish();
        if (outcome.Found is { } front)
        {
            return FrontOf(front);
        }

        Explanation explanation = Explain();
        return new Front(_problem, Status.Infeasible)
        {
            Conflict = explanation.Conflict,
            Remedies = explanation.Remedies,
            NoticeMessages = _context.Notices,
        };
    }

    public override Promise Promise(PromisedOrder order, Solver solve)
    {
        var run = new PromiseRun<T>(_context, order, solve);
        Promise promise = _structuralConflict is null ? run.FindOffers() : run.ExplainWhyNone();
        Progress?.Finish();
        return promise;
    }

    private static ISolver<T> ChooseSolver(SolverContext<T> context)
    {
        if (context.Options.Method == Method.Reference)
        {
            return new ReferenceSolver<T>(context);
        }

        return context.Problem.Resolved.IsHard ? new HardSolver<T>(context) : new ExactSolver<T>(context);
    }

    /// <summary>Static, so that the front holds on to the problem and not to the solver's buffers.</summary>
    private static LazyList<FrontPoint> PointsOf(ScaledProblem<T> problem, FrontCosts<T> front)
    {
        int agents = problem.AgentCount;
        return new LazyList<FrontPoint>(front.Costs.Length / agents, PointAt);

        FrontPoint PointAt(int index)
        {
            T[] costs = front.Costs[(index * agents)..((index + 1) * agents)];
            Rational[] unscaled = problem.UnscaledCosts(costs);
            return new FrontPoint(problem.Resolved.Agents, unscaled, () =>
                PlanVerifier.RequireCosts(problem.Resolved, front.BuildPlan(costs), unscaled)
            );
        }
    }

    private SolverOutcome<MeasuredBest<T>> SolveInStages()
    {
        SecondStage<T>? second = SecondStage<T>.IsNeeded(_context) ? new SecondStage<T>(_context) : null;
        ISolver<T> solver = second is null ? _solver : ChooseSolver(second.FirstContext);
        SolverOutcome<BestPlan<T>> outcome = solver.Solve();
        if (outcome.Found is not { } best)
        {
            return new(Found: null, outcome.IsInfeasible);
        }

        return new(second?.Run(best, solver) ?? new MeasuredBest<T>(best, []));
    }

    private Solution SolutionOf(BestPlan<T> best, MeasureValue[] measures)
    {
        Rational[] claimed = _context.Problem.UnscaledCosts(best.Costs);
        Schedule schedule = best.CostsAreExact
            ? PlanVerifier.RequireCosts(_problem, best.Plan, claimed)
            : PlanVerifier.RequireCostsAtMost(_problem, best.Plan, claimed);
        Array.ForEach(measures, measure => PlanVerifier.RequireMeasure(schedule, measure));
        bool areGoalsProven = best.Proof.ProvenGoals == best.Goals.Length;
        if (areGoalsProven && !best.IsNondominated)
        {
            _context.Notices.Add(SolverMessages.NondominanceUnproven());
        }

        bool isOptimal = areGoalsProven && best.IsNondominated;
        Rational[] values = [.. best.Goals.Where(goal => !goal.IsAuxiliary).Select(goal => goal.At(schedule.Values))];
        return new Solution(_problem, isOptimal ? Status.Optimal : Status.Feasible, schedule)
        {
            Objectives = Array.AsReadOnly(values),
            Measures = Array.AsReadOnly(measures),
            Bound = isOptimal ? null : BoundOnFirstObjective(best, values[0]),
            NoticeMessages = _context.Notices,
        };
    }

    private Rational BoundOnFirstObjective(BestPlan<T> best, Rational value)
    {
        int rank = Array.FindIndex(best.Goals, goal => !goal.IsAuxiliary);
        if (best.Proof.ProvenGoals > rank)
        {
            return value;
        }

        if (best.Proof.ProvenGoals == rank && best.Proof.NextGoalBound is { } bound)
        {
            return bound;
        }

        return _context.Problem.ValueOf(best.Goals[rank], best.LowerBounds);
    }

    private Front FrontOf(FrontCosts<T> front)
    {
        LazyList<FrontPoint> points = PointsOf(_context.Problem, front);
        if (front.IsComplete)
        {
            return new Front(_problem, Status.Optimal) { Points = points, NoticeMessages = _context.Notices };
        }

        bool isCutByMemory = points.Count >= _context.MaxFrontPoints;
        _context.Notices.Add(isCutByMemory ? SolverMessages.FrontCutByMemory() : SolverMessages.FrontCutByTime());
        var lowerBounds = new AgentValues(_problem.Agents, _context.Problem.UnscaledCosts(front.LowerBounds));
        return new Front(_problem, points.Count > 0 ? Status.Feasible : Status.Unknown)
        {
            Points = points,
            Bounds = points.Count > 0 ? lowerBounds : null,
            IsCutByMemory = isCutByMemory,
            NoticeMessages = _context.Notices,
        };
    }

    /// <summary>Only a user's question is worth the search for jobs and remedies.</summary>
    private Explanation Explain()
    {
        if (_context.Request.Purpose != Purpose.UsersQuestion || _structuralConflict is { MayHaveSpareJobs: false })
        {
            return new Explanation(_structuralConflict?.Conflict, []);
        }

        if (_structuralConflict is not null)
        {
            var filter = new DeletionFilter(_problem, TestFeasibility, _context.Budget);
            return new Explanation(filter.Find(_structuralConflict.Conflict, _context.Notices), []);
        }

        return new Explainer<T>(_context, _solver, TestFeasibility).Explain();
    }

    private Status TestFeasibility(Problem problem, SearchBudget budget)
    {
        var request = new SolveRequest(_context.Options, budget, Purpose.FeasibilityCheck);
        return For(new ResolvedProblem(problem), request).Solve().Status;
    }
}
