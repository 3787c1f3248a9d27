using Turnwise.Checking;
using Turnwise.Problems;
using Turnwise.Promising;
using Turnwise.Replanning;
using Turnwise.Results;
using Turnwise.Solvers;

namespace Turnwise;

/// <summary>
/// Solves problems. The method follows from the problem: exact and fast where it can be, and otherwise a search that
/// says what it has proven. Calls are independent and may run at the same time.
/// </summary>
public static class Scheduler
{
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
    )
    {
        ResolvedProblem resolved = Replanner.Resolve(problem);
        return Run(resolved, options, progress, request => SolverRun.For(resolved, request).Solve(), cancellationToken);
    }

    /// <summary>Finds every nondominated trade-off within the limits. The objectives play no part.</summary>
    /// <inheritdoc cref="Solve" path="/exception"/>
    public static Front Front(
        Problem problem,
        SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ResolvedProblem resolved = Replanner.Resolve(problem);
        return Run(
            resolved,
            options,
            progress,
            request => SolverRun.For(resolved, request).FindFront(),
            cancellationToken
        );
    }

    /// <summary>
    /// Finds when one order can be finished, and at whose cost: an <see cref="Offer"/> of each
    /// <see cref="OfferKind"/>, against the plan without that order. The order counts in no agent's cost.
    /// </summary>
    /// <param name="problem">The problem, with the order among its jobs.</param>
    /// <param name="id">The order's id. The name of one of its steps means the whole order too.</param>
    /// <param name="options">
    /// One time limit covers all offers, and <see cref="SolveOptions.OfferKinds"/> picks among them. The method is
    /// always <see cref="Method.Fast"/>.
    /// </param>
    /// <param name="progress">Told how many kinds are done, in <see cref="SolveProgress.Points"/>.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <exception cref="InvalidProblemException">There is no such order, or the problem is invalid.</exception>
    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    public static Promise Promise(
        Problem problem,
        string id,
        SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(id);
        var order = PromisedOrder.Find(problem, id);
        return Run(
            order.Problem,
            Stages.OptionsFor(options ?? new SolveOptions()),
            progress,
            request => SolverRun.For(order.Problem, request).Promise(order, SolveResolved),
            cancellationToken
        );

        static Solution SolveResolved(ResolvedProblem derived, SolveRequest request) =>
            SolverRun.For(derived, request).Solve();
    }

    /// <summary>
    /// Times and scores an order, with code that is independent of the searches, and looks for one that beats it.
    /// </summary>
    /// <param name="problem">The problem.</param>
    /// <param name="order">
    /// Each job's name once. By default, the list's own order. Each machine runs its jobs in that order, and a job with
    /// a choice of machines takes the one where it ends first.
    /// </param>
    /// <param name="maintainBefore">
    /// Jobs before which their machine is maintained although its count is not full. That helps only where a machine
    /// may have to wait, and is ignored elsewhere. A maintenance that fits into a wait is added without being named.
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
    ) => Check(problem, new StatedOrder(order, maintainBefore), options, progress, cancellationToken);

    /// <summary>As <c>Check</c>, for a plan that says which machine runs which jobs.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="sequences">By machine, the names of its jobs in their order. Each job is in one of them.</param>
    /// <param name="maintainBefore">
    /// Jobs before which their machine is maintained although its count is not full.
    /// </param>
    /// <param name="options">For the search for a better schedule.</param>
    /// <param name="progress">Told of that search.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <exception cref="InvalidProblemException">The plan is not each job once, or the problem is invalid.</exception>
    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    public static Verdict CheckSequences(
        Problem problem,
        IReadOnlyDictionary<string, IReadOnlyList<string>> sequences,
        IEnumerable<string>? maintainBefore = null,
        SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(sequences);
        var order = new StatedOrder(sequences.SelectMany(sequence => sequence.Value), maintainBefore)
        {
            Machines = [.. sequences.SelectMany(sequence => Enumerable.Repeat(sequence.Key, sequence.Value.Count))],
        };
        return Check(problem, order, options, progress, cancellationToken);
    }

    internal static Verdict Check(
        Problem problem,
        StatedOrder order,
        SolveOptions? options,
        IProgress<SolveProgress>? progress,
        CancellationToken token
    )
    {
        ResolvedProblem resolved = Replanner.Resolve(problem);
        Plan plan = StatedPlan.Read(resolved, order);
        return Run(resolved, options, progress, request => PlanAssessment.Judge(resolved, plan, request), token);
    }

    /// <summary>Times an order without judging it.</summary>
    internal static Schedule Time(
        ResolvedProblem problem,
        IEnumerable<string>? order = null,
        IEnumerable<string>? maintainBefore = null
    ) => Time(problem, new StatedOrder(order, maintainBefore));

    /// <summary>Times an order without judging it.</summary>
    internal static Schedule Time(ResolvedProblem problem, StatedOrder order) =>
        PlanTimer.Time(problem, StatedPlan.Read(problem, order));

    /// <summary>Does the work within the call's budget. No report of progress comes after it has returned.</summary>
    private static TResult Run<TResult>(
        ResolvedProblem problem,
        SolveOptions? options,
        IProgress<SolveProgress>? progress,
        Func<SolveRequest, TResult> work,
        CancellationToken token
    )
    {
        token.ThrowIfCancellationRequested();
        options ??= new SolveOptions();
        double seconds = options.LimitSecondsFor(problem) - (options.ReservedSeconds?.Invoke(problem) ?? 0);
        using SearchProgress? reports = progress is null ? null : new SearchProgress(progress, options.Clock);
        return work(new SolveRequest(options, new SearchBudget(seconds, options, reports, token)));
    }
}
