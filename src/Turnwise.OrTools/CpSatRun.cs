using System.Globalization;
using Google.OrTools.Sat;
using Turnwise.Solvers;

namespace Turnwise.OrTools;

/// <summary>One model, and one run of CP-SAT on it.</summary>
internal sealed class CpSatRun
{
    private const double LongestTimeLimitSeconds = 1e9;
    private const int WatchMilliseconds = 20;

    // CP-SAT's portfolio of methods is made for at least so many workers, even on fewer cores.
    private const int PortfolioWorkers = 8;

    // The share of the time for working out the variables that the hint leaves open.
    private const double HintShare = 0.05;

    // A bound comes as a double, which may lie a little above the whole number that it stands for.
    private const double BoundTolerance = 1e-3;

    private readonly ProverTask _task;
    private readonly CpModel _model = new();
    private readonly ShopModel _shop;
    private readonly ScaledExpression _goal;
    private double _reportedBound = double.NegativeInfinity;

    /// <exception cref="UnsupportedModelException">The task is beyond CP-SAT.</exception>
    public CpSatRun(ProverTask task)
    {
        _task = task;
        _shop = new ShopModel(_model, task.Decoder, task.Hint);
        var costs = new CostModel(_model, task.Decoder.Problem, _shop.ClockEnd, task.Box);
        foreach (GoalCap cap in task.Caps)
        {
            costs.ExpressionOf(cap.Goal).AddUpperBound(_model, cap.Most);
        }

        _goal = costs.ExpressionOf(task.Goal);
        _model.Minimize(_goal.AsVariable(_model));
    }

    public ProverResult Solve()
    {
        CompleteHint();
        using var solver = new CpSolver { StringParameters = Parameters(CountWorkers(), _task.Budget) };
        solver.SetBestBoundCallback(bound => Volatile.Write(ref _reportedBound, bound));
        return SolveUnderWatch(solver) switch
        {
            CpSolverStatus.Optimal or CpSolverStatus.Feasible => new ProverResult
            {
                Plan = _shop.ReadPlan(ValuesOf(solver)),
                Bound = Unscale(solver.BestObjectiveBound),
            },
            CpSolverStatus.Infeasible => new ProverResult { IsInfeasible = true },
            CpSolverStatus.ModelInvalid => new ProverResult { Obstacle = SolverMessages.NumbersTooLargeForProver() },

            // After UNKNOWN the response's bound may never have been set, so only a reported one is trusted.
            _ => new ProverResult { Bound = Unscale(_reportedBound) },
        };
    }

    /// <summary>By variable.</summary>
    private static long[] ValuesOf(CpSolver solver) => [.. solver.Response?.Solution ?? []];

    private static string Parameters(int workers, SearchBudget budget)
    {
        double seconds = Math.Min(budget.RemainingSeconds, LongestTimeLimitSeconds);

        // Ctrl+C is the caller's to handle. Left alone, CP-SAT would take it and return as if time were up.
        return string.Create(
            CultureInfo.InvariantCulture,
            $"num_workers:{workers} catch_sigint_signal:false max_time_in_seconds:{seconds:0.000}"
        );
    }

    /// <summary>A caller that has set fewer threads than there are cores gets no more than it asked for.</summary>
    private int CountWorkers()
    {
        int threads = _task.Budget.Threads;
        return threads > 1 && threads >= Environment.ProcessorCount ? Math.Max(threads, PortfolioWorkers) : threads;
    }

    /// <summary>Only a hint for every variable is taken as a solution at once.</summary>
    private void CompleteHint()
    {
        string parameters = Parameters(workers: 1, _task.Budget.Share(HintShare, maxSeconds: 1));
        using var solver = new CpSolver { StringParameters = $"{parameters} fix_variables_to_their_hinted_value:true" };
        if (solver.Solve(_model) is CpSolverStatus.Optimal or CpSolverStatus.Feasible)
        {
            _model.ClearHints();
            _model.Model.SolutionHint = new PartialVariableAssignment();
            _model.Model.SolutionHint.Vars.AddRange(Enumerable.Range(0, ValuesOf(solver).Length));
            _model.Model.SolutionHint.Values.AddRange(ValuesOf(solver));
        }
    }

    private CpSolverStatus SolveUnderWatch(CpSolver solver)
    {
        using var reporter = new PlanReporter(values => _task.Offer(_shop.ReadPlan(values)));
        using var watch = new Timer(_ => StopIfSettled(solver), null, WatchMilliseconds, WatchMilliseconds);
        CpSolverStatus status = solver.Solve(_model, reporter);

        // Waits for a callback that is under way, which must not meet a disposed solver.
        watch.DisposeAsync().AsTask().Wait();
        return status;
    }

    private void StopIfSettled(CpSolver solver)
    {
        if (_task.Budget.IsInterrupted || _task.IsSettled(Unscale(Volatile.Read(ref _reportedBound))))
        {
            solver.StopSearch();
        }
    }

    private Rational? Unscale(double bound) =>
        Math.Abs(bound) <= ScaledExpression.Largest ? (long)Math.Ceiling(bound - BoundTolerance) / _goal.Scale : null;

    private sealed class PlanReporter(Action<IList<long>> report) : CpSolverSolutionCallback
    {
        public override void OnSolutionCallback() => report(Response().Solution);
    }
}
