using Turnwise.Solvers;

namespace Turnwise.Promising;

/// <summary>
/// Shares one call's time among its searches. Each gets its weight's part of the time that is left, so what one does
/// not use goes to the rest.
/// </summary>
internal sealed class Stages
{
    // Every offer is measured against the baseline, so it gets more.
    private const double BaselineWeight = 2;
    private const double BestPlanWeight = 1;

    // The baseline and the best plans may each overrun their time, to become nondominated.
    private const int SearchesWithGrace = 3;

    private readonly SearchBudget _budget;

    /// <summary>Nothing under the exact method, where an end takes one pass.</summary>
    private readonly double _endWeight;
    private readonly double _baselineWeight;
    private double _weightLeft;

    public Stages(SearchBudget budget, PromisedOrder order, IReadOnlyList<OfferKind> kinds)
    {
        _budget = budget;
        _endWeight = order.Problem.IsHard ? 1 : 0;
        _baselineWeight = BaselineFinder.MustSolve(order) ? BaselineWeight : 0;
        int bestPlans = kinds.Count(AsksForBestPlan);
        int ends = kinds.Count - bestPlans + (NeedsEarliestEnd(kinds) ? 1 : 0);
        _weightLeft = _baselineWeight + (ends * _endWeight) + (bestPlans * BestPlanWeight);
    }

    /// <summary>The caller's options as each search takes them. The reference method knows no deadlines.</summary>
    public static SolveOptions OptionsFor(SolveOptions options) =>
        options with
        {
            Method = Method.Fast,
            GraceSeconds = options.GraceSeconds / SearchesWithGrace,
        };

    public static bool NeedsEarliestEnd(IReadOnlyList<OfferKind> kinds) => kinds.Any(AsksForBestPlan);

    public SearchBudget NextForBaseline() => Next(_baselineWeight);

    public SearchBudget NextForEnd() => Next(_endWeight);

    public SearchBudget NextForBestPlan() => Next(BestPlanWeight);

    public SearchBudget Rest() => Next(_weightLeft);

    /// <summary>Tells the caller how many kinds have been searched for.</summary>
    public void Report(int kinds) => _budget.Progress?.CountPoints(kinds);

    private static bool AsksForBestPlan(OfferKind kind) => kind is OfferKind.Earliest or OfferKind.OnTime;

    /// <summary>It reports no progress, since its plans answer another question than the caller's.</summary>
    private SearchBudget Next(double weight)
    {
        _budget.ThrowIfCancelled();
        double share = weight > 0 && weight < _weightLeft ? weight / _weightLeft : 1;
        _weightLeft -= weight;
        return _budget.Share(share).AtLeast(0);
    }
}
