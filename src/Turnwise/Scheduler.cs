using Turnwise.Checking;

namespace Turnwise;

/// <summary>
/// Solves problems. The method follows from the problem: exact and fast where it can be, and otherwise a search that
/// says what it has proven. Calls are independent and may run at the same time.
/// </summary>
public static class Scheduler
{
    private const double DefaultSeconds = 10;

    /// <summary>
    /// Finds the best schedule for the joint objective. It is nondominated, and among equally good ones the exact
    /// method takes the least costs in agent order.
    /// </summary>
    /// <exception cref="InvalidProblemException">The settings do not fit the jobs, or a formula falls.</exception>
    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    public static Solution Solve(
        Problem problem,
        SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => Prepare(new ResolvedProblem(problem), options, progress, cancellationToken).Solve();

    /// <summary>Finds every nondominated trade-off within the limits. The objectives play no part.</summary>
    /// <inheritdoc cref="Solve" path="/exception"/>
    public static Front Front(
        Problem problem,
        SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => Prepare(new ResolvedProblem(problem), options, progress, cancellationToken).Front();

    /// <summary>Times and scores an order, with code that is independent of the searches, and looks for one that beats it.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="order">Each job's id once. By default, the list's own order.</param>
    /// <param name="maintainBefore">
    /// Jobs before which the machine is maintained although its count is not full. That helps only with release times,
    /// and is ignored without them. A maintenance that fits into a wait is added without being named.
    /// </param>
    /// <param name="options">For the search for a better schedule.</param>
    /// <param name="progress">Told of that search.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <exception cref="InvalidProblemException">The order is not each job once, or the problem is invalid.</exception>
    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    public static Verdict Check(
        Problem problem,
        IEnumerable<string>? order = null,
        IEnumerable<string>? maintainBefore = null,
        SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var model = new ResolvedProblem(problem);
        string[] early = [.. maintainBefore ?? []];
        Schedule schedule = Time(model, order, early);
        List<Violation> violations = Rules.BrokenBy(schedule);

        // Whatever beats the order lies within its costs. With many agents, ranking them finds that fast, where a sum would not.
        var limits = model
            .Agents.Names.Index()
            .ToDictionary(
                agent => agent.Item,
                agent =>
                    Rational.Min(
                        schedule.Values[agent.Index],
                        model.Limits[agent.Index] ?? schedule.Values[agent.Index]
                    )
            );
        Objective objective = model.Agents.Count > 2 && !model.IsHard ? Objective.Parse("f1") : Objective.Sum;
        Solution rival = Prepare(
                new ResolvedProblem(problem with { Limits = limits, Objectives = [objective] })
                {
                    Start = schedule,
                    Purpose = Purpose.Rival,
                },
                options,
                progress,
                cancellationToken
            )
            .Solve();
        bool beaten = rival.Schedule.Count > 0 && !rival.Schedule.Values.AsSpan().SequenceEqual(schedule.Values);
        bool settled = beaten || rival.Status is Status.Optimal or Status.Infeasible;
        List<string> notices = model.Notices();
        notices.AddRange(
            settled ? [] : ["Nothing that beats this order was found in the time allowed, but something may."]
        );
        notices.AddRange(
            MovesStops(schedule, early)
                ? ["Maintenance was put where the count calls for it, and not where the order has it."]
                : []
        );
        return new Verdict(schedule, violations.AsReadOnly())
        {
            DominatedBy = beaten ? rival.Schedule : null,
            IsNondominated = violations.Count == 0 && settled && !beaten,
            Notices = notices,
        };
    }

    /// <summary>Times an order without judging it.</summary>
    internal static Schedule Time(
        ResolvedProblem model,
        IEnumerable<string>? order = null,
        IEnumerable<string>? maintainBefore = null
    )
    {
        bool[]? early = null;
        foreach (string id in maintainBefore ?? [])
        {
            (early ??= new bool[model.Jobs.Length])[Rules.Find(model.Problem.List, id)] = true;
        }

        return Timekeeper.Time(
            model,
            order is null ? [.. Enumerable.Range(0, model.Jobs.Length)] : Rules.Order(model.Problem.List, order),
            early
        );
    }

    private static bool MovesStops(Schedule schedule, string[] maintainBefore)
    {
        int[] rows =
            maintainBefore.Length == 0
                ? []
                : [.. schedule.Rows.Select(row => row.Job).Where(job => job != Schedule.ChangeoverRow)];
        return maintainBefore
            .Except(
                rows.Zip(rows.Skip(1))
                    .Where(pair => pair is (Schedule.MaintenanceRow, >= 0))
                    .Select(pair => schedule.Model.Jobs[pair.Second].Id)
            )
            .Any();
    }

    private static double Seconds(ResolvedProblem model, SolveOptions options) =>
        Math.Min(
            options.MaxSeconds,
            options.TimeLimit == Timeout.InfiniteTimeSpan
                ? double.PositiveInfinity
                : options.TimeLimit?.TotalSeconds
                    ?? (model.IsHard || model.Agents.Count > 2 ? DefaultSeconds : double.PositiveInfinity)
        );

    private static Solver Prepare(
        ResolvedProblem model,
        SolveOptions? options,
        IProgress<SolveProgress>? progress,
        CancellationToken token
    )
    {
        options ??= new SolveOptions();
        token.ThrowIfCancellationRequested();
        return Solver.For(
            model,
            options,
            new SearchBudget(Seconds(model, options), options.Threads, options.Clock, progress, token)
        );
    }
}
