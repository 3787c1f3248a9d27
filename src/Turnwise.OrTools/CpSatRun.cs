using System.Globalization;
using Google.OrTools.Sat;
using Turnwise.Solvers;

namespace Turnwise.OrTools;

/// <summary>What one run of CP-SAT came to.</summary>
/// <param name="Status">How it ended.</param>
/// <param name="Values">By variable, in its best solution. Null where it has none.</param>
/// <param name="Bound">No solution has a lower objective.</param>
internal sealed record CpSatAnswer(CpSolverStatus Status, long[]? Values = null, long? Bound = null);

/// <summary>One run of CP-SAT on a model that has a hint and minimises one variable.</summary>
internal sealed class CpSatRun(CpModel model, SearchBudget budget)
{
    private const double LongestTimeLimitSeconds = 1e9;
    private const int WatchMilliseconds = 20;

    // CP-SAT's portfolio of methods is made for at least so many workers, even on fewer cores.
    private const int PortfolioWorkers = 8;

    // The share of the time for working out the variables that the hint leaves open.
    private const double HintShare = 0.05;

    // A bound comes as a double, which may lie a little above the whole number that it stands for.
    private const double BoundTolerance = 1e-3;

    private double _reportedBound = double.NegativeInfinity;

    /// <summary>Given the variables' values in each better solution, on any thread.</summary>
    public Action<IList<long>> Offer { get; init; } = _ => { };

    /// <summary>Asked from time to time, with the bound so far: whether to stop.</summary>
    public Func<long?, bool> IsSettled { get; init; } = _ => false;

    /// <summary>Whether one worker with the full linear relaxation takes the place of the portfolio.</summary>
    public bool IsIntegerProgramme { get; init; }

    public CpSatAnswer Solve()
    {
        CompleteHint();
        string parameters = IsIntegerProgramme
            ? $"{Parameters(workers: 1, budget)} linearization_level:2"
            : Parameters(CountWorkers(), budget);
        using var solver = new CpSolver { StringParameters = parameters };
        solver.SetBestBoundCallback(bound => Volatile.Write(ref _reportedBound, bound));
        CpSolverStatus status = SolveUnderWatch(solver);
        return status switch
        {
            CpSolverStatus.Optimal or CpSolverStatus.Feasible => new CpSatAnswer(
                status,
                ValuesOf(solver),
                ToWhole(solver.BestObjectiveBound)
            ),
            CpSolverStatus.Infeasible or CpSolverStatus.ModelInvalid => new CpSatAnswer(status),

            // After UNKNOWN the response's bound may never have been set, so only a reported one is trusted.
            _ => new CpSatAnswer(status, Bound: ToWhole(_reportedBound)),
        };
    }

    /// <summary>By variable.</summary>
    private static long[] ValuesOf(CpSolver solver) => [.. solver.Response?.Solution ?? []];

    private static string Parameters(int workers, SearchBudget share)
    {
        double seconds = Math.Min(share.RemainingSeconds, LongestTimeLimitSeconds);

        // Ctrl+C is the caller's to handle. Left alone, CP-SAT would take it and return as if time were up.
        return string.Create(
            CultureInfo.InvariantCulture,
            $"num_workers:{workers} catch_sigint_signal:false max_time_in_seconds:{seconds:0.000}"
        );
    }

    /// <summary>A caller that has set fewer threads than there are cores gets no more than it asked for.</summary>
    private int CountWorkers()
    {
        int threads = budget.Threads;
        return threads > 1 && threads >= Environment.ProcessorCount ? Math.Max(threads, PortfolioWorkers) : threads;
    }

    /// <summary>Only a hint for every variable is taken as a solution at once.</summary>
    private void CompleteHint()
    {
        string parameters = Parameters(workers: 1, budget.Share(HintShare, maxSeconds: 1));
        using var solver = new CpSolver { StringParameters = $"{parameters} fix_variables_to_their_hinted_value:true" };
        if (solver.Solve(model) is CpSolverStatus.Optimal or CpSolverStatus.Feasible)
        {
            model.ClearHints();
            model.Model.SolutionHint = new PartialVariableAssignment();
            model.Model.SolutionHint.Vars.AddRange(Enumerable.Range(0, ValuesOf(solver).Length));
            model.Model.SolutionHint.Values.AddRange(ValuesOf(solver));
        }
    }

    private CpSolverStatus SolveUnderWatch(CpSolver solver)
    {
        using var reporter = new PlanReporter(Offer);
        using var watch = new Timer(_ => StopIfSettled(solver), null, WatchMilliseconds, WatchMilliseconds);
        CpSolverStatus status = solver.Solve(model, reporter);

        // Waits for a callback that is under way, which must not meet a disposed solver.
        watch.DisposeAsync().AsTask().Wait();
        return status;
    }

    private void StopIfSettled(CpSolver solver)
    {
        if (budget.IsInterrupted || IsSettled(ToWhole(Volatile.Read(ref _reportedBound))))
        {
            solver.StopSearch();
        }
    }

    private static long? ToWhole(double bound) =>
        Math.Abs(bound) <= ScaledExpression.Largest ? (long)Math.Ceiling(bound - BoundTolerance) : null;

    private sealed class PlanReporter(Action<IList<long>> report) : CpSolverSolutionCallback
    {
        public override void OnSolutionCallback() => report(Response().Solution);
    }
}
