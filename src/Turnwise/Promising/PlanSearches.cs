using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Solvers;
using Turnwise.Timing;

namespace Turnwise.Promising;

/// <summary>
/// The three searches that offers are made of, each under some terms: for the order's earliest end, for the best plan,
/// and for a steady plan. They pick the exact method where the terms suit it.
/// </summary>
internal sealed class PlanSearches<T>(
    ScaledProblem<T> problem,
    PromisedOrder order,
    Baseline? baseline,
    Solver solve,
    SolveOptions options
)
    where T : struct, IInteger<T>
{
    // Shares of a search's time.
    private const double InsertionShare = 0.2;
    private const double SolverShare = 0.6;

    // Short lists get the order inserted even under a limit of zero.
    private const double MinInsertionSeconds = 0.02;

    private readonly DerivedProblems _derived = new(order);

    public KnownPlans Known { get; } = new(order);

    private ExactOffers<T> Exact => field ??= new ExactOffers<T>(problem, order, baseline);

    private ScheduleDecoder<T> Decoder => field ??= new ScheduleDecoder<T>(problem);

    /// <summary>The order's earliest end, in a steady plan.</summary>
    public Finding FindSteadyEnd(Terms terms, SearchBudget budget)
    {
        Finding finding = FindEnd(terms, budget.Share(SolverShare));
        bool isSteady = Scale(terms).SuitExactMethod;
        return finding.Best is { } best && !isSteady ? finding with { Best = Steady(best, terms, budget) } : finding;
    }

    /// <summary>The order's earliest end, in any plan.</summary>
    public Finding FindEnd(Terms terms, SearchBudget budget)
    {
        budget.ThrowIfCancelled();
        ScaledTerms<T> scaled = Scale(terms);
        if (scaled.AreOutOfReach)
        {
            return Finding.Infeasible;
        }

        return scaled.SuitExactMethod ? FindEndExactly(terms, scaled) : SearchForEnd(terms, budget);
    }

    /// <summary>The best plan by the objectives. Its bound says nothing.</summary>
    public Finding FindBestPlan(Terms terms, SearchBudget budget)
    {
        if (!Scale(terms).SuitExactMethod)
        {
            AddInsertion(terms, budget);
        }

        var request = new SolveRequest(options, budget, Purpose.DominanceCheck)
        {
            StartingPlan = Known.Best(terms)?.Schedule.Plan,
        };
        Solution solution = solve(_derived.ForBestPlan(terms), request);
        Candidate? found = solution.Schedule.Count > 0 ? Known.Add(solution.Schedule.Plan, terms) : null;
        return new Finding(Known.Best(terms, found), Bound: 0)
        {
            IsInfeasible = solution.Status == Status.Infeasible,
            MayHaveBetterPlan = solution.Status != Status.Optimal,
        };
    }

    /// <summary>
    /// A plan that ends the order no later and costs no agent more: the best by the problem's further measures, or with
    /// none a steady one.
    /// </summary>
    public Candidate Finish(Candidate from, SearchBudget budget)
    {
        Terms terms = Terms.None(order).WithCostsAtMost(from.Schedule.Values);
        if (order.Problem.Stated.Then.Count == 0)
        {
            return Steady(from, terms, budget);
        }

        terms = terms.WithDeadline(order.LastStep, from.End);
        var request = new SolveRequest(options, budget) { StartingPlan = from.Schedule.Plan };
        Solution solution = solve(_derived.ForMeasures(terms), request);
        return solution.Schedule.Count > 0 ? Known.Add(solution.Schedule.Plan, terms) : from;
    }

    /// <summary>A plan that keeps the terms and ends the order no later, and is closer to the baseline.</summary>
    private Candidate Steady(Candidate from, Terms terms, SearchBudget budget)
    {
        if (baseline is null)
        {
            return from;
        }

        terms = terms.WithDeadline(order.LastStep, from.End);
        ScaledTerms<T> scaled = Scale(terms);
        Plan? plan = scaled.SuitExactMethod
            ? Exact.BuildPlan(scaled)
            : new SteadyDescent<T>(Decoder, order, baseline, scaled, budget).Run(from.Schedule.Plan);
        return plan is null || plan == from.Schedule.Plan ? from : Known.Add(plan, terms);
    }

    private ScaledTerms<T> Scale(Terms terms) => new(problem, terms);

    private Finding FindEndExactly(Terms terms, ScaledTerms<T> scaled)
    {
        Rational end = Exact.FindEarliestEnd(scaled);
        Terms withEnd = terms.WithDeadline(order.LastStep, end);
        return Exact.BuildPlan(Scale(withEnd)) is { } plan
            ? new Finding(Known.Add(plan, withEnd), end)
            : Finding.Infeasible;
    }

    private Finding SearchForEnd(Terms terms, SearchBudget budget)
    {
        Candidate? start = Known.Earliest(terms, AddInsertion(terms, budget));
        var request = new SolveRequest(options, budget, Purpose.ObjectivesOnly) { StartingPlan = start?.Schedule.Plan };
        Solution solution = solve(_derived.ForEarliestEnd(terms), request);
        if (solution.Objective is not { } end)
        {
            return new Finding(start, Bound: 0) { IsInfeasible = solution.Status == Status.Infeasible };
        }

        Candidate best = start?.End <= end ? start : Known.Add(solution.Schedule.Plan, terms);
        return new Finding(best, solution.Bound ?? end);
    }

    private Candidate? AddInsertion(Terms terms, SearchBudget budget)
    {
        if (baseline is null)
        {
            return null;
        }

        SearchBudget stage = budget.Share(InsertionShare).AtLeast(MinInsertionSeconds);
        Plan? plan = new OrderInsertion<T>(Decoder, order, baseline).Find(Scale(terms), stage);
        return plan is null ? null : Known.Add(plan, terms);
    }
}
